import { callFunction } from '../db/expressions.ts';
import { existsSync } from 'node:fs';
import { open, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Writable } from 'node:stream';
import { sql } from 'kysely';
import type { PoolClient } from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import type { Config } from '../config/config.ts';
import { messageOf, StartupError } from '../config/startup-error.ts';
import { version } from '../config/version.ts';
import type { Db } from '../db/connect.ts';
import { appliedMigrations, createdBy } from '../db/migrate.ts';
import { withDatabase } from '../db/open.ts';
import { BACKUP_LOCK, Storage } from '../files/storage.ts';
import { writeZip, type ZipEntry } from '../files/zip.ts';
import { createLog } from '../telemetry/log.ts';
import { writeEncrypted } from './encryption.ts';
import { namingFullDisk } from './full-disk.ts';
import {
  COPY_SETTINGS,
  copyTarget,
  fingerprint,
  FORMAT,
  MANIFEST,
  tableEntry,
  type Manifest,
} from './manifest.ts';
import { meter, type Progress } from './progress.ts';

/** Anonymous chats leave nothing behind. The others are of the moment. */
const LEFT_OUT = /^(anonymous_|last_backup$|rate_limits$|spared_files$|uploads$)/;

/** Every column that names stored bytes. */
const KEY_COLUMNS = [
  'files.key',
  'files.thumbnail_key',
  'users.image',
  'chats.image',
  'server_settings.image',
];

export interface Written {
  rows: number;
  files: number;
  bytes: number;
  /** Keys that the database names and the storage lacks. */
  missing: string[];
}

export function backupName({ BACKUP_PASSPHRASE }: Config, prefix = 'payam', at = new Date()): string {
  const time = at.toISOString().replace(/:|\.\d+/g, '');
  return `${prefix}-${time}.zip${BACKUP_PASSPHRASE ? '.age' : ''}`;
}

/** Writes one moment of the database, with the files that it names. It migrates nothing, and stops no server. */
export async function backUp(config: Config, file: string, progress: Progress = {}): Promise<Written> {
  if (existsSync(file)) throw new StartupError(`${file} exists already. Choose another name.`);
  const passphrase = config.BACKUP_PASSPHRASE;
  if (!passphrase && /\.age$/i.test(file))
    throw new StartupError(`${file} would not be encrypted. Set BACKUP_PASSPHRASE, or choose another name.`);
  if (!config.DATABASE_URL && !existsSync(join(config.DATA_DIR, 'postgres'))) {
    throw new StartupError(
      `There is no database in DATA_DIR ${config.DATA_DIR}, and DATABASE_URL is not set.`,
    );
  }
  const partial = `${file}.${process.pid}.partial`;
  const handle = await open(partial, 'w', 0o600).catch((error: unknown) => {
    throw new StartupError(`Cannot write ${file}: ${messageOf(error)}.`);
  });
  const written: Written = { rows: 0, files: 0, bytes: 0, missing: [] };
  try {
    await withDatabase(config, async (db, client) => {
      const storage = await Storage.open(config, db, createLog(config));
      // The driver's own connection is used, because COPY needs it, and the transaction must cover the COPY.
      await client.query(COPY_SETTINGS);
      await callFunction(db, 'pg_advisory_lock', BACKUP_LOCK);
      await client.query('begin isolation level repeatable read, read only');
      const contents = entries({ db, client, storage }, written, progress);
      const write = (to: Writable): Promise<void> => writeZip(contents, to, progress.signal);
      const output = handle.createWriteStream({ flush: true });
      await (passphrase ? writeEncrypted(passphrase, output, write) : write(output));
      await rename(partial, file);
      await noteBackup(db, written.missing.length === 0);
    });
  } catch (error) {
    throw namingFullDisk(error, dirname(file));
  } finally {
    await handle.close();
    await rm(partial, { force: true });
  }
  return { ...written, bytes: (await stat(file)).size };
}

/** For the health checks. The backup stands even if this fails, as it does on a standby or an older schema. */
async function noteBackup(db: Db, whole: boolean): Promise<void> {
  const note = { written_at: new Date(), whole };
  await db
    .insertInto('last_backup')
    .values(note)
    .onConflict((conflict) => conflict.column('only_row').doUpdateSet(note))
    .execute()
    .catch(() => undefined);
}

async function* entries(
  { db, client, storage }: { db: Db; client: PoolClient; storage: Storage },
  written: Written,
  progress: Progress,
): AsyncGenerator<ZipEntry> {
  const migrations = await appliedMigrations(db);
  const migration = migrations.at(-1);
  if (!migration) throw new StartupError('That database holds nothing of Payam. Check DATABASE_URL.');
  const created_at = new Date().toISOString();
  const metered = meter(progress);

  const tables: Manifest['tables'] = [];
  for (const name of createdBy(migrations, 'table').filter((table) => !LEFT_OUT.test(table))) {
    const columns = await columnsOf(db, name);
    const copy = client.query(copyTo(`copy ${copyTarget({ name, columns })} to stdout`));
    yield { name: tableEntry(name), bytes: metered(`Copying ${name}`, copy) };
    tables.push({ name, columns, rows: copy.rowCount });
    written.rows += copy.rowCount;
  }
  const sequences = await readSequences(db, tables);

  const names = tables.map(({ name }) => tableEntry(name));
  const keys = await storedKeys(db, tables);
  // An open snapshot would keep Postgres from clearing old rows for as long as the files take.
  await client.query('commit');
  for (const key of keys) {
    const bytes = await storage.read(key);
    if (!bytes) {
      written.missing.push(key);
      continue;
    }
    names.push(`files/${key}`);
    yield {
      name: `files/${key}`,
      bytes: metered(`Copying file ${++written.files} of ${keys.length}`, bytes),
      store: true,
    };
  }

  const manifest: Manifest = {
    format: FORMAT,
    payam: version,
    created_at,
    migration,
    tables,
    sequences,
    entries_sha256: fingerprint(names),
  };
  yield { name: MANIFEST, bytes: JSON.stringify(manifest) };
}

async function columnsOf(db: Db, table: string): Promise<string[]> {
  // Raw: the system catalogs are not among the typed tables.
  const { rows } = await sql<{ attname: string }>`
    select attname from pg_attribute
    where attrelid = ${table}::regclass and attnum > 0 and not attisdropped order by attnum`.execute(db);
  return rows.map(({ attname }) => attname);
}

async function readSequences(db: Db, tables: Manifest['tables']): Promise<Manifest['sequences']> {
  // Raw: the system catalogs are not among the typed tables.
  const { rows } = await sql<{ name: string; value: number }>`
    select sequencename as name, last_value as value from pg_sequences
    where schemaname = current_schema() and last_value is not null
      and sequencename = any(${tables.map(({ name }) => `${name}_id_seq`)})`.execute(db);
  return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
}

async function storedKeys(db: Db, tables: Manifest['tables']): Promise<string[]> {
  const selects = tables.flatMap(({ name, columns }) =>
    columns
      .filter((column) => KEY_COLUMNS.includes(`${name}.${column}`))
      .map((column) => `select ${column} as key from ${name}`),
  );
  const { rows } = await sql
    .raw<{ key: string | null }>(`${selects.join(' union ')} order by key`)
    .execute(db);
  return rows.flatMap(({ key }) => key ?? []);
}
