import { type Db } from './connect.ts';
import { expressionBuilder, sql, type Expression, type SqlBool } from 'kysely';

const eb = expressionBuilder();

/**
 * For `where('id', '=', anyOf(ids))`. Unlike `in`, it takes an empty list, and it sends the list as one
 * parameter, so the statement's text does not depend on the length.
 */
export function anyOf<T extends number | string>(values: T[]): Expression<T> {
  return eb.fn<T>('any', [eb.val(values)]);
}

/** Calls a Postgres function for its effect, such as taking an advisory lock or setting a sequence. */
export async function callFunction(
  db: Db,
  name: string,
  ...args: (string | number | Expression<unknown>)[]
): Promise<void> {
  const operands = args.map((arg) => (typeof arg === 'object' ? arg : eb.val(arg)));
  await db.selectNoFrom(eb.fn(name, operands).as('result')).execute();
}

/** The driver asks for its value at each run, so it also serves in a query that is built once. */
const NOW = { toPostgres: (): string => new Date().toISOString() };

/**
 * For the row of `messages` at hand: its time has not come. Every read of content needs this, because deleting can
 * lag, as after a restore. SQL text, so that it fits any query that has the table.
 */
export const isUnexpired = sql<SqlBool>`(messages.expires_at is null or messages.expires_at > ${NOW})`;
