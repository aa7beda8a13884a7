import type { Config } from '../config.ts';
import { createDb, createPool, type Db } from './connect.ts';
import { attachEmbeddedPostgres } from './embedded.ts';
import { migrate } from './migrate.ts';

/** Runs long work on one connection of its own, which is allowed to be silent for as long as that takes. */
export async function withConnection<T>(url: string, work: (db: Db) => Promise<T>): Promise<T> {
  const pool = createPool(url, 1, { patient: true });
  try {
    return await work(createDb(pool));
  } finally {
    await pool.end();
  }
}

/** Gives a command the migrated database, whether or not a server is running on it. */
export async function withDatabase<T>(config: Config, work: (db: Db) => Promise<T>): Promise<T> {
  const postgres = config.DATABASE_URL
    ? { url: config.DATABASE_URL, stop: undefined }
    : await attachEmbeddedPostgres(config.DATA_DIR);
  try {
    return await withConnection(postgres.url, async (db) => {
      await migrate(db);
      return work(db);
    });
  } finally {
    await postgres.stop?.();
  }
}
