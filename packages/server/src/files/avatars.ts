import { buffer } from 'node:stream/consumers';
import { fileTypeFromBuffer } from 'file-type';
import type { Metadata, Sharp } from 'sharp';
import type { AvatarStore } from '../accounts/avatars.ts';
import { refuse } from '../api/errors.ts';
import { cleanCopy } from './clean/clean.ts';
import { Source } from './clean/source.ts';
import { MAX_MEGAPIXELS, withPicture } from './pictures.ts';
import type { Storage } from './storage.ts';

const MAX_BYTES = 1024 * 1024;
const SIDE = 640;

export function avatarStore(storage: Storage): AvatarStore {
  return {
    async save(dataUrl) {
      const { data, info } = await drawFromDataUrl(dataUrl, (open, { format }) =>
        open()
          .resize(SIDE, SIDE, { fit: 'inside', withoutEnlargement: true })
          .toFormat(format === 'jpeg' || format === 'png' ? format : 'webp')
          .toBuffer({ resolveWithObject: true }),
      );
      return storage.put(data, info.format);
    },
    remove: (key) => storage.remove(key),
  };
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

/** Draws from the picture in an `image` field, or says what is wrong with it. */
export async function drawFromDataUrl<T extends object>(
  dataUrl: string,
  draw: (open: () => Sharp, metadata: Metadata) => Promise<T>,
): Promise<T> {
  const bytes = decode(dataUrl);
  // Cleaning also mends a missing end marker. What it cannot read is left for the decoder to judge.
  const copy = cleanCopy(
    Source.ofBuffer(bytes),
    (await fileTypeFromBuffer(bytes).catch(() => undefined))?.mime ?? '',
  );
  const whole = copy ? await buffer(copy).catch(() => bytes) : bytes;
  const drawn = await withPicture(whole, draw);
  if (typeof drawn !== 'string') return drawn;
  const formats = `JPEG, PNG, WebP, GIF or AVIF of up to ${MAX_MEGAPIXELS} megapixels`;
  return refuse('invalid_image', `image is not a whole ${formats}.`, { field: 'image' });
}
