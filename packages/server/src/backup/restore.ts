import { callFunction } from '../db/expressions.ts';
import { pipeline } from 'node:stream/promises';
import { sql } from 'kysely';
import type { PoolClient } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { Config } from '../config/config.ts';
import { StartupError } from '../config/startup-error.ts';
import type { Db } from '../db/connect.ts';
import { appliedMigrations, createdBy, migrate } from '../db/migrate.ts';
import { withDatabase } from '../db/open.ts';
import { recoverFromRewind } from '../epoch/renew.ts';
import { Storage } from '../files/storage.ts';
import { createLog } from '../telemetry/log.ts';
import { openArchive, type Archive } from './archive.ts';
import { namingFullDisk } from './full-disk.ts';
import { COPY_SETTINGS, copyTarget, tableEntry } from './manifest.ts';
import { meter, type Progress } from './progress.ts';
import { forgetTurns } from './schedule.ts';

const BOOKKEEPING = ['kysely_migration', 'kysely_migration_lock'];

export interface Restored {
  created_at: string;
  rows: number;
  files: number;
}

/** All or nothing: the database changes in one transaction, and a failure takes the new files away again. */
export async function restore(config: Config, file: string, progress: Progress = {}): Promise<Restored> {
  const archive = await openArchive(file, config.BACKUP_PASSPHRASE, progress);
  const { created_at, tables } = archive.manifest;
  await withDatabase(config, async (db, client) => {
    const storage = await Storage.open(config, db, createLog(config));
    await client.query(`${COPY_SETTINGS}; begin`);
    await makeRoom(db);
    await storage.requireWritable();
    await loadTables(db, client, archive, progress);
    await recoverFromRewind(db);
    await forgetTurns(db);
    await loadFiles(storage, archive, progress);
    await client.query('commit');
    // The restore stands by now, and Postgres gathers statistics by itself in time.
    await client.query('analyze').catch(() => undefined);
  })
    .catch((error: unknown) => {
      throw namingFullDisk(error, config.DATA_DIR);
    })
    .finally(() => archive.close());
  return { created_at, rows: tables.reduce((sum, { rows }) => sum + rows, 0), files: archive.keys.length };
}

/** A database on which Payam has started, but where nobody has registered, counts as empty. */
async function makeRoom(db: Db): Promise<void> {
  const applied = await appliedMigrations(db);
  const ours = [...createdBy(applied, 'table'), ...BOOKKEEPING];
  // Raw: these read the system catalogs, or a schema that may be older than the typed tables.
  const found = async (query: ReturnType<typeof sql>): Promise<boolean> =>
    (await query.execute(db)).rows.length > 0;
  if (
    (await found(
      sql`select from pg_tables where schemaname = current_schema() and tablename <> all(${ours})`,
    )) ||
    (applied.length > 0 && (await found(sql`select from users limit 1`)))
  ) {
    throw new StartupError(
      'The database has data, so nothing was changed. Restore into a new DATA_DIR or an empty database.',
    );
  }
  if (
    await found(sql`select from pg_stat_activity
      where datname = current_database() and application_name = 'payam' and pid <> pg_backend_pid()`)
  ) {
    throw new StartupError('A Payam server is running on that database. Stop it first.');
  }
  // Raw: Kysely drops neither several tables at once nor a domain.
  await sql.raw(`drop table if exists ${ours.join(', ')} cascade`).execute(db);
  for (const domain of createdBy(applied, 'domain')) await sql.raw(`drop domain ${domain}`).execute(db);
}

/** Builds the schema as it was at the backup, fills it, and migrates it from there like any old database. */
async function loadTables(db: Db, client: PoolClient, archive: Archive, progress: Progress): Promise<void> {
  const { migration, tables, sequences } = archive.manifest;
  await migrate(db, { to: migration, inTransaction: true });
  // Raw: Kysely has no builder for TRUNCATE or COPY.
  await client.query(`truncate ${tables.map(({ name }) => `"${name}"`).join(', ')}`);
  const metered = meter(progress);
  for (const table of tables) {
    const copy = client.query(copyFrom(`copy ${copyTarget(table)} from stdin`));
    await pipeline(metered(`Loading ${table.name}`, archive.read(tableEntry(table.name))), copy);
    if (copy.rowCount !== table.rows) {
      throw new StartupError(
        `The backup should hold ${table.rows} rows of ${table.name}, and has ${copy.rowCount}.`,
      );
    }
  }
  for (const [name, value] of Object.entries(sequences)) await callFunction(db, 'setval', name, value);
  await migrate(db, { inTransaction: true, onStart: (name) => progress.onStep?.(`Applying ${name}…`) });
}

async function loadFiles(storage: Storage, archive: Archive, progress: Progress): Promise<void> {
  const metered = meter(progress);
  const added: string[] = [];
  try {
    for (const [n, key] of archive.keys.entries()) {
      const what = `Writing file ${n + 1} of ${archive.keys.length}`;
      if (await storage.adopt(key, () => metered(what, archive.read(`files/${key}`)))) added.push(key);
    }
  } catch (error) {
    for (const key of added) await storage.erase(key);
    throw error;
  }
}
