import type { Tx } from '../events/transact.ts';
import { autoDeleteNotice } from '../shared/messages.ts';
import { isGroup, lockChat, requireAdmin, requireOpen } from './access.ts';
import { announce, revise } from './changes.ts';

/** The chat is told, so that nobody's words vanish by a timer which they did not know of. */
export async function setAutoDelete(
  tx: Tx,
  me: number,
  chat_id: number,
  seconds: number | null,
): Promise<void> {
  const chat = await lockChat(tx, me, chat_id);
  if (seconds === chat.auto_delete) return;
  if (isGroup(chat)) requireAdmin(chat);
  requireOpen(chat);
  await revise(tx, chat_id, { auto_delete: seconds });
  await announce(tx, chat_id, me, autoDeleteNotice(seconds));
}
