import { anyOf, isUnexpired } from '../db/expressions.ts';
import { expressionBuilder, type SelectQueryBuilder, type Selectable } from 'kysely';
import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';
import { brokenForeignKey } from '../db/errors.ts';
import type { Tables } from '../db/tables.ts';
import type { Attachment } from '../shared/models.ts';
import type { FilesDeps } from './deps.ts';

const ABANDONED_MS = 24 * 3600_000;

export type FileRow = Selectable<Tables['files']>;

/** The ids of the files that are held by messages which the user can see. */
export function filesSeenBy(
  user_id: number,
): SelectQueryBuilder<Tables, 'files' | 'message_files' | 'members', { file_id: number }> {
  const eb = expressionBuilder<Tables, 'files' | 'message_files' | 'members'>();
  const memberCount = eb
    .selectFrom('chats')
    .select('member_count')
    .whereRef('chats.id', '=', 'members.chat_id');
  const messageSeq = eb
    .selectFrom('messages')
    .select('seq')
    .whereRef('messages.id', '=', 'message_id')
    .where(isUnexpired);
  return expressionBuilder<Tables, 'files'>()
    .selectFrom('message_files')
    .innerJoin('members', 'members.chat_id', 'message_files.chat_id')
    .select('file_id')
    .where('user_id', '=', user_id)
    .where(memberCount, '>', 0)
    .where('cleared_seq', '<', messageSeq);
}

const messagesOfFile = expressionBuilder<Tables, 'files'>()
  .selectFrom('message_files')
  .select('file_id')
  .whereRef('file_id', '=', 'files.id');

const reportsOfFile = expressionBuilder<Tables, 'files'>()
  .selectFrom('report_files')
  .select('file_id')
  .whereRef('file_id', '=', 'files.id');

/**
 * Files in the order asked for. Each must be the user's own upload, or be held by a message that they can see.
 * The server's admins also get those that were reported.
 */
export async function accessFiles(db: Db, user_id: number, ids: number[]): Promise<FileRow[]> {
  const asAdmin = db
    .selectFrom('users')
    .select('users.id')
    .where('users.id', '=', user_id)
    .where('role', '=', 'admin');
  const rows = await db
    .selectFrom('files')
    .selectAll()
    .where('id', 'in', ids)
    .where((eb) =>
      eb.or([
        // Or a file that only a report still holds would tell its uploader of the report.
        eb('uploader', '=', user_id).and(
          eb.or([eb.exists(messagesOfFile), eb.not(eb.exists(reportsOfFile))]),
        ),
        eb.exists(filesSeenBy(user_id).whereRef('file_id', '=', 'files.id')),
        eb.and([eb.exists(reportsOfFile), eb.exists(asAdmin)]),
      ]),
    )
    .execute();
  return [...new Set(ids)].map((id) => rows.find((row) => row.id === id) ?? noSuchFile());
}

export function toAttachment(file: FileRow): Attachment {
  const { id, name, size, mime, kind, width, height, duration, waveform } = file;
  const url = `/api/files/${id}`;
  const thumbnail_url = file.thumbnail_key && `${url}/thumbnail`;
  const { placeholder, backdrop, animated, codec } = file;
  return {
    ...{ id, url, name, size, mime, kind, width, height, thumbnail_url, duration, waveform },
    ...(placeholder && { placeholder }),
    ...(backdrop && { backdrop }),
    ...(animated && { animated }),
    ...(codec && { codec }),
  };
}

/** Removes those of these files that no message or report holds. Without ids: every such file over a day old. */
export async function collectFiles(deps: Pick<FilesDeps, 'db' | 'storage'>, ids?: number[]): Promise<void> {
  if (ids?.length === 0) return;
  const removed = await deps.db
    .deleteFrom('files')
    .where((eb) =>
      ids ? eb('id', '=', anyOf(ids)) : eb('created_at', '<=', new Date(Date.now() - ABANDONED_MS)),
    )
    .where((eb) => eb.not(eb.exists(messagesOfFile)))
    .where((eb) => eb.not(eb.exists(reportsOfFile)))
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

/** A user's files, and the room that is set aside for those still arriving. */
export async function usedBytes(db: Db, user_id: number, exceptUpload?: string): Promise<number> {
  const arriving = db
    .selectFrom('uploads')
    .select('size')
    .where('uploader', '=', user_id)
    .where('file_id', 'is', null)
    .where('id', 'is distinct from', exceptUpload ?? null);
  const sizes = db.selectFrom('files').select('size').where('uploader', '=', user_id).unionAll(arriving);
  const { bytes } = await db
    .selectFrom(sizes.as('sizes'))
    .select((eb) => eb.cast<number | null>(eb.fn.sum('size'), 'bigint').as('bytes'))
    .executeTakeFirstOrThrow();
  return bytes ?? 0;
}

export function noSuchFile(): never {
  return refuse('file_not_found', 'There is no such file.');
}
