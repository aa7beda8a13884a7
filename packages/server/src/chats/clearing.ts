import type { Db } from '../db/connect.ts';
import type { Tx } from '../events/transact.ts';
import { isGroup, type Access } from './access.ts';
import type { ChatsDeps } from './deps.ts';

/**
 * Deletes a locked chat's messages so far for one member. The others are told nothing, not even that they were read.
 * Returns the ids to pass to `purgeChats` after the commit.
 */
export async function clearChat(tx: Tx, chat: Access): Promise<number[]> {
  const { chat_id, user_id, seq, revision } = chat;
  await tx.db
    .updateTable('members')
    // The read position is what keeps the cleared messages out of unread counts and pushes.
    .set({ cleared_seq: seq, read_seq: seq, hidden: true, pinned: false, archived: false })
    .where('chat_id', '=', chat_id)
    .where('user_id', '=', user_id)
    .execute();
  tx.notices.push({ topic: 'chat', chat_id, revision, user_ids: [user_id] });
  // A group keeps its history for those who join later.
  return isGroup(chat) ? [] : markUnseen(tx.db, chat_id);
}

/** Notes how far every member of a locked chat has cleared it. Returns the ids to pass to `purgeChats`. */
export async function markUnseen(db: Db, chat_id: number): Promise<number[]> {
  const { purge_seq } = await db
    .selectFrom('members')
    .select(({ fn }) => fn.min('cleared_seq').as('purge_seq'))
    .where('chat_id', '=', chat_id)
    .executeTakeFirstOrThrow();
  if (!purge_seq) return [];
  await db.updateTable('chats').set({ purge_seq }).where('id', '=', chat_id).execute();
  return [chat_id];
}

/** Puts a cleared chat back in a member's list. Its old messages stay gone. */
export async function unhideChat(
  { db, bus }: Pick<ChatsDeps, 'db' | 'bus'>,
  user_id: number,
  chat_id: number,
): Promise<void> {
  const shown = await db
    .updateTable('members')
    .from('chats')
    .set({ hidden: false })
    .whereRef('chats.id', '=', 'chat_id')
    .where('chat_id', '=', chat_id)
    .where('user_id', '=', user_id)
    .where('hidden', '=', true)
    .returning('revision')
    .executeTakeFirst();
  if (shown) bus.publish({ topic: 'chat', chat_id, revision: shown.revision, user_ids: [user_id] });
}
