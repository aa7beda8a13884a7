import { z } from 'zod';
import { lockQuotas } from '../accounts/users.ts';
import { refuse } from '../api/errors.ts';
import type { Config } from '../config/config.ts';
import type { Db } from '../db/connect.ts';
import type { FileDetails } from '../db/tables/file.ts';
import type { Attachment } from '../shared/models.ts';
import type { FilesDeps } from './deps.ts';
import { toAttachment, usedBytes } from './files.ts';
import { inspect } from './inspect.ts';
import { dropStalledUploads } from './uploads.ts';

export const UploadChoices = z.object({
  as_file: z
    .boolean()
    .optional()
    .describe('Makes it a download, in its own format. It still loses its location.'),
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
export const fileName = z
  .string()
  .overwrite((name) => name.replace(/^.*[/\\]|[\p{Cc}\u202a-\u202e\u2066-\u2069]/gsu, '').trim() || 'file')
  .max(255);

/** A file that came in parts. Its room was set aside when it began. */
interface Resumed {
  upload_id: string;
  /** Runs in the transaction that adds the file, which it can refuse. */
  onAdded: (db: Db, file_id: number) => Promise<void>;
}

/** Makes a file of a user's bytes, however they came: within the limits, inspected, and without a location. */
export async function acceptFile(
  deps: FilesDeps,
  me: number,
  { name, as_file, duration, waveform }: FileDetails,
  bytes: AsyncIterable<Buffer>,
  resumed?: Resumed,
): Promise<Attachment> {
  const { storage, config } = deps;
  let usedBefore = await usedBytes(deps.db, me, resumed?.upload_id);
  const unused = new Set<string | null>();
  const keep = (key: string): string => (unused.add(key), key);
  try {
    const checked = counted(bytes, async (size) => {
      usedBefore = await makeRoom(deps, me, usedBefore, size, resumed?.upload_id);
      checkRoom(config, usedBefore, size);
    });
    const key = keep(await storage.stage(checked, 'bin'));
    const wanted = duration !== undefined ? 'voice' : as_file ? 'file' : 'any';
    const { extension, ...file } = await inspect(storage, key, wanted, keep);
    for (const made of [file.key, file.thumbnail_key]) await storage.commit(made);
    const row = await deps.locks.onUser(me, async ({ db }) => {
      // One of a user's uploads at a time passes this point, so that together they cannot exceed the quota.
      await lockQuotas(db, me);
      checkRoom(config, await usedBytes(db, me, resumed?.upload_id), file.size);
      const sound = file.kind === 'voice' && { duration, waveform };
      const values = {
        ...file,
        ...sound,
        name: renamed(name, extension),
        uploader: me,
        created_at: new Date(),
      };
      const added = await db.insertInto('files').values(values).returningAll().executeTakeFirstOrThrow();
      await resumed?.onAdded(db, added.id);
      return added;
    });
    unused.delete(row.key);
    unused.delete(row.thumbnail_key);
    return toAttachment(row);
  } finally {
    await Promise.all([...unused].map((key) => storage.discard(key)));
  }
}

/** Frees what stalled uploads hold, if the file does not fit beside them. Returns the bytes that are in use then. */
export async function makeRoom(
  deps: FilesDeps,
  me: number,
  used: number,
  size: number,
  exceptUpload?: string,
): Promise<number> {
  const { FILE_MAX_BYTES: most, FILE_QUOTA_BYTES: quota } = deps.config;
  if (used + size <= quota || size > most) return used;
  await dropStalledUploads(deps, me, size, exceptUpload);
  return usedBytes(deps.db, me, exceptUpload);
}

export function checkRoom(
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

export async function* counted(
  bytes: AsyncIterable<Buffer>,
  check: (size: number) => void | Promise<void>,
): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of bytes) {
    await check((size += chunk.length));
    yield chunk;
  }
}

function renamed(name: string, extension: string | undefined): string {
  return extension ? `${name.replace(/\.(hei[cf]|hif|jpe?g)$/i, '')}.${extension}` : name;
}
