import type { Socket } from 'node:net';
import { Kysely, PostgresDialect, type Logger, type PostgresPool } from 'kysely';
import pg from 'pg';
import type { Tables } from './tables.ts';

export type Db = Kysely<Tables>;

const CONNECT_TIMEOUT_MS = 5000;
const QUEUE_TIMEOUT_MS = 25_000;
/** After a failover, a connection can die without closing. One that is in use and this silent is given up. */
const SILENCE_MS = 15_000;
const INT8_ARRAY = 1016;

/** Ids and counters are `bigint` columns that stay far below 2^53, so they are read as numbers. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(INT8_ARRAY, (text: string) => JSON.parse(`[${text.slice(1, -1)}]`) as number[]);

export function connectionOptions(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: 'payam',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    types,
  };
}

interface PoolOptions {
  settings?: string[];
  /** Lets a statement take any time. */
  patient?: boolean;
}

/**
 * `synchronous_commit` is what makes an acknowledged message durable, so it is not left to the server's default.
 * JIT compilation costs more than any of these short queries.
 */
export function createPool(
  url: string,
  max: number,
  { settings = [], patient = false }: PoolOptions = {},
): pg.Pool {
  const prelude = ['jit = off', ...settings].map((setting) => `set ${setting};`).join('');
  const pool = new pg.Pool({
    ...connectionOptions(url),
    max,
    // The pool's one time-out also covers waiting for a turn, which in a burst may rightly take longer than connecting.
    connectionTimeoutMillis: QUEUE_TIMEOUT_MS,
    Client: class extends pg.Client {
      constructor() {
        super(connectionOptions(url));
      }
    },
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- pg awaits it, though its types do not say so
    onConnect: async (client) => {
      // A lost connection fails its query; without a listener it would also end the process.
      client.on('error', () => undefined);
      await client.query(`${prelude}
        select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'`);
    },
  });
  pool.on('error', () => undefined);
  if (!patient) {
    pool.on('connect', (client) => socketOf(client).on('timeout', () => socketOf(client).destroy()));
    pool.on('acquire', (client) => socketOf(client).setTimeout(SILENCE_MS));
    pool.on('release', (_error, client) => socketOf(client).setTimeout(0));
  }
  return pool;
}

function socketOf(client: pg.PoolClient): Pick<Socket, 'on' | 'destroy' | 'setTimeout'> {
  return (client as unknown as { connection: { stream: Socket } }).connection.stream;
}

export function createDb(pool: PostgresPool, log?: Logger): Db {
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool }), log });
}
