import { setTimeout as delay } from 'node:timers/promises';
import type { Client, PoolClient } from 'pg';
import type { Config } from '../config/config.ts';
import { StartupError } from '../config/startup-error.ts';
import { createPool, overConnection, type Db } from './connect.ts';
import { attachEmbeddedPostgres } from './embedded.ts';
import { requireOwnSession } from './pooler.ts';

// The SQL in this file is raw because it is about one connection of the driver, which Kysely does not hold.

const OLDEST_POSTGRES = 15;
const HANG_UP_MS = 5000;

/** `db` and `client` are the same connection, so a transaction begun on one covers both. */
type Work<T> = (db: Db, client: PoolClient) => Promise<T>;

/** Runs long work on one connection of its own, which is allowed to be silent for as long as that takes. */
export async function withConnection<T>(url: string, work: Work<T>): Promise<T> {
  const pool = createPool(url, 1, { noTimeout: true, anyServer: true });
  const client = await connect(() => pool.connect());
  try {
    await checkServer(client);
    await requireOwnSession(url, client);
    return await work(overConnection(client), client);
  } finally {
    await close(client);
    await pool.end();
  }
}

/** Gives a command the database, whether or not a server is running on it. */
export async function withDatabase<T>(config: Config, work: Work<T>): Promise<T> {
  const postgres = config.DATABASE_URL
    ? { url: config.DATABASE_URL, stop: undefined }
    : await attachEmbeddedPostgres(config.DATA_DIR);
  try {
    return await withConnection(postgres.url, work);
  } finally {
    await postgres.stop?.();
  }
}

/** Postgres hangs up once it has rolled back and let go of its locks, so what comes next meets no trace of this. */
async function close(client: PoolClient): Promise<void> {
  const ended = (client as unknown as Client).end();
  await Promise.race([ended, delay(HANG_UP_MS, undefined, { ref: false })]);
  client.release(true);
}

async function connect(open: () => Promise<PoolClient>): Promise<PoolClient> {
  try {
    return await open();
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new StartupError(`Cannot reach the database (check DATABASE_URL): ${message || code}.`);
  }
}

async function checkServer(client: PoolClient): Promise<void> {
  const { rows } = await client.query<{ major: number; encoding: string }>(
    `select current_setting('server_version_num')::int / 10000 as major, current_setting('server_encoding') as encoding`,
  );
  const { major = 0, encoding } = rows[0] ?? {};
  if (major < OLDEST_POSTGRES) {
    throw new StartupError(`Payam needs PostgreSQL ${OLDEST_POSTGRES} or later; this is ${major}.`);
  }
  if (encoding !== 'UTF8') {
    throw new StartupError(`The database's encoding must be UTF8; this one is ${encoding}.`);
  }
}
