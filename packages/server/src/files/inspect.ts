import { stat } from 'node:fs/promises';
import { fileTypeFromFile } from 'file-type';
import type { Attachment } from '../models.ts';
import { withPicture } from './pictures.ts';
import type { Storage } from './storage.ts';

const THUMBNAIL_SIDE = 640;

const PICTURES = /^image\/(jpeg|a?png|webp|gif|avif)$/;
/** What browsers play. Anything else is only offered for download. */
const PLAYABLE = /^(video\/(mp4|webm|quicktime|ogg)|audio\/(mpeg|mp4|x-m4a|aac|ogg|wav|flac|webm))\b/;

export type Inspected = Pick<Attachment, 'mime' | 'kind' | 'size' | 'width' | 'height'> & {
  key: string;
  thumbnail_key: string | null;
};

/**
 * Works out what an upload is from its bytes, never from its name. `keep` is told of each file that is made
 * on the way, so that the caller can remove those that end up unused.
 */
export async function inspect(
  storage: Storage,
  key: string,
  voice: boolean,
  keep: (key: string) => string,
): Promise<Inspected> {
  const path = storage.path(key);
  const found = await fileTypeFromFile(path).catch(() => undefined);
  const mime = found?.mime ?? 'application/octet-stream';
  const plain = { key, mime, size: (await stat(path)).size, width: null, height: null, thumbnail_key: null };
  if (PLAYABLE.test(mime)) {
    // A WebM or MP4 container looks the same with or without pictures in it.
    if (voice) return { ...plain, kind: 'voice', mime: mime.replace('video/', 'audio/') };
    return { ...plain, kind: mime.startsWith('video/') ? 'video' : 'audio' };
  }
  if (!PICTURES.test(mime)) return { ...plain, kind: 'file' };

  return withPicture(path, 'file', async (open) => {
    const { autoOrient, exif, xmp, iptc, comments, pages = 1, format } = await open().metadata();
    const small = open().resize(THUMBNAIL_SIDE, THUMBNAIL_SIDE, { fit: 'inside', withoutEnlargement: true });
    const thumbnail_key = keep(await storage.stage(await small.webp().toBuffer(), 'webp'));
    const picture = { ...plain, ...autoOrient, kind: 'image' as const, thumbnail_key };
    // Encoding again costs quality, so a picture with nothing to remove keeps its bytes.
    if (!(exif ?? xmp ?? iptc ?? comments)) return picture;
    const redrawn = open(pages > 1).keepIccProfile();
    const bytes = await (
      format === 'jpeg' || format === 'webp' ? redrawn.toFormat(format, { quality: 90 }) : redrawn
    ).toBuffer();
    return { ...picture, size: bytes.length, key: keep(await storage.stage(bytes, 'bin')) };
  });
}
