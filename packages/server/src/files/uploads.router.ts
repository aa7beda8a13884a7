import { Readable } from 'node:stream';
import type { Selectable } from 'kysely';
import { z } from 'zod';
import { lockQuotas } from '../accounts/users.ts';
import { refuse, Refusal } from '../api/errors.ts';
import { KeyedQueue } from '../api/keyed-queue.ts';
import { rest, router } from '../api/trpc.ts';
import type { Db } from '../db/connect.ts';
import type { Tables } from '../db/tables.ts';
import { Attachment, ok, Ok } from '../shared/models.ts';
import { acceptFile, checkRoom, counted, fileName, makeRoom, UploadChoices } from './accept.ts';
import { procedure, type FilesDeps } from './deps.ts';
import { accessFiles, noSuchFile, toAttachment, usedBytes } from './files.ts';
import type { Storage } from './storage.ts';
import { dropUploads, UPLOAD_IDLE_MS } from './uploads.ts';

const MAX_PARTS = 10_000;

type Upload = Selectable<Tables['uploads']>;

const named = z.object({ upload_id: z.string().max(100) });
const byteCount = z.int().min(0);

/** A repeated call waits for the first, and does not inspect the file again. */
const finishing = new KeyedQueue();

/**
 * Uploads that resume. Each request's bytes are stored as a part and listed in Postgres, so the next request may go
 * to any node, or follow a restart. `/api/uploads` speaks tus over these.
 */
export const uploadsRouter = router({
  create: procedure
    .meta({ limit: 'uploads' })
    .input(UploadChoices.extend({ name: fileName, size: byteCount }))
    .mutation(async ({ ctx: { deps, me }, input: { size, ...details } }) => {
      await makeRoom(deps, me, await usedBytes(deps.db, me), size);
      return deps.locks.onUser(me, async ({ db }) => {
        await lockQuotas(db, me);
        checkRoom(deps.config, await usedBytes(db, me), size);
        return db
          .insertInto('uploads')
          .values({ uploader: me, details: JSON.stringify(details), size, active_at: new Date() })
          .returning('id')
          .executeTakeFirstOrThrow();
      });
    }),

  get: procedure.input(named).query(async ({ ctx: { deps, me }, input }) => {
    const { size, received } = await accessUpload(deps.db, me, input.upload_id);
    return { size, received };
  }),

  /** Its input holds a stream, so it is reached only through tus. */
  append: procedure
    .input(named.extend({ offset: byteCount, bytes: z.instanceof(Readable) }))
    .mutation(async ({ ctx: { deps, me }, input: { upload_id, offset, bytes } }) => {
      const upload = await accessUpload(deps.db, me, upload_id);
      if (upload.received !== offset) wrongOffset();
      if (upload.parts.length >= MAX_PARTS)
        refuse('invalid_input', `An upload takes at most ${MAX_PARTS} requests.`, { limit: MAX_PARTS });
      let received = offset;
      const checked = counted(bytes, (size) => {
        received = offset + size;
        if (received > upload.size) refuse('file_too_large', 'The upload is longer than it declared.');
      });
      const key = await deps.storage.stage(checked, 'part');
      if (received === offset) {
        await deps.storage.discard(key);
        return { received };
      }
      await deps.storage.commit(key);
      // Of two requests for one offset, on any nodes, one counts.
      const added = await deps.db
        .updateTable('uploads')
        .set({ received, parts: [...upload.parts, key], active_at: new Date() })
        .where('id', '=', upload.id)
        .where('received', '=', offset)
        .returning('received')
        .executeTakeFirst();
      if (added) return added;
      await deps.storage.discard(key);
      return wrongOffset();
    }),

  finish: procedure
    .meta(
      rest('POST /uploads/{upload_id}/finish', 'Make a file of a whole tus upload; safe to repeat', {
        refuses: [
          'upload_not_found',
          'wrong_offset',
          'file_not_found',
          'file_too_large',
          'storage_quota_spent',
        ],
      }),
    )
    .input(named)
    .output(Attachment)
    .mutation(({ ctx: { deps, me }, input: { upload_id } }) =>
      finishing.run(`${me} ${upload_id}`, async () => {
        const upload = await accessUpload(deps.db, me, upload_id);
        if (upload.file_id) return loadFile(deps.db, me, upload.file_id);
        if (upload.received < upload.size)
          refuse('wrong_offset', `Only ${upload.received} of the upload's ${upload.size} bytes have come.`);
        try {
          return await join(deps, upload);
        } catch (error) {
          // Another node may have finished it meanwhile.
          const { file_id } = await accessUpload(deps.db, me, upload_id);
          if (file_id) return loadFile(deps.db, me, file_id);
          const isFinal = error instanceof Refusal && ['NOT_FOUND', 'PAYLOAD_TOO_LARGE'].includes(error.code);
          if (isFinal) await dropUploads(deps, (row) => row('id', '=', upload.id));
          throw error;
        }
      }),
    ),

  cancel: procedure
    .input(named)
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const { id } = await accessUpload(deps.db, me, input.upload_id);
      await dropUploads(deps, (row) => row('id', '=', id));
      return ok;
    }),
});

async function accessUpload(db: Db, user_id: number, id: string): Promise<Upload> {
  if (!z.guid().safeParse(id).success) noSuchUpload();
  const upload = await db
    .selectFrom('uploads')
    .selectAll()
    .where('id', '=', id)
    .where('uploader', '=', user_id)
    .where('active_at', '>', new Date(Date.now() - UPLOAD_IDLE_MS))
    .executeTakeFirst();
  return upload ?? noSuchUpload();
}

async function join(deps: FilesDeps, { id, uploader, details, parts }: Upload): Promise<Attachment> {
  const file = await acceptFile(deps, uploader, details, readParts(deps.storage, parts), {
    upload_id: id,
    async onAdded(db, file_id) {
      const unfinished = db.updateTable('uploads').where('id', '=', id).where('file_id', 'is', null);
      if (!(await unfinished.set({ file_id }).returning('id').executeTakeFirst())) noSuchUpload();
    },
  });
  // They stay listed until they are gone, so that the sweep finds what a crash leaves.
  for (const key of parts) await deps.storage.remove(key);
  await deps.db.updateTable('uploads').set({ parts: [] }).where('id', '=', id).execute();
  return file;
}

async function* readParts(storage: Storage, keys: string[]): AsyncGenerator<Buffer> {
  for (const key of keys) yield* (await storage.read(key)) ?? noSuchUpload();
}

async function loadFile(db: Db, user_id: number, file_id: number): Promise<Attachment> {
  const [file = noSuchFile()] = await accessFiles(db, user_id, [file_id]);
  return toAttachment(file);
}

function noSuchUpload(): never {
  return refuse('upload_not_found', 'There is no such upload. It may have expired: start it again.');
}

function wrongOffset(): never {
  return refuse('wrong_offset', 'The upload is at another offset. Ask where it is, and go on from there.');
}
