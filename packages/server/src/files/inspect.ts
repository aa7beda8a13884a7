import { open, stat, type FileHandle } from 'node:fs/promises';
import pLimit from 'p-limit';
import type { Attachment } from '../shared/models.ts';
import { cleanCopy, planCleaning } from './clean/clean.ts';
import { isUnreadable, Source } from './clean/source.ts';
import { convertHeic } from './decode/heic.ts';
import { measureVideo } from './decode/video.ts';
import { MAX_MEGAPIXELS, megapixels, withPicture, type Unshown } from './pictures.ts';
import { sniff, SNIFFED_BYTES } from './sniff.ts';
import type { Storage } from './storage.ts';
import { drawPreview } from './thumbnails.ts';

/** Turning holds the whole picture in memory. A larger one keeps an orientation tag instead. */
const MAX_TURNED_MEGAPIXELS = 25;

/** What browsers show and play. Anything else is only offered for download. */
const PICTURES = /^image\/(jpeg|a?png|webp|gif|avif)$/;
const HEIC = /^image\/hei[cf]$/;
const VIDEOS = /^video\/(mp4|webm|quicktime)$/;
const SOUNDS = /^audio\/(mpeg|mp4|x-m4a|aac|ogg|wav|flac|webm)\b/;

/** The tables of a long video take tens of megabytes while it is cleaned. */
const turn = pLimit(2);

export interface Inspected extends Omit<
  Attachment,
  'id' | 'name' | 'url' | 'thumbnail_url' | 'duration' | 'waveform' | 'codec'
> {
  key: string;
  thumbnail_key: string | null;
  duration?: number | null;
  codec?: string | null;
  /** For its name, if it is no longer in the format that it came in. */
  extension?: string;
}

type Keep = (key: string) => string;

/**
 * Works out what a staged upload is from its bytes, never from its name, and removes its location. What cannot be
 * cleaned or shown is a plain file. `keep` is told of each file that is made on the way, so that the caller can
 * remove those that end up unused.
 */
export async function inspect(
  storage: Storage,
  key: string,
  wanted: 'any' | 'voice' | 'file',
  keep: Keep,
): Promise<Inspected> {
  const path = storage.stagedPath(key);
  const handle = await open(path, 'r+');
  try {
    const source = await Source.ofFile(handle);
    const mime = await sniff(path, await source.peek(0, SNIFFED_BYTES));
    const file: Inspected = {
      key,
      mime,
      kind: 'file',
      size: source.size,
      width: null,
      height: null,
      thumbnail_key: null,
    };
    const cleaned = await clean(storage, file, source, handle, keep).catch((error: unknown) => {
      if (isUnreadable(error)) return undefined;
      throw error;
    });
    if (!cleaned) return file;
    if (wanted === 'file') return cleaned;
    if (HEIC.test(mime)) return (await asConverted(storage, cleaned, keep)) ?? cleaned;
    if (PICTURES.test(mime)) {
      const picture = await asPicture(storage, cleaned, keep);
      // Cleaning could take from a damaged file what a repair would need.
      if (picture === 'damaged') return file;
      return picture === 'too_large' ? cleaned : picture;
    }
    const playable = asPlayable(cleaned, wanted === 'voice');
    return playable.kind === 'video' ? { ...playable, ...(await measureVideo(path)) } : playable;
  } finally {
    await handle.close();
  }
}

/** Undefined if only part of it could be cleaned, so that it is not to be shown. */
async function clean(
  storage: Storage,
  file: Inspected,
  source: Source,
  handle: FileHandle,
  keep: Keep,
): Promise<Inspected | undefined> {
  const copy = cleanCopy(source, file.mime);
  if (copy) {
    const key = keep(await storage.stage(copy, 'bin'));
    return { ...file, key, size: (await stat(storage.stagedPath(key))).size };
  }
  return turn(async () => {
    const plan = await planCleaning(source, file.mime);
    if (!plan) return file;
    // Music keeps its title and cover.
    if (plan.soundOnly && VIDEOS.test(file.mime)) return { ...file, mime: asSound(file.mime) };
    await plan.patches.apply(handle).catch((error: unknown) => storage.explainFailure(error));
    // The upload itself has changed, whatever becomes of it next.
    file.size = (await handle.stat()).size;
    return plan.hasStills ? undefined : file;
  });
}

function asPlayable(file: Inspected, voice: boolean): Inspected {
  const kind = playableKind(file.mime);
  return voice && kind !== 'file' ? { ...file, kind: 'voice', mime: asSound(file.mime) } : { ...file, kind };
}

function playableKind(mime: string): 'video' | 'audio' | 'file' {
  if (VIDEOS.test(mime)) return 'video';
  return SOUNDS.test(mime) ? 'audio' : 'file';
}

function asSound(mime: string): string {
  return mime.replace('video/quicktime', 'video/mp4').replace('video/', 'audio/');
}

async function asConverted(storage: Storage, file: Inspected, keep: Keep): Promise<Inspected | undefined> {
  const converted = await convertHeic(storage.stagedPath(file.key), MAX_MEGAPIXELS);
  if (!converted) return undefined;
  const { bytes, mime } = converted;
  const key = keep(await storage.stage(bytes, 'bin'));
  const extension = mime === 'image/png' ? 'png' : 'jpg';
  const picture = await asPicture(storage, { ...file, key, mime, extension, size: bytes.length }, keep);
  return typeof picture === 'string' ? undefined : picture;
}

async function asPicture(storage: Storage, file: Inspected, keep: Keep): Promise<Inspected | Unshown> {
  const drawn = await withPicture(storage.stagedPath(file.key), async (open, metadata) => {
    const { autoOrient, orientation = 1, pages = 1, format } = metadata;
    const preview = await drawPreview(open());
    const isStill = pages === 1 && file.mime !== 'image/apng';
    // Encoding again costs quality, so it is done only to turn a picture, for viewers that ignore the tag.
    if (orientation === 1 || !isStill || megapixels(metadata) > MAX_TURNED_MEGAPIXELS)
      return { autoOrient, preview, animated: !isStill };
    const turned = open().keepIccProfile();
    const encoded =
      format === 'jpeg' || format === 'webp' ? turned.toFormat(format, { quality: 90 }) : turned;
    return { autoOrient, preview, upright: await encoded.toBuffer() };
  });
  if (typeof drawn === 'string') return drawn;
  const { autoOrient, preview, animated, upright } = drawn;
  const { thumbnail, ...looks } = preview;
  const thumbnail_key = keep(await storage.stage(thumbnail, 'webp'));
  const picture = { ...file, ...autoOrient, ...looks, animated, kind: 'image' as const, thumbnail_key };
  return upright
    ? { ...picture, size: upright.length, key: keep(await storage.stage(upright, 'bin')) }
    : picture;
}
