import { z } from 'zod';
import type { Context } from '../../api/context.ts';
import { refuse } from '../../api/errors.ts';
import { rest, type SignedIn } from '../../api/trpc.ts';
import { accessFiles, toAttachment } from '../../files/files.ts';
import { fits, isBlank } from '../../shared/characters.ts';
import { MAX_FILES_PER_MESSAGE } from '../../shared/limits.ts';
import { id, type Message } from '../../shared/models.ts';
import { accessChat, accessMessage } from '../access.ts';
import { entitiesField } from '../formatting/entities.ts';
import { formatMessage } from '../formatting/format.ts';
import { procedure, type MessagesDeps } from './deps.ts';
import { link_preview } from './previews.ts';
import type { Draft } from './writer.ts';

export const client_id = z
  .string()
  .max(64)
  .nullish()
  .describe('Makes a retry harmless: it returns the first message.');
export const sending = { creates: 'maybe', limit: 'sends' } as const;

const SendInput = z.object({
  chat_id: id,
  content: z.string().optional().describe('May be blank with an attachment.'),
  entities: entitiesField,
  link_preview,
  client_id,
  reply_to: id.nullish(),
  attachment_ids: z.array(id).max(MAX_FILES_PER_MESSAGE).optional(),
});

/** `messages.send` up to its input. The router finishes it. */
export const sendProcedure = procedure
  .meta(
    rest('POST /chats/{chat_id}/messages', 'Send a message', {
      ...sending,
      refuses: [
        'missing_field',
        'blocked',
        'chat_not_found',
        'chat_read_only',
        'muted_in_group',
        'media_not_allowed',
        'slow_mode',
        'message_blank',
        'message_too_long',
        'message_not_found',
        'file_not_found',
      ],
    }),
  )
  .input(SendInput);

export async function send(
  ctx: Context<MessagesDeps> & SignedIn,
  {
    chat_id,
    content,
    entities,
    link_preview,
    client_id,
    reply_to = null,
    attachment_ids = [],
  }: z.infer<typeof SendInput>,
): Promise<Message> {
  const { deps, me } = ctx;
  checkContent(ctx, content, attachment_ids);
  const formatted = await formatMessage(deps.db, content ?? '', entities);
  // A reply to a message that was deleted meanwhile still goes.
  if (reply_to) {
    const chat = await accessChat(deps.db, me, chat_id);
    await accessMessage(deps.db, chat, reply_to, { orTombstone: true });
  }
  const files = attachment_ids.length > 0 ? await accessFiles(deps.db, me, attachment_ids) : [];
  const draft = {
    chat_id,
    sender: me,
    content: content ?? '',
    formatted,
    client_id: client_id || null,
    reply_to,
    forwarded_from: null,
    attachments: files.map(toAttachment),
  };
  return store(ctx, draft, link_preview !== false);
}

/** A forward gives its `original`, whose link preview it takes. */
export async function store(
  ctx: Context<MessagesDeps>,
  draft: Draft,
  previewed: boolean,
  original?: Message,
): Promise<Message> {
  const { message, repeated } = await ctx.deps.writer.send(draft);
  if (repeated) ctx.reply?.existing();
  else if (previewed && message.formatted) ctx.deps.previews.request(message, original);
  return message;
}

export function checkContent(
  ctx: Context<MessagesDeps>,
  content: string | undefined,
  attachments: unknown[],
): void {
  if (content === undefined && attachments.length === 0)
    refuse('missing_field', 'content is required.', { field: 'content' });
  const limit = ctx.deps.settings.now.message_max_length;
  if (!fits(content ?? '', limit)) {
    refuse('message_too_long', `content is longer than ${limit} characters.`, { field: 'content', limit });
  }
  if (isBlank(content ?? '') && attachments.length === 0)
    refuse('message_blank', 'content must not be blank.', { field: 'content' });
}
