import { Readable } from 'node:stream';
import { z } from 'zod';
import { lockQuotas, shows } from '../accounts/users.ts';
import { refuse } from '../api/errors.ts';
import { rest, router } from '../api/trpc.ts';
import type { Config } from '../config/config.ts';
import { Attachment, id, ok, Ok } from '../shared/models.ts';
import { procedure, publicProcedure } from './deps.ts';
import { accessFiles, collectFiles, noSuchFile, toAttachment, usedBytes } from './files.ts';
import { inspect } from './inspect.ts';

export const VoiceNote = z.object({
  duration: z
    .number()
    .min(0)
    .max(86_400)
    .optional()
    .describe('In seconds. Giving it makes a recording a voice note.'),
  waveform: z
    .array(z.int().min(0).max(255))
    .max(128)
    .optional()
    .describe('Loudness over time, from 0 to 255.'),
});

/** Without a path, control characters, or marks that could make "gpj.exe" read as "exe.jpg". */
const fileName = z
  .string()
  .overwrite((name) => name.replace(/^.*[/\\]|[\p{Cc}\u202a-\u202e\u2066-\u2069]/gsu, '').trim() || 'file')
  .max(255);

export const filesRouter = router({
  /** Its input holds a stream, so it is reached only through `POST /api/files`. */
  upload: procedure
    .meta({ limit: 'uploads' })
    .input(VoiceNote.extend({ name: fileName, bytes: z.instanceof(Readable) }))
    .output(Attachment)
    .mutation(async ({ ctx: { deps, me }, input: { name, bytes, duration, waveform } }) => {
      const { storage, config } = deps;
      const usedBefore = await usedBytes(deps.db, me);
      const unused = new Set<string | null>();
      const keep = (key: string): string => (unused.add(key), key);
      try {
        const key = keep(
          await storage.stage(
            counted(bytes, (size) => checkRoom(config, usedBefore, size)),
            'bin',
          ),
        );
        const file = await inspect(storage, key, duration !== undefined, keep);
        for (const made of [file.key, file.thumbnail_key]) await storage.commit(made);
        const row = await deps.locks.onUser(me, async ({ db }) => {
          // One of a user's uploads at a time passes this point, so that together they cannot exceed the quota.
          await lockQuotas(db, me);
          checkRoom(config, await usedBytes(db, me), file.size);
          const sound = file.kind === 'voice' && { duration, waveform };
          const values = { ...file, ...sound, name, uploader: me, created_at: new Date() };
          return db.insertInto('files').values(values).returningAll().executeTakeFirstOrThrow();
        });
        unused.delete(row.key);
        unused.delete(row.thumbnail_key);
        return toAttachment(row);
      } finally {
        await Promise.all([...unused].map((key) => storage.discard(key)));
      }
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
      const [file] = await accessFiles(deps.db, me, [input.file_id]);
      if (file?.uploader !== me) refuse('not_your_account', 'Someone else uploaded that file.');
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
      const rows = await users.unionAll(groups).execute();
      return rows.length > 0 ? { key } : refuse('image_not_found', 'There is no such image.');
    }),
});

function checkRoom(
  { FILE_MAX_BYTES: most, FILE_QUOTA_BYTES: quota }: Config,
  used: number,
  size: number,
): void {
  if (size > most)
    refuse('file_too_large', `file is larger than ${most} bytes.`, { field: 'file', limit: most });
  if (used + size > quota) {
    refuse('storage_quota_spent', `Your files would take more than your ${quota} bytes.`, {
      field: 'file',
      limit: quota,
    });
  }
}

async function* counted(bytes: AsyncIterable<Buffer>, check: (size: number) => void): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of bytes) {
    check((size += chunk.length));
    yield chunk;
  }
}
