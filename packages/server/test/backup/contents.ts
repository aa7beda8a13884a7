import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { backUp } from '../../src/backup/backup.ts';
import type { Config } from '../../src/config/config.ts';
import { withDatabase } from '../../src/db/open.ts';
import { scratch } from './target.ts';

const NOT_KEPT = /^(anonymous_|last_backup|rate_limits|spared_files|uploads|kysely_)/;

/** Every row of every table in the catalog, every sequence, and every file. */
export async function everything(config: Config) {
  const state: Record<string, unknown[]> = {};
  await withDatabase(config, async (_db, client) => {
    const rows = async (text: string) =>
      (await client.query({ text, rowMode: 'array' })).rows.map((row) => row.join(' '));
    // A running server adds marks.
    for (const table of await rows(
      `select tablename from pg_tables where schemaname = 'public' and tablename <> 'marks'`,
    )) {
      state[table] = (await rows(`select t::text from ${table} t`)).sort();
    }
    for (const name of await rows(`select sequencename from pg_sequences`))
      state[name] = await rows(`select last_value from ${name}`);
  });
  for (const entry of readdirSync(config.DATA_DIR, { recursive: true, withFileTypes: true })) {
    if (entry.isFile() && !entry.name.startsWith('marks.json'))
      state[entry.name] = [readFileSync(join(entry.parentPath, entry.name), 'hex')];
  }
  return state;
}

/** A restore ends sessions, and begins an epoch with new ids. */
const RENEWED = /^(epoch|sessions|refresh_tokens|push_subscriptions|service_sessions)$|_seq$/;

export const kept = (state: Record<string, unknown[]>) =>
  Object.fromEntries(Object.entries(state).filter(([name]) => !NOT_KEPT.test(name) && !RENEWED.test(name)));

export async function backupOf({ parts }: { parts: { config: Config } }) {
  const file = join(scratch(), 'backup.zip');
  return { file, ...(await backUp(parts.config, file)) };
}
