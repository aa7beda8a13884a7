import { sql, type PostgresPool, type PostgresPoolClient } from 'kysely';
import type { Pool } from 'pg';

const MARK = '/* prepared */';

/**
 * Ends a query that is planned once for each connection. It is for those that every visit runs, where planning
 * costs more than running. The text must not vary with the input, and one plan must suit all values.
 */
export const PREPARED = sql.raw(MARK);

const names = new Map<string, string>();

/** Kysely cannot name a statement, so this does it on the way to `pg`. */
export function preparing(pool: Pool): PostgresPool {
  return {
    end: () => pool.end(),
    async connect() {
      const client = await pool.connect();
      const query = (text: string, values: unknown[]): Promise<unknown> => {
        if (!text.endsWith(MARK)) return client.query(text, values);
        if (!names.has(text)) names.set(text, `prepared_${names.size}`);
        return client.query({ name: names.get(text), text, values });
      };
      return { query, release: () => client.release() } as PostgresPoolClient;
    },
  };
}
