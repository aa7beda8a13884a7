import { type Db } from './connect.ts';
import { expressionBuilder, type Expression } from 'kysely';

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
