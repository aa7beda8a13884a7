import { buffer } from 'node:stream/consumers';
import { fileTypeFromBuffer } from 'file-type';
import { z } from 'zod';
import { refuse } from '../errors.ts';
import { cleanCopy } from './clean/clean.ts';
import { Source } from './clean/source.ts';
import { MAX_MEGAPIXELS, withPicture } from './pictures.ts';
import type { Storage } from './storage.ts';

const MAX_BYTES = 1024 * 1024;
const SIDE = 640;

export const avatarField = z
  .string()
  .meta({
    format: 'data-url',
    description: 'A data URL or a multipart file, at most 1 MiB. Its current URL changes nothing.',
  });

export function avatarUrl(key: string | null): string | null {
  return key && `/api/images/${key}`;
}

/** The URL of the picture that is already there, as it was read or made absolute, asks for no change. */
export async function unlessCurrent(
  given: string | null | undefined,
  holder: { executeTakeFirst(): Promise<{ image: string | null } | undefined> },
): Promise<string | null | undefined> {
  const key = /^\s*(?:https?:\/\/[^/]+)?\/api\/images\/([\w.]+)\s*$/i.exec(given ?? '')?.[1];
  if (!key) return given;
  if (key === (await holder.executeTakeFirst())?.image) return undefined;
  return refuse('invalid_image', 'image is the URL of a picture other than the current one.', {
    field: 'image',
  });
}

/**
 * Stores a new avatar, if one is given, and passes its key to `save`: null to clear, undefined to keep.
 * The file is removed again if `save` fails.
 */
export async function withAvatar<T>(
  storage: Storage,
  dataUrl: string | null | undefined,
  save: (key: string | null | undefined) => Promise<T>,
): Promise<T> {
  if (!dataUrl) return save(dataUrl === undefined ? undefined : null);
  const { data, info } = await redraw(decode(dataUrl));
  const key = await storage.put(data, info.format);
  try {
    return await save(key);
  } catch (error) {
    await storage.remove(key);
    throw error;
  }
}

function decode(dataUrl: string): Buffer {
  const header = /^\s*data:[^,]{0,200};base64,/i.exec(dataUrl)?.[0];
  if (!header) refuse('invalid_image', 'image must be a file or a base64 data URL.', { field: 'image' });
  // A form turns an unescaped "+" into a space.
  const bytes = Buffer.from(dataUrl.slice(header.length).trimEnd().replaceAll(' ', '+'), 'base64');
  if (bytes.length > MAX_BYTES) {
    refuse('image_too_large', 'image is larger than 1 MiB.', { field: 'image', limit: MAX_BYTES });
  }
  return bytes;
}

async function redraw(bytes: Buffer): Promise<{ data: Buffer; info: { format: string } }> {
  // Cleaning also mends a missing end marker. What it cannot read is left for the decoder to judge.
  const copy = cleanCopy(
    Source.ofBuffer(bytes),
    (await fileTypeFromBuffer(bytes).catch(() => undefined))?.mime ?? '',
  );
  const whole = copy ? await buffer(copy).catch(() => bytes) : bytes;
  const drawn = await withPicture(whole, (open, { format }) =>
    open()
      .resize(SIDE, SIDE, { fit: 'inside', withoutEnlargement: true })
      .toFormat(format === 'jpeg' || format === 'png' ? format : 'webp')
      .toBuffer({ resolveWithObject: true }),
  );
  if (typeof drawn !== 'string') return drawn;
  const formats = `JPEG, PNG, WebP, GIF or AVIF of up to ${MAX_MEGAPIXELS} megapixels`;
  return refuse('invalid_image', `image is not a whole ${formats}.`, { field: 'image' });
}
