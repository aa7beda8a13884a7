import { parseOnRead } from './unparsed.ts';
import type { Socket } from 'node:net';
import { Kysely, PostgresDialect, type Logger, type PostgresPool } from 'kysely';
import pg from 'pg';
import { Connection } from './connection.ts';
import type { Tables } from './tables.ts';

export type Db = Kysely<Tables>;

const QUEUE_TIMEOUT_MS = 25_000;
/** After a failover, a connection can die without closing. One that is in use and this silent is given up. */
const SILENCE_MS = 15_000;

interface PoolOptions {
  settings?: string[];
  /** Lets a statement take any time. */
  noTimeout?: boolean;
  /** Also takes a server that is read-only. */
  anyServer?: boolean;
  /** Sees each new connection before anything else uses it, since it may lead to another database than the last. */
  inspect?: (db: Db) => Promise<unknown>;
}

/**
 * `synchronous_commit` is what makes an acknowledged message durable, so it is not left to the server's default.
 * JIT compilation costs more than any of these short queries.
 */
export function createPool(
  url: string,
  max: number,
  { settings = [], noTimeout = false, anyServer = false, inspect }: PoolOptions = {},
): pg.Pool {
  const prelude = ['jit = off', ...settings].map((setting) => `set ${setting};`).join('');
  const pool = new pg.Pool({
    max,
    // The pool's one time-out also covers waiting for a turn, which in a burst may rightly take longer than connecting.
    connectionTimeoutMillis: QUEUE_TIMEOUT_MS,
    Client: class extends Connection {
      constructor() {
        super(url);
      }
    },
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- pg awaits it, though its types do not say so
    onConnect: async (client) => {
      // The pool's time-out ends with the handshake, and a pooler may then hold the first query for minutes.
      const deadline = setTimeout(() => socketOf(client).destroy(), SILENCE_MS);
      try {
        if (!anyServer && client instanceof Connection) await client.requirePrimary();
        // Raw: Kysely has no builder for SET.
        await client.query(`${prelude}
        select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'`);
        await inspect?.(overConnection(client));
      } finally {
        clearTimeout(deadline);
      }
    },
  });
  pool.on('error', () => undefined);
  if (!noTimeout) {
    pool.on('connect', (client) => socketOf(client).on('timeout', () => socketOf(client).destroy()));
    pool.on('acquire', (client) => socketOf(client).setTimeout(SILENCE_MS));
    pool.on('release', (_error, client) => socketOf(client).setTimeout(0));
  }
  return pool;
}

/** Fails unless one of the pool's connections answers, and its server takes writes. */
export async function requirePrimary(pool: pg.Pool): Promise<void> {
  const client = await pool.connect();
  try {
    if (client instanceof Connection) await client.requirePrimary();
  } finally {
    client.release();
  }
}

function socketOf(client: pg.ClientBase): Pick<Socket, 'on' | 'destroy' | 'setTimeout'> {
  return (client as unknown as { connection: { stream: Socket } }).connection.stream;
}

/** Runs every query on this one connection, which stays the caller's to close. */
export function overConnection(client: pg.ClientBase): Db {
  const held = { query: client.query.bind(client), release: (): void => undefined };
  return createDb({ connect: () => Promise.resolve(held), end: () => Promise.resolve() });
}

export function createDb(pool: PostgresPool, log?: Logger): Db {
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool }), log, plugins: [parseOnRead] });
}
