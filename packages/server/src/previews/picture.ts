import { usedBytes } from '../files/files.ts';
import type { PreviewerDeps } from './deps.ts';
import type { Picture } from './look.ts';

/**
 * Stores a picture as a file of the sender's, so that their quota bounds what their links can take up.
 * Returns its id, unless there is no room. Like any upload, it is swept away if no message comes to hold it.
 */
export async function storePicture(
  { config, db, storage }: PreviewerDeps,
  uploader: number,
  { bytes, width, height }: Picture,
): Promise<number | undefined> {
  if ((await usedBytes(db, uploader)) + bytes.length > config.FILE_QUOTA_BYTES) return undefined;
  const key = await storage.put(bytes, 'webp');
  const file = { name: 'preview.webp', mime: 'image/webp', kind: 'image', size: bytes.length } as const;
  try {
    const { id } = await db
      .insertInto('files')
      .values({ ...file, uploader, key, width, height, created_at: new Date() })
      .returning('id')
      .executeTakeFirstOrThrow();
    return id;
  } catch (error) {
    await storage.discard(key);
    throw error;
  }
}
