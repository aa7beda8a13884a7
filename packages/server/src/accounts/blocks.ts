import { sql, type Expression, type RawBuilder } from 'kysely';
import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';

type UserId = number | Expression<number>;

/** Whether either has blocked the other. */
export function blockBetween(one: UserId, other: UserId): RawBuilder<boolean> {
  return sql<boolean>`(exists (select from blocks block where block.user_id = ${one} and block.blocked_id = ${other})
    or exists (select from blocks block where block.user_id = ${other} and block.blocked_id = ${one}))`;
}

export async function requireNotBlockedBy(db: Db, me: number, others: number[]): Promise<void> {
  const block = await db
    .selectFrom('blocks')
    .select('user_id')
    .where('blocked_id', '=', me)
    .where('user_id', '=', sql<number>`any(${others})`)
    .executeTakeFirst();
  if (block) refuse('blocked', `The user with the id ${block.user_id} does not accept this from you.`);
}
