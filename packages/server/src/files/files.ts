import { sql, type RawBuilder, type Selectable } from 'kysely';
import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';
import { brokenForeignKey } from '../db/errors.ts';
import type { Tables } from '../db/tables.ts';
import type { Attachment } from '../shared/models.ts';
import type { FilesDeps } from './deps.ts';

const ABANDONED_MS = 24 * 3600_000;

type FileRow = Selectable<Tables['files']>;

/** The ids of the files that are held by messages which the user can see. */
export function filesSeenBy(user_id: number): RawBuilder<number> {
  return sql`select file_id from message_files join members using (chat_id)
    where user_id = ${user_id} and (select member_count > 0 from chats where id = members.chat_id)
      and (cleared_seq = 0 or cleared_seq < (select seq from messages where id = message_id))`;
}

/** Files in the order asked for. Each must be the user's own upload, or be held by a message that they can see. */
export async function accessFiles(db: Db, user_id: number, ids: number[]): Promise<FileRow[]> {
  const rows = await db
    .selectFrom('files')
    .selectAll()
    .where('id', 'in', ids)
    .where(sql<boolean>`(uploader = ${user_id} or exists (${filesSeenBy(user_id)} and file_id = files.id))`)
    .execute();
  return [...new Set(ids)].map((id) => rows.find((row) => row.id === id) ?? noSuchFile());
}

export function toAttachment(file: FileRow): Attachment {
  const { id, name, size, mime, kind, width, height, duration, waveform } = file;
  const url = `/api/files/${id}`;
  const thumbnail_url = file.thumbnail_key && `${url}/thumbnail`;
  return { id, url, name, size, mime, kind, width, height, thumbnail_url, duration, waveform };
}

/** Removes those of these files that no message holds. Without ids: every such file over a day old. */
export async function collectFiles(deps: FilesDeps, ids?: number[]): Promise<void> {
  if (ids?.length === 0) return;
  const removed = await deps.db
    .deleteFrom('files')
    .where(
      ids
        ? sql<boolean>`id = any(${ids})`
        : sql<boolean>`created_at <= ${new Date(Date.now() - ABANDONED_MS)}`,
    )
    .where(sql<boolean>`not exists (select from message_files where file_id = files.id)`)
    .returning(['key', 'thumbnail_key'])
    .execute()
    .catch((error: unknown) => {
      // A send took one up just now. The next sweep gets the others.
      if (brokenForeignKey(error)) return [];
      throw error;
    });
  for (const file of removed)
    await Promise.all([deps.storage.remove(file.key), deps.storage.remove(file.thumbnail_key)]);
}

export function noSuchFile(): never {
  return refuse('file_not_found', 'There is no such file.');
}
