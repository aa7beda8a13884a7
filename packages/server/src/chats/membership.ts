import { requireNotBlockedBy } from '../accounts/blocks.ts';
import { holdUsers } from '../accounts/users.ts';
import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';
import { anyOf } from '../db/expressions.ts';
import type { Tx } from '../events/transact.ts';
import type { Role } from '../shared/models.ts';
import { isGroup, selectMembership, type Access } from './access.ts';
import { carryOver, requestToJoin, requireNoneBanned } from './admission.ts';
import { announce, revise } from './changes.ts';
import { markUnseen } from './clearing.ts';
import type { ChatsDeps } from './deps.ts';
import { removeSomeMembers } from './purge.ts';
import { countStrangers } from './strangers.ts';

const MAX_GROUP_MEMBERS = 10_000;
const MAX_CHANNEL_MEMBERS = 1_000_000;
/** Few, because each stays locked until the last is done. */
const CHATS_AT_ONCE = 20;

type Locked = Pick<Access, 'id' | 'type' | 'seq' | 'member_count'>;

/** Finds or makes the one chat that a pair has. With oneself, that is the saved messages. */
export async function openDirectChat(
  deps: ChatsDeps,
  me: number,
  other: number,
): Promise<{ id: number; created: boolean }> {
  const pair = pairOf(me, other);
  const existing = await deps.db
    .selectFrom('chats')
    .select('id')
    .where((row) => row.and(pair))
    .where('read_only', '=', false)
    .executeTakeFirst();
  if (existing) return { id: existing.id, created: false };
  return deps.locks.onUser(me, async (tx) => {
    await holdUsers(tx.db, [me, other]);
    const now = new Date();
    // The empty update makes the statement return the row that won a race, and locks it.
    const chat = await tx.db
      .insertInto('chats')
      .values({
        ...pair,
        type: me === other ? 'saved' : 'direct',
        opened_by: me === other ? null : me,
        created_at: now,
        active_at: now,
      })
      .onConflict((conflict) => conflict.constraint('chats_pair').doUpdateSet({ title: null }))
      .returningAll()
      .executeTakeFirstOrThrow();
    const created = chat.member_count === 0;
    if (created) {
      await requireNotBlockedBy(tx.db, me, [other]);
      await countStrangers(tx.db, deps.config, me, [other], 'chat');
      await addMembers(tx, chat, [me, other]);
    }
    return { id: chat.id, created };
  });
}

export async function reviseDirectChat(tx: Tx, one: number, other: number): Promise<void> {
  const pair = tx.db
    .selectFrom('chats')
    .select('id')
    .where((row) => row.and(pairOf(one, other)));
  const chat = await pair.forNoKeyUpdate().executeTakeFirst();
  if (chat) await revise(tx, chat.id);
}

function pairOf(one: number, other: number): { low_user: number; high_user: number } {
  return { low_user: Math.min(one, other), high_user: Math.max(one, other) };
}

export function memberLimit(chat: Pick<Locked, 'type'>): number {
  return chat.type === 'channel' ? MAX_CHANNEL_MEMBERS : MAX_GROUP_MEMBERS;
}

/**
 * The one way into a locked chat, so it is where bans hold. Returns those who were not members yet.
 * They can read the history, but it does not count as unread.
 */
export async function addMembers(
  tx: Tx,
  chat: Locked,
  user_ids: number[],
  owner?: number,
): Promise<number[]> {
  if (isGroup(chat)) await requireNoneBanned(tx.db, chat.id, user_ids);
  const place = { chat_id: chat.id, joined_at: new Date(), joined_seq: chat.seq, read_seq: chat.seq };
  const roleOf = (user_id: number): Role => (user_id === owner ? 'owner' : 'member');
  const rows = await tx.db
    .insertInto('members')
    .values(user_ids.map((user_id) => ({ ...place, user_id, role: roleOf(user_id) })))
    .onConflict((conflict) => conflict.doNothing())
    .returning('user_id')
    .execute();
  const added = rows.map((row) => row.user_id);
  const member_count = chat.member_count + added.length;
  const limit = memberLimit(chat);
  if (member_count > limit) refuse('group_full', `A ${chat.type} holds up to ${limit} people.`, { limit });
  if (added.length === 0) return [];
  if (isGroup(chat)) await carryOver(tx.db, chat.id, added);
  await revise(tx, chat.id, { member_count }, added);
  return added;
}

/**
 * For someone who comes to a locked group by themselves, as by a link. Where admins approve newcomers, it only
 * makes a request: then call `refuseUntilApproved` after the commit.
 */
export async function joinGroup(
  tx: Tx,
  group: Locked & Pick<Access, 'approve_joins'>,
  user_id: number,
): Promise<'member' | 'requested'> {
  if (
    group.approve_joins &&
    !(await selectMembership(tx.db, user_id, group.id).select('role').executeTakeFirst())
  ) {
    await requestToJoin(tx, group.id, user_id);
    return 'requested';
  }
  await admit(tx, group, user_id);
  return 'member';
}

/** Lets someone into a locked group, as one who joined and was not added. */
export async function admit(tx: Tx, group: Locked, user_id: number): Promise<void> {
  const user_ids = await addMembers(tx, group, [user_id]);
  if (user_ids.length > 0 && group.type === 'group')
    await announce(tx, group.id, user_id, { type: 'joined', user_ids });
}

/** Returns the ids to pass to `purgeChats` after the commit: this chat's, if nobody is left to see all of it. */
export async function removeMember(tx: Tx, chat: Locked, user_id: number, by: number): Promise<number[]> {
  if (chat.member_count === 1) return closeChat(tx, chat.id);
  const { role } = await tx.db
    .deleteFrom('members')
    .where('chat_id', '=', chat.id)
    .where('user_id', '=', user_id)
    .returning('role')
    .executeTakeFirstOrThrow();
  if (role === 'owner') await passOwnership(tx.db, chat.id);
  await revise(tx, chat.id, { member_count: chat.member_count - 1, read_only: !isGroup(chat) });
  if (chat.type === 'group') {
    await announce(tx, chat.id, by, { type: by === user_id ? 'left' : 'removed', user_ids: [user_id] });
  }
  return isGroup(chat) ? [] : markUnseen(tx.db, chat.id);
}

/** To the longest-standing admin, else the longest-standing member. */
async function passOwnership(db: Db, chat_id: number): Promise<void> {
  const successor = db
    .selectFrom('members')
    .select('user_id')
    .where('chat_id', '=', chat_id)
    .orderBy((eb) => eb('role', '=', 'admin'), 'desc')
    .orderBy('joined_seq')
    .orderBy('joined_at')
    .orderBy('user_id')
    .limit(1);
  await db
    .updateTable('members')
    .set({ role: 'owner' })
    .where('chat_id', '=', chat_id)
    .where('user_id', '=', successor)
    .execute();
}

/**
 * Takes a deleted user out of a few of their chats, passing over those that are locked. Returns how many,
 * and the ids to pass to `purgeChats` after the commit.
 */
export async function leaveSomeChats(
  tx: Tx,
  user_id: number,
): Promise<{ count: number; purgeable: number[] }> {
  const mine = tx.db
    .selectFrom('chats')
    .innerJoin('members', 'members.chat_id', 'chats.id')
    .select(['id', 'type', 'seq', 'member_count'])
    .where('user_id', '=', user_id)
    .where('member_count', '>', 0);
  const locked = await mine.limit(CHATS_AT_ONCE).forNoKeyUpdate('chats').skipLocked().execute();
  const purgeable: number[] = [];
  // Read again: the user may have been removed from a chat just before its lock was taken.
  const lockedIds = locked.map(({ id }) => id);
  const stillMine = await mine.where('id', '=', anyOf(lockedIds)).execute();
  for (const chat of stillMine) purgeable.push(...(await removeMember(tx, chat, user_id, user_id)));
  return { count: locked.length, purgeable };
}

/**
 * Takes a chat away from everyone. Its messages, and most members of a large one, go in `purgeChats` after
 * the commit, so that the row lock is brief.
 */
export async function closeChat(tx: Tx, chat_id: number): Promise<number[]> {
  await removeSomeMembers(tx.db, chat_id);
  await revise(tx, chat_id, { member_count: 0, low_user: null, high_user: null, public_name: null });
  return [chat_id];
}
