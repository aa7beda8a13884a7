import { anyOf } from '../db/expressions.ts';
import { type Tables } from '../db/tables.ts';
import { expressionBuilder, type ExpressionWrapper, type Expression } from 'kysely';
import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';

type UserId = number | Expression<number | null>;

/** Whether either has blocked the other. */
export function blockBetween(one: UserId, other: UserId): ExpressionWrapper<Tables, never, boolean> {
  const eb = expressionBuilder<Tables>();
  // Not `exists`: a plan made while the table is small may answer that by reading the whole table.
  const blocks = (blocker: UserId, blocked: UserId): Expression<boolean | null> =>
    eb
      .selectFrom('blocks as block')
      .select(eb.lit(true).as('found'))
      .where('block.user_id', '=', blocker)
      .where('block.blocked_id', '=', blocked)
      .$asScalar();
  return eb.fn.coalesce(blocks(one, other), blocks(other, one), eb.lit(false));
}

export async function requireNotBlockedBy(db: Db, me: number, others: number[]): Promise<void> {
  const block = await db
    .selectFrom('blocks')
    .select('user_id')
    .where('blocked_id', '=', me)
    .where('user_id', '=', anyOf(others))
    .executeTakeFirst();
  if (block) refuse('blocked', `The user with the id ${block.user_id} does not accept this from you.`);
}
