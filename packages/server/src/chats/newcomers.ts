import type { InvitedTo } from '../accounts/hooks.ts';
import type { Db } from '../db/connect.ts';
import { anyOf } from '../db/expressions.ts';
import type { Tx } from '../events/transact.ts';
import { isBanned, refuseBanned } from './admission.ts';
import { announce } from './changes.ts';
import { addMembers, memberLimit } from './membership.ts';

/** Puts a new account in the groups that everyone joins, and in those of its invitation. */
export async function welcome(tx: Tx, user_id: number, invited?: InvitedTo): Promise<void> {
  const forEveryone = await tx.db.selectFrom('default_groups').select('chat_id').execute();
  const byInvitation = invited ? await invitedGroups(tx.db, invited) : [];
  const chat_ids = [...forEveryone.map(({ chat_id }) => chat_id), ...byInvitation.map(({ id }) => id)];
  await joinGroups(tx, user_id, chat_ids);
}

/** An invitation opens only the groups that its maker still runs. */
export function invitedGroups(
  db: Db,
  { created_by, group_ids }: InvitedTo,
): Promise<{ id: number; title: string | null }[]> {
  return db
    .selectFrom('members')
    .innerJoin('chats', 'chats.id', 'chat_id')
    .select(['id', 'title'])
    .where('chat_id', '=', anyOf(group_ids))
    .where('user_id', '=', created_by)
    .where('role', '!=', 'member')
    .where('member_count', '>', 0)
    .orderBy('id')
    .execute();
}

/**
 * Passes over a group that is full or gone, or has banned the user, unless every one has.
 * Returns whether the user is new to any.
 */
export async function joinGroups(tx: Tx, user_id: number, chat_ids: number[]): Promise<boolean> {
  if (chat_ids.length === 0) return false;
  const chats = await tx.db
    .selectFrom('chats')
    .selectAll()
    .where('id', '=', anyOf(chat_ids))
    .where('member_count', '>', 0)
    .orderBy('id')
    .forNoKeyUpdate()
    .execute();
  const open: typeof chats = [];
  for (const chat of chats) if (!(await isBanned(tx.db, chat.id, user_id))) open.push(chat);
  if (chats.length > 0 && open.length === 0) refuseBanned(user_id);

  let joinedAny = false;
  for (const chat of open) {
    if (chat.member_count >= memberLimit(chat)) continue;
    const user_ids = await addMembers(tx, chat, [user_id]);
    if (user_ids.length === 0) continue;
    joinedAny = true;
    if (chat.type === 'group') await announce(tx, chat.id, user_id, { type: 'joined', user_ids });
  }
  return joinedAny;
}
