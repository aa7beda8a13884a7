import { randomBytes } from 'node:crypto';
import type { Client } from 'pg';
import { messageOf, StartupError } from '../config/startup-error.ts';
import { Connection } from './connection.ts';

// The SQL in this file is raw because it is about one connection of the driver, which Kysely does not hold.

/** By luck, a pooler may hand a client the same server twice. */
const ROUNDS = 5;
const QUERY_TIMEOUT_MS = 10_000;

/**
 * Refuses a pooler that shares a server connection between clients. LISTEN, prepared statements, the backup's lock
 * and `synchronous_commit` all live in a session, and there they would fail without a word.
 */
export async function requireOwnSession(url: string, client: Client): Promise<void> {
  const { rows } = await client.query<{ pid: number }>('select pg_backend_pid() as pid');
  // A pooler greets its clients with a process id that it made up.
  const isDirect = rows[0]?.pid === (client as Client & { processID: number }).processID;
  if (isDirect || (await keepsSession(url, client))) return;
  throw new StartupError(
    'DATABASE_URL leads to a pooler in transaction or statement mode, where LISTEN, locks and prepared statements ' +
      'do not last. Use pool_mode = session, or connect to Postgres directly.',
  );
}

/** Whether the client hears all that another connection notifies. */
async function keepsSession(url: string, client: Client): Promise<boolean> {
  const channel = `payam_probe_${randomBytes(6).toString('hex')}`;
  const other = new Connection(url, { query_timeout: QUERY_TIMEOUT_MS });
  let heard = 0;
  const count = (): void => {
    heard++;
  };
  client.on('notification', count);
  try {
    await other.connect();
    const standby = await client.query('select where pg_is_in_recovery()');
    // A standby cannot listen. Only a backup runs on one, and that is a single transaction.
    if (standby.rowCount) return true;
    for (let round = 0; round < ROUNDS; round++) {
      await client.query(`listen ${channel}`);
      await other.query(`notify ${channel}`);
      // Postgres delivers what is pending before it ends the answer to a query.
      await client.query('select');
      await client.query(`unlisten ${channel}`);
    }
    return heard === ROUNDS;
  } catch (error) {
    throw new StartupError(
      `The pooler at DATABASE_URL gave no second connection (${messageOf(error)}). Raise its pool size.`,
    );
  } finally {
    client.off('notification', count);
    await other.end();
  }
}
