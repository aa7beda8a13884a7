import { requireNotMuted } from '../posting.ts';
import { anyOf } from '../../db/expressions.ts';
import { sql } from 'kysely';
import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import { because } from '../../api/fields.ts';
import { rest, router } from '../../api/trpc.ts';
import type { Tx } from '../../events/transact.ts';
import { MAX_IDS_PER_CALL } from '../../shared/limits.ts';
import { id, Message, ok, Ok } from '../../shared/models.ts';
import {
  accessChat,
  accessMessage,
  lockChat,
  requireMayRemove,
  requireOpen,
  requireNotSystem,
  type Access,
} from '../access.ts';
import { changeMessage } from '../changes.ts';
import { procedure } from './deps.ts';

const MAX_EMOJI = 20;
const NAMED_USERS = 50;

const EMOJI = new RegExp('^\\p{RGI_Emoji}$', 'v');

/** Keyboards differ on the variation selector, so "❤" and "❤️" are made the same reaction. */
function qualify(typed: string): string {
  const bare = typed.trim().replaceAll('\ufe0f', '');
  const full = bare.replace(/(?!\p{Emoji_Presentation})\p{Emoji}(?!\p{Emoji_Modifier})/gu, '$&\ufe0f');
  return EMOJI.test(full) ? full : typed;
}

const emoji = z
  .string()
  .max(64)
  .overwrite(qualify)
  .refine((text) => EMOJI.test(text), because('invalid_emoji', 'must be one emoji'));
const target = z.object({ chat_id: id, message_id: id });

export const reactionsRouter = router({
  add: procedure
    .meta(
      rest('PUT /chats/{chat_id}/messages/{message_id}/reaction', 'React to a message', {
        limit: 'sends',
        refuses: [
          'blocked',
          'chat_not_found',
          'chat_read_only',
          'muted_in_group',
          'message_not_found',
          'system_message',
          'invalid_emoji',
          'too_many_reactions',
        ],
      }),
    )
    .input(target.extend({ emoji }))
    .output(Message)
    .mutation(({ ctx: { deps, me }, input }) =>
      deps.locks.onChat(input.chat_id, async (tx) => {
        const chat = await lockChat(tx, me, input.chat_id);
        const message = await accessMessage(tx.db, chat, input.message_id);
        requireOpen(chat);
        requireNotMuted(chat);
        requireNotSystem(message);
        const distinct = new Set([input.emoji, ...message.reactions.map((reaction) => reaction.emoji)]);
        if (distinct.size > MAX_EMOJI) {
          refuse('too_many_reactions', `A message holds ${MAX_EMOJI} different reactions.`, {
            limit: MAX_EMOJI,
          });
        }
        const added = await tx.db
          .insertInto('reactions')
          .values({ message_id: message.id, user_id: me, emoji: input.emoji, created_at: new Date() })
          .onConflict((conflict) => conflict.doNothing())
          .returning('emoji')
          .executeTakeFirst();
        return added ? recount(tx, chat, message) : message;
      }),
    ),

  remove: procedure
    .meta(
      rest(
        'DELETE /chats/{chat_id}/messages/{message_id}/reaction',
        'Take back a reaction, or all of yours',
        { limit: 'sends', refuses: ['blocked', 'chat_not_found', 'message_not_found', 'invalid_emoji'] },
      ),
    )
    .input(target.extend({ emoji: emoji.optional() }))
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input }) =>
      deps.locks.onChat(input.chat_id, async (tx) => {
        const chat = await lockChat(tx, me, input.chat_id);
        const message = await accessMessage(tx.db, chat, input.message_id);
        await requireMayRemove(tx.db, chat);
        const mine = tx.db
          .deleteFrom('reactions')
          .where('message_id', '=', message.id)
          .where('user_id', '=', me);
        const removed = await (input.emoji ? mine.where('emoji', '=', input.emoji) : mine)
          .returning('emoji')
          .execute();
        if (removed.length > 0) await recount(tx, chat, message);
        return ok;
      }),
    ),

  mine: procedure
    .meta(
      rest(
        'GET /chats/{chat_id}/reactions',
        'Your own reactions to some messages, for where user_ids leaves you out',
        { refuses: ['chat_not_found'] },
      ),
    )
    .input(z.object({ chat_id: id, message_ids: z.array(id).max(MAX_IDS_PER_CALL) }))
    .output(z.object({ items: z.array(z.object({ message_id: id, emoji: z.string() })) }))
    .query(async ({ ctx: { deps, me }, input }) => {
      const chat = await accessChat(deps.db, me, input.chat_id);
      const items = await deps.db
        .selectFrom('reactions')
        .innerJoin('messages', 'messages.id', 'message_id')
        .select(['message_id', 'emoji'])
        .where('message_id', '=', anyOf(input.message_ids))
        .where('chat_id', '=', chat.id)
        .where('seq', '>', chat.cleared_seq)
        .where('user_id', '=', me)
        .execute();
      return { items };
    }),
});

/** The totals are kept on the message, so that they travel with it. A channel's subscribers are not named. */
async function recount(tx: Tx, chat: Access, message: Message): Promise<Message> {
  const named = chat.type === 'channel' ? 0 : NAMED_USERS;
  // Kysely cannot slice an array.
  const firstUsers = sql<number[]>`(array_agg(user_id order by created_at, user_id))[1:${named}]`;
  const rows = await tx.db
    .selectFrom('reactions')
    .select(({ fn }) => ['emoji', fn.countAll().as('count'), firstUsers.as('user_ids')])
    .where('message_id', '=', message.id)
    .groupBy('emoji')
    .orderBy(({ fn }) => fn.min('created_at'))
    .orderBy('emoji')
    .execute();
  return changeMessage(tx, message, { reactions: JSON.stringify(rows) });
}
