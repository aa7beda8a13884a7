import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';
import { anyOf } from '../db/expressions.ts';
import type { Tx } from '../events/transact.ts';
import { revise } from './changes.ts';

// What a group remembers of people who are outside it. The caller holds the chat's row lock.

const MAX_JOIN_REQUESTS = 1000;

async function bannedAmong(db: Db, chat_id: number, user_ids: number[]): Promise<number[]> {
  const bans = await db
    .selectFrom('bans')
    .select('user_id')
    .where('chat_id', '=', chat_id)
    .where('user_id', '=', anyOf(user_ids))
    .execute();
  return bans.map((ban) => ban.user_id);
}

/** For a way in that passes over the banned, where `addMembers` would refuse. */
export async function isBanned(db: Db, chat_id: number, user_id: number): Promise<boolean> {
  return (await bannedAmong(db, chat_id, [user_id])).length > 0;
}

export function refuseBanned(user_id: number): never {
  return refuse('banned_from_group', `The user with the id ${user_id} is banned from this group.`);
}

export async function requireNoneBanned(db: Db, chat_id: number, user_ids: number[]): Promise<void> {
  const [banned] = await bannedAmong(db, chat_id, user_ids);
  if (banned) refuseBanned(banned);
}

/** Newcomers get back the mutes that they left with, and their requests are answered. */
export async function carryOver(db: Db, chat_id: number, user_ids: number[]): Promise<void> {
  await db
    .updateTable('members')
    .from('mutes')
    .set((eb) => ({ posting_muted_until: eb.ref('mutes.until') }))
    .where('mutes.chat_id', '=', chat_id)
    .where('mutes.user_id', '=', anyOf(user_ids))
    .whereRef('members.chat_id', '=', 'mutes.chat_id')
    .whereRef('members.user_id', '=', 'mutes.user_id')
    .execute();
  await dropRequests(db, chat_id, user_ids);
}

export async function requestToJoin(tx: Tx, chat_id: number, user_id: number): Promise<void> {
  await requireNoneBanned(tx.db, chat_id, [user_id]);
  const isNew = await tx.db
    .insertInto('join_requests')
    .values({ chat_id, user_id, created_at: new Date() })
    .onConflict((conflict) => conflict.doNothing())
    .returning('user_id')
    .executeTakeFirst();
  if (!isNew) return;
  const { count } = await tx.db
    .selectFrom('join_requests')
    .select(tx.db.fn.countAll<number>().as('count'))
    .where('chat_id', '=', chat_id)
    .executeTakeFirstOrThrow();
  if (count > MAX_JOIN_REQUESTS) {
    const limit = MAX_JOIN_REQUESTS;
    refuse('too_many_join_requests', `${limit} people are already waiting to join. Try later.`, { limit });
  }
  await revise(tx, chat_id);
}

/** Returns whether there was any. If so, revise the chat, whose admins see their count. */
export async function dropRequests(db: Db, chat_id: number, user_ids: number[]): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('join_requests')
    .where('chat_id', '=', chat_id)
    .where('user_id', '=', anyOf(user_ids))
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}

/** A refusal, because those who join expect the chat in return. The request itself has been stored. */
export function refuseUntilApproved(): never {
  return refuse(
    'join_requested',
    "Your request to join was sent. One of the group's admins must approve it.",
  );
}
