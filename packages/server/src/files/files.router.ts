import { Readable } from 'node:stream';
import { z } from 'zod';
import { shows } from '../accounts/users.ts';
import { refuse } from '../api/errors.ts';
import { rest, router } from '../api/trpc.ts';
import type { Db } from '../db/connect.ts';
import { Attachment, id, ok, Ok } from '../shared/models.ts';
import { acceptFile, fileName, UploadChoices } from './accept.ts';
import { drawFromDataUrl } from './avatars.ts';
import { procedure, publicProcedure } from './deps.ts';
import { accessFiles, collectFiles, noSuchFile, toAttachment, usedBytes, type FileRow } from './files.ts';
import { drawPreview } from './thumbnails.ts';

export const filesRouter = router({
  /** Its input holds a stream, so it is reached only through `POST /api/files`. */
  upload: procedure
    .meta({ limit: 'uploads' })
    .input(UploadChoices.extend({ name: fileName, bytes: z.instanceof(Readable) }))
    .output(Attachment)
    .mutation(({ ctx: { deps, me }, input: { bytes, ...details } }) => acceptFile(deps, me, details, bytes)),

  /** The server decodes no video, so the uploader draws the frame. */
  setPoster: procedure
    .meta(
      rest('PUT /files/{file_id}/poster', 'Give a video of yours its poster, once, before you send it', {
        limit: 'uploads',
        refuses: ['not_your_account', 'file_not_found', 'invalid_image', 'image_too_large'],
      }),
    )
    .input(
      z.object({
        file_id: id,
        image: z
          .string()
          .meta({ format: 'data-url', description: 'A data URL or a multipart file, at most 1 MiB.' }),
      }),
    )
    .output(Attachment)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const file = await accessOwnFile(deps.db, me, input.file_id);
      if (file.kind !== 'video') refuse('invalid_input', 'Only a video has a poster.', { field: 'file_id' });
      const { thumbnail, placeholder } = await drawFromDataUrl(input.image, (open) => drawPreview(open()));
      const thumbnail_key = await deps.storage.put(thumbnail, 'webp');
      const changed = await deps.db
        .updateTable('files')
        .set({ thumbnail_key, placeholder })
        .where('id', '=', file.id)
        .where('thumbnail_key', 'is', null)
        .returningAll()
        .executeTakeFirst();
      if (!changed) await deps.storage.discard(thumbnail_key);
      return toAttachment(changed ?? file);
    }),

  /** Checks that the caller may have a file, and says where its bytes are. */
  locate: procedure.input(z.object({ file_id: id })).query(async ({ ctx: { deps, me }, input }) => {
    const [file = noSuchFile()] = await accessFiles(deps.db, me, [input.file_id]);
    return { ...toAttachment(file), key: file.key, thumbnail_key: file.thumbnail_key };
  }),

  discard: procedure
    .meta(
      rest('DELETE /files/{file_id}', 'Give up an upload of yours; one that a message holds stays', {
        refuses: ['not_your_account', 'file_not_found'],
      }),
    )
    .input(z.object({ file_id: id }))
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const file = await accessOwnFile(deps.db, me, input.file_id);
      await collectFiles(deps, [file.id]);
      return ok;
    }),

  usage: procedure
    .meta(rest('GET /storage', 'How much of your file quota is used'))
    .output(z.object({ used_bytes: z.int(), quota_bytes: z.int() }))
    .query(async ({ ctx: { deps, me } }) => ({
      used_bytes: await usedBytes(deps.db, me),
      quota_bytes: deps.config.FILE_QUOTA_BYTES,
    })),

  /** Checks that the caller may see a user's or group's photo. A signed-out caller sees those shown to everyone. */
  image: publicProcedure
    .input(z.object({ key: z.string().max(100) }))
    .query(async ({ ctx, input: { key } }) => {
      const viewer = await ctx.authenticate().then(
        (session) => session.user_id,
        () => 0,
      );
      const { db } = ctx.deps;
      const users = db
        .selectFrom('users')
        .select('id')
        .where('image', '=', key)
        .where(shows('image', viewer));
      const groups = db
        .selectFrom('chats')
        .innerJoin('members', 'chat_id', 'id')
        .select('id')
        .where('image', '=', key)
        .where('user_id', '=', viewer);
      const publicGroups = db
        .selectFrom('chats')
        .select('id')
        .where('image', '=', key)
        .where('public_name', 'is not', null);
      const rows = await users.unionAll(viewer ? [groups, publicGroups] : groups).execute();
      if (rows.length > 0) return { key };
      const server = await db.selectFrom('server_settings').select('image').executeTakeFirstOrThrow();
      return server.image === key ? { key } : refuse('image_not_found', 'There is no such image.');
    }),
});

async function accessOwnFile(db: Db, user_id: number, file_id: number): Promise<FileRow> {
  const [file] = await accessFiles(db, user_id, [file_id]);
  return file?.uploader === user_id ? file : refuse('not_your_account', 'Someone else uploaded that file.');
}
