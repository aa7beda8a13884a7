import { z } from 'zod';
import type { Context } from '../context.ts';
import { transact } from '../db/transact.ts';
import { refuse } from '../errors.ts';
import { exactlyOne } from '../fields.ts';
import { id, Message, ok, Ok, seq } from '../models.ts';
import { pageOf, paging } from '../pages.ts';
import { fits, isBlank } from '../text.ts';
import { procedure, rest, router } from '../trpc.ts';
import { accessChat, accessMessage, lockChat } from './access.ts';
import { changeMessage } from './changes.ts';
import { loadHistory } from './history.ts';
import { openDirectChat } from './membership.ts';
import type { Draft } from './writer.ts';

const client_id = z
  .string()
  .max(64)
  .nullish()
  .describe('Makes a retry harmless: it returns the first message.');
const sending = { creates: 'maybe', limit: 'sends' } as const;

export const messagesRouter = router({
  send: procedure
    .meta(rest('POST /chats/{chat_id}/messages', 'Send a message', sending))
    .input(z.object({ chat_id: id, content: z.string(), client_id }))
    .output(Message)
    .mutation(({ ctx, input: { chat_id, content, client_id } }) => {
      checkContent(ctx, content);
      return store(ctx, {
        chat_id,
        sender: ctx.me,
        content,
        client_id: client_id || null,
        forwarded_from: null,
      });
    }),

  list: procedure
    .meta(rest('GET /chats/{chat_id}/messages', 'Messages, newest first'))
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
    .query(async ({ ctx: { app, me }, input }) => {
      const chat = await accessChat(app.db, me, input.chat_id);
      const around = input.around && (await accessMessage(app.db, chat, input.around));
      return loadHistory(app.db, chat.id, { ...input, around_seq: around ? around.seq : input.around_seq });
    }),

  delete: procedure
    .meta(rest('DELETE /chats/{chat_id}/messages/{message_id}', 'Delete your message; admins delete any'))
    .input(z.object({ chat_id: id, message_id: id }))
    .output(Ok)
    .mutation(async ({ ctx: { app, me }, input }) => {
      await transact(app, async (tx) => {
        const chat = await lockChat(tx, me, input.chat_id);
        const message = await accessMessage(tx.db, chat, input.message_id);
        if (chat.role === 'member') requireOwn(message, me);
        await changeMessage(tx, message, TOMBSTONE);
      });
      return ok;
    }),

  forward: procedure
    .meta(rest('POST /chats/{chat_id}/messages/{message_id}/forward', 'Forward a message', sending))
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
      const { app, me } = ctx;
      exactlyOne(input, 'to_chat_id', 'to_user_id');
      const original = await accessMessage(
        app.db,
        await accessChat(app.db, me, input.chat_id),
        input.message_id,
      );
      requireWritten(original);
      return store(ctx, {
        chat_id: input.to_chat_id ?? (await openDirectChat(app, me, input.to_user_id ?? me)).id,
        sender: me,
        content: original.content,
        client_id: input.client_id || null,
        forwarded_from: original.forwarded_from ?? original.sender,
      });
    }),
});

const TOMBSTONE = { deleted: true, content: '', forwarded_from: null, action: null };

async function store(ctx: Context, draft: Draft): Promise<Message> {
  const { message, repeated } = await ctx.app.writer.send(draft);
  if (repeated) ctx.reply?.existing();
  return message;
}

function checkContent(ctx: Context, content: string): void {
  const limit = ctx.app.config.MESSAGE_MAX_LENGTH;
  if (!fits(content, limit)) {
    refuse('message_too_long', `content is longer than ${limit} characters.`, { field: 'content', limit });
  }
  if (isBlank(content)) refuse('message_blank', 'content must not be blank.', { field: 'content' });
}

function requireWritten(message: Message): void {
  if (message.system) refuse('system_message', 'That cannot be done to a system message.');
}

function requireOwn(message: Message, me: number): void {
  requireWritten(message);
  if (message.sender !== me) refuse('not_your_message', 'Someone else wrote that message.');
}
