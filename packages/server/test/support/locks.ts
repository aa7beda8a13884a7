import pg from 'pg';
import { onTestFinished } from 'vitest';
import type { World } from './harness.ts';

/** Locks rows from a connection that is not the server's, until the test ends or calls what this returns. */
export async function lockRows(world: World, table: string, ...ids: number[]) {
  const client = new pg.Client({ connectionString: world.databaseUrl });
  await client.connect();
  await client.query('begin');
  await client.query(`select from ${table} where id = any($1) for update`, [ids]);
  const release = () => client.end();
  onTestFinished(release);
  return release;
}

/** How many of the database's connections wait for a lock. */
export async function lockWaiters(world: World) {
  const { rowCount } = await world.parts.pool.query(
    `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
  );
  return rowCount;
}
