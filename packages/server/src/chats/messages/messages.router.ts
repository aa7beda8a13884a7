import { requireMayPost } from '../posting.ts';
import { deleteMessages } from './deletion.ts';
import { asTombstone } from '../../shared/messages.ts';
import { isDeepStrictEqual } from 'node:util';
import { entitiesField } from '../formatting/entities.ts';
import { formatMessage, storedFormat } from '../formatting/format.ts';
import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import { exactlyOne } from '../../api/fields.ts';
import { pageOf, paging } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import { collectFiles } from '../../files/files.ts';
import { MAX_IDS_PER_CALL } from '../../shared/limits.ts';
import { id, Message, ok, Ok, seq } from '../../shared/models.ts';
import { roleMayDeleteAny } from '../../shared/rights.ts';
import {
  accessChat,
  accessMessage,
  lockChat,
  requireAdmin,
  requireMayRemove,
  requireOpen,
  requireOwn,
  requireNotSystem,
} from '../access.ts';
import { changeMessage } from '../changes.ts';
import { MESSAGE } from '../columns.ts';
import { loadHistory } from '../history.ts';
import { openDirectChat } from '../membership.ts';
import { indexedWords } from '../search/words.ts';
import { unlessExpired } from '../tombstones.ts';
import { procedure } from './deps.ts';
import { link_preview, markPreviewRemoved, releasePicture, removePreview } from './previews.ts';
import { previewedLink } from '../../shared/formatting/previewed.ts';
import { checkContent, client_id, send, sending, sendProcedure, store } from './send.ts';

const procedures = {
  send: sendProcedure.output(Message).mutation(({ ctx, input }) => send(ctx, input)),

  getMany: procedure
    .meta(
      rest('GET /chats/{chat_id}/messages/batch', 'Up to 200 messages or tombstones, such as those quoted', {
        refuses: ['chat_not_found'],
      }),
    )
    .input(z.object({ chat_id: id, ids: z.array(id).min(1).max(MAX_IDS_PER_CALL) }))
    .output(z.object({ items: z.array(Message) }))
    .query(async ({ ctx: { deps, me }, input }) => {
      const chat = await accessChat(deps.db, me, input.chat_id);
      const messages = await deps.db
        .selectFrom('messages')
        .select(MESSAGE)
        .where('chat_id', '=', chat.id)
        .where('id', 'in', input.ids)
        .execute();
      return {
        items: messages.map((message) =>
          message.seq > chat.cleared_seq ? unlessExpired(message) : asTombstone(message),
        ),
      };
    }),

  edit: procedure
    .meta(
      rest('PATCH /chats/{chat_id}/messages/{message_id}', 'Edit your message', {
        limit: 'sends',
        refuses: [
          'blocked',
          'chat_not_found',
          'chat_read_only',
          'admin_required',
          'muted_in_group',
          'message_blank',
          'message_too_long',
          'message_not_found',
          'not_your_message',
          'system_message',
          'forwarded_message',
        ],
      }),
    )
    .input(
      z.object({ chat_id: id, message_id: id, content: z.string(), entities: entitiesField, link_preview }),
    )
    .output(Message)
    .mutation(async ({ ctx, input: { chat_id, message_id, content, entities, link_preview } }) => {
      const { deps, me } = ctx;
      const { edited, released, wantsPreview } = await deps.locks.onChat(chat_id, async (tx) => {
        const chat = await lockChat(tx, me, chat_id);
        const message = await accessMessage(tx.db, chat, message_id);
        requireOwn(message, me);
        requireOpen(chat);
        if (chat.type === 'channel') requireAdmin(chat);
        if (chat.type === 'group') await requireMayPost(tx.db, chat);
        if (message.forwarded_from)
          refuse('forwarded_message', "A forwarded message is its first author's words.");
        if (content !== message.content) checkContent(ctx, content, message.attachments);
        const formatted = await formatMessage(tx.db, content, entities);
        const isSame = content === message.content && isDeepStrictEqual(formatted, message.formatted);
        const hasNewLink = previewedLink(formatted) !== previewedLink(message.formatted);
        const dropsPreview = hasNewLink || link_preview === false;
        const wantsPreview = link_preview ?? hasNewLink;
        if (dropsPreview || wantsPreview) await markPreviewRemoved(tx.db, message, !wantsPreview);

        const changes = {
          ...(dropsPreview && message.preview && { preview: null }),
          ...(!isSame && {
            content,
            formatted: storedFormat(formatted),
            words: indexedWords(chat_id, { ...message, content, formatted }),
            edited_at: new Date(),
          }),
        };
        return {
          edited: Object.keys(changes).length > 0 ? await changeMessage(tx, message, changes) : message,
          released: dropsPreview ? await releasePicture(tx.db, message) : [],
          wantsPreview,
        };
      });
      if (wantsPreview && !edited.preview) deps.previews.request(edited);
      await collectFiles(deps, released);
      return edited;
    }),

  removePreview,

  list: procedure
    .meta(
      rest('GET /chats/{chat_id}/messages', 'Messages, newest first', {
        refuses: ['chat_not_found', 'message_not_found'],
      }),
    )
    .input(
      z.object({
        chat_id: id,
        ...paging,
        around: id.optional().describe('Jumps to the page around this message.'),
        around_seq: seq.optional().describe('Jumps to the page around this place in the chat.'),
      }),
    )
    .output(
      pageOf(Message).extend({ prev_cursor: z.string().nullable().describe('Leads to newer messages.') }),
    )
    .query(async ({ ctx: { deps, me }, input }) => {
      const chat = await accessChat(deps.db, me, input.chat_id);
      const around = input.around && (await accessMessage(deps.db, chat, input.around));
      return loadHistory(deps.db, chat, { ...input, around_seq: around ? around.seq : input.around_seq });
    }),

  delete: procedure
    .meta(
      rest('DELETE /chats/{chat_id}/messages/{message_id}', 'Delete your message; admins delete any', {
        refuses: ['blocked', 'chat_not_found', 'message_not_found', 'not_your_message', 'system_message'],
      }),
    )
    .input(z.object({ chat_id: id, message_id: id }))
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const files = await deps.locks.onChat(input.chat_id, async (tx) => {
        const chat = await lockChat(tx, me, input.chat_id);
        const message = await accessMessage(tx.db, chat, input.message_id);
        if (!roleMayDeleteAny(chat)) requireOwn(message, me);
        await requireMayRemove(tx.db, chat);
        return deleteMessages(tx, chat.id, [message.id]);
      });
      await collectFiles(deps, files);
      return ok;
    }),

  forward: procedure
    .meta(
      rest('POST /chats/{chat_id}/messages/{message_id}/forward', 'Forward a message', {
        ...sending,
        refuses: [
          'missing_field',
          'user_not_found',
          'blocked',
          'chat_not_found',
          'chat_read_only',
          'group_full',
          'muted_in_group',
          'media_not_allowed',
          'slow_mode',
          'too_many_strangers',
          'message_not_found',
          'system_message',
          'file_not_found',
        ],
      }),
    )
    .input(
      z.object({
        chat_id: id,
        message_id: id,
        to_chat_id: id.optional(),
        to_user_id: id.optional(),
        client_id,
      }),
    )
    .output(Message)
    .mutation(async ({ ctx, input }) => {
      const { deps, me } = ctx;
      exactlyOne(input, 'to_chat_id', 'to_user_id');
      const source = await accessChat(deps.db, me, input.chat_id);
      const original = await accessMessage(deps.db, source, input.message_id);
      requireNotSystem(original);
      const draft = {
        chat_id: input.to_chat_id ?? (await openDirectChat(deps, me, input.to_user_id ?? me)).id,
        sender: me,
        content: original.content,
        formatted: original.formatted,
        client_id: input.client_id || null,
        reply_to: null,
        forwarded_from: original.forwarded_from ?? original.sender,
        attachments: original.attachments,
      };
      return store(ctx, draft, true, original);
    }),
};

export const messagesRouter = router(procedures);

/**
 * The same, but a send's reply skips the output check, a costly step in tRPC. The reply is the very message that
 * the socket also delivers as an event, so it is encoded only once.
 */
export const socketMessagesRouter = router({
  ...procedures,
  send: sendProcedure.mutation(({ ctx, input }) => send(ctx, input)),
});
