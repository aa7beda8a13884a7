import type { Updateable } from 'kysely';
import type { Tables } from '../db/tables.ts';
import type { Notice } from '../events/bus.ts';
import type { Tx } from '../events/transact.ts';
import type { Action, Message } from '../shared/models.ts';
import { MESSAGE } from './columns.ts';

// Every change to a chat except a plain send, which is in writer.ts. The caller holds the chat's row lock.

export function messageNotice(message: Message, revision: number): Notice {
  return { topic: 'room', chat_id: message.chat_id, revision, event: { type: 'message', message } };
}

/** Changes a message and stamps it with the chat's next number. */
export async function changeMessage(
  tx: Tx,
  { id, chat_id }: Pick<Message, 'id' | 'chat_id'>,
  changes: Updateable<Tables['messages']>,
): Promise<Message> {
  const { seq, revision } = await nextSeq(tx, chat_id);
  const message = await tx.db
    .updateTable('messages')
    .set({ ...changes, version: seq })
    .where('id', '=', id)
    .returning(MESSAGE)
    .executeTakeFirstOrThrow();
  tx.notices.push(messageNotice(message, revision));
  return message;
}

/** Writes a system message, so that what someone did has a place in the order. Text stands in for an action. */
export async function announce(
  tx: Tx,
  chat_id: number,
  sender: number,
  action: Action | string,
): Promise<void> {
  const now = new Date();
  const { seq, revision } = await nextSeq(tx, chat_id, now);
  const message = await tx.db
    .insertInto('messages')
    .values({
      chat_id,
      seq,
      version: seq,
      sender,
      content: typeof action === 'string' ? action : '',
      created_at: now,
      system: true,
      action: typeof action === 'string' ? undefined : JSON.stringify(action),
    })
    .returning(MESSAGE)
    .executeTakeFirstOrThrow();
  tx.notices.push(messageNotice(message, revision));
}

/**
 * Records that the chat's members or details changed. Whoever sees the new revision, be it a send in flight
 * or a hub on any node, checks membership again before going on.
 */
export async function revise(
  tx: Tx,
  chat_id: number,
  changes: Updateable<Tables['chats']> = {},
  newcomers: number[] = [],
): Promise<void> {
  const { revision } = await tx.db
    .updateTable('chats')
    .set((eb) => ({ ...changes, revision: eb('revision', '+', 1) }))
    .where('id', '=', chat_id)
    .returning('revision')
    .executeTakeFirstOrThrow();
  tx.notices.push({ topic: 'chat', chat_id, revision, user_ids: newcomers });
}

function nextSeq(tx: Tx, chat_id: number, active_at?: Date): Promise<{ seq: number; revision: number }> {
  return tx.db
    .updateTable('chats')
    .set((eb) => ({ seq: eb('seq', '+', 1), active_at }))
    .where('id', '=', chat_id)
    .returning(['seq', 'revision'])
    .executeTakeFirstOrThrow();
}
