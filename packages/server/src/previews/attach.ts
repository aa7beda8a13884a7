import { changeMessage } from '../chats/changes.ts';
import type { Db } from '../db/connect.ts';
import { collectFiles } from '../files/files.ts';
import { previewedLink } from '../shared/formatting/previewed.ts';
import type { Preview } from '../shared/models.ts';
import type { PreviewerDeps } from './deps.ts';
import { lookAt } from './look.ts';
import { storePicture } from './picture.ts';

export interface PreviewJob {
  message_id: number;
  /** The message that it is a forward of. */
  original_id?: number;
}

interface Wanting {
  id: number;
  chat_id: number;
  sender: number;
  link: string;
}

interface Made {
  preview: Preview;
  file_id: number | undefined;
}

/** Gives a message its preview, as a later version. A repeat finds nothing to do. */
export async function attachPreview(
  deps: PreviewerDeps,
  job: PreviewJob,
  signal: AbortSignal,
): Promise<void> {
  const message = await loadWanting(deps.db, job.message_id);
  if (!message) return;
  const made = await (job.original_id ? copy(deps.db, job.original_id) : make(deps, message, signal));
  if (!made) return;
  const { preview, file_id } = made;
  const { id, chat_id } = message;
  try {
    await deps.locks.onChat(chat_id, async (tx) => {
      await tx.db.selectFrom('chats').select('id').where('id', '=', chat_id).forNoKeyUpdate().execute();
      // Asked again: during the fetch it may have been edited or deleted, or its preview removed.
      if ((await loadWanting(tx.db, id))?.link !== preview.url) return;
      if (file_id)
        await tx.db.insertInto('message_files').values({ message_id: id, chat_id, file_id }).execute();
      await changeMessage(tx, message, { preview: JSON.stringify(preview) });
    });
  } finally {
    if (file_id) await collectFiles(deps, [file_id]);
  }
}

/** The message, if it has a link that still lacks its preview, and its chat and its sender still exist. */
async function loadWanting(db: Db, message_id: number): Promise<Wanting | undefined> {
  const message = await db
    .selectFrom('messages')
    .innerJoin('users', 'users.id', 'sender')
    .innerJoin('chats', 'chats.id', 'chat_id')
    .select(['messages.id', 'chat_id', 'sender', 'content', 'formatted'])
    .where('messages.id', '=', message_id)
    .where('preview', 'is', null)
    .where('preview_removed', '=', false)
    .where('users.deleted', '=', false)
    .where('member_count', '>', 0)
    .executeTakeFirst();
  const link = message && previewedLink(message.formatted);
  return link ? { ...message, link } : undefined;
}

async function make(
  deps: PreviewerDeps,
  { link, sender }: Wanting,
  signal: AbortSignal,
): Promise<Made | undefined> {
  const look = await lookAt(deps, link, signal);
  if (!look) return undefined;
  const { title, description, picture } = look;
  const file_id = picture && (await storePicture(deps, sender, picture));
  if (!title && !description && !file_id) return undefined;
  return {
    preview: { url: link, title, description, image: file_id ? `/api/files/${file_id}` : null },
    file_id,
  };
}

async function copy(db: Db, original_id: number): Promise<Made | undefined> {
  const original = await db
    .selectFrom('messages')
    .select('preview')
    .where('id', '=', original_id)
    .executeTakeFirst();
  const preview = original?.preview;
  if (!preview) return undefined;
  return { preview, file_id: preview.image ? Number(preview.image.split('/').at(-1)) : undefined };
}
