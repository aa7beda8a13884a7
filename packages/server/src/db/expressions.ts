import { expressionBuilder, type Expression } from 'kysely';

const eb = expressionBuilder();

/**
 * For `where('id', '=', anyOf(ids))`. Unlike `in`, it takes an empty list, and it sends the list as one
 * parameter, so the statement's text does not depend on the length.
 */
export function anyOf<T extends number | string>(values: T[]): Expression<T> {
  return eb.fn<T>('any', [eb.val(values)]);
}
