import { z } from 'zod';
import { rest } from '../../api/trpc.ts';
import type { Db } from '../../db/connect.ts';
import { collectFiles } from '../../files/files.ts';
import { id, Message } from '../../shared/models.ts';
import { accessMessage, lockChat, requireMayRemove, requireOwn } from '../access.ts';
import { changeMessage } from '../changes.ts';
import { procedure } from '../deps.ts';

export interface Previews {
  /** Returns at once. A forward names its original, whose preview it takes. */
  request(message: Message, original?: Message): void;
}

export const link_preview = z.boolean().nullish().describe('False leaves the link without a preview.');

export const removePreview = procedure
  .meta(
    rest(
      'DELETE /chats/{chat_id}/messages/{message_id}/preview',
      "Remove the preview of your message's link",
      {
        limit: 'sends',
        refuses: ['blocked', 'chat_not_found', 'message_not_found', 'not_your_message', 'system_message'],
      },
    ),
  )
  .input(z.object({ chat_id: id, message_id: id }))
  .output(Message)
  .mutation(async ({ ctx: { deps, me }, input }) => {
    const { changed, released } = await deps.locks.onChat(input.chat_id, async (tx) => {
      const chat = await lockChat(tx, me, input.chat_id);
      const message = await accessMessage(tx.db, chat, input.message_id);
      requireOwn(message, me);
      await requireMayRemove(tx.db, chat);
      await markPreviewRemoved(tx.db, message, true);
      return {
        changed: message.preview ? await changeMessage(tx, message, { preview: null }) : message,
        released: await releasePicture(tx.db, message),
      };
    });
    await collectFiles(deps, released);
    return changed;
  });

/** Readers see nothing of this, so it makes no new version. */
export async function markPreviewRemoved(db: Db, message: Message, preview_removed: boolean): Promise<void> {
  await db.updateTable('messages').set({ preview_removed }).where('id', '=', message.id).execute();
}

/**
 * Lets go of a preview's picture, the one file that a message holds without its being attached.
 * Returns the ids to pass to `collectFiles` after the commit.
 */
export async function releasePicture(db: Db, message: Message): Promise<number[]> {
  if (!message.preview?.image) return [];
  const attached = message.attachments.map((file) => file.id);
  const released = await db
    .deleteFrom('message_files')
    .where('message_id', '=', message.id)
    .$if(attached.length > 0, (query) => query.where('file_id', 'not in', attached))
    .returning('file_id')
    .execute();
  return released.map(({ file_id }) => file_id);
}
