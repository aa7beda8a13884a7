import { requireNotMuted } from '../posting.ts';
import { isUnexpired } from '../../db/expressions.ts';
import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import { pageOf } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import type { Db } from '../../db/connect.ts';
import { id, Message, ok, Ok } from '../../shared/models.ts';
import { roleMayPin } from '../../shared/rights.ts';
import {
  accessChat,
  accessMessage,
  lockChat,
  requireAdmin,
  requireMayRemove,
  requireOpen,
  requireNotSystem,
} from '../access.ts';
import { changeMessage } from '../changes.ts';
import { MESSAGE } from '../columns.ts';
import { procedure, type MessagesDeps } from './deps.ts';

const MAX_PINS = 100;
const Target = z.object({ chat_id: id, message_id: id });

export const pinsRouter = router({
  list: procedure
    .meta(rest('GET /chats/{chat_id}/pins', 'Pinned messages, newest first', { refuses: ['chat_not_found'] }))
    .input(z.object({ chat_id: id }))
    .output(pageOf(Message))
    .query(async ({ ctx: { deps, me }, input }) => {
      const chat = await accessChat(deps.db, me, input.chat_id);
      return { items: await loadPins(deps.db, chat.id, chat.cleared_seq), next_cursor: null };
    }),

  add: procedure
    .meta(
      rest(
        'PUT /chats/{chat_id}/messages/{message_id}/pin',
        'Pin a message; in a group, admins may, and members if allowed',
        {
          limit: 'sends',
          refuses: [
            'blocked',
            'chat_not_found',
            'chat_read_only',
            'muted_in_group',
            'admin_required',
            'message_not_found',
            'system_message',
            'too_many_pins',
          ],
        },
      ),
    )
    .input(Target)
    .output(Message)
    .mutation(({ ctx: { deps, me }, input }) => setPinned(deps, me, input, true)),

  remove: procedure
    .meta(
      rest('DELETE /chats/{chat_id}/messages/{message_id}/pin', 'Unpin a message', {
        limit: 'sends',
        refuses: [
          'blocked',
          'chat_not_found',
          'admin_required',
          'muted_in_group',
          'message_not_found',
          'system_message',
        ],
      }),
    )
    .input(Target)
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input }) => setPinned(deps, me, input, false).then(() => ok)),
});

function setPinned(
  deps: MessagesDeps,
  me: number,
  target: z.infer<typeof Target>,
  pinned: boolean,
): Promise<Message> {
  return deps.locks.onChat(target.chat_id, async (tx) => {
    const chat = await lockChat(tx, me, target.chat_id);
    const message = await accessMessage(tx.db, chat, target.message_id);
    if (!roleMayPin(chat)) requireAdmin(chat);
    requireNotMuted(chat);
    requireNotSystem(message);
    if (pinned === (message.pinned_at !== null)) return message;
    if (pinned) requireOpen(chat);
    else await requireMayRemove(tx.db, chat);
    if (pinned && (await loadPins(tx.db, chat.id, 0)).length >= MAX_PINS) {
      refuse('too_many_pins', `A chat holds ${MAX_PINS} pinned messages.`, { limit: MAX_PINS });
    }
    return changeMessage(tx, message, { pinned_at: pinned ? new Date() : null });
  });
}

function loadPins(db: Db, chat_id: number, after: number): Promise<Message[]> {
  return db
    .selectFrom('messages')
    .select(MESSAGE)
    .where('chat_id', '=', chat_id)
    .where('seq', '>', after)
    .where('pinned_at', 'is not', null)
    .where(isUnexpired)
    .orderBy('seq', 'desc')
    .execute();
}
