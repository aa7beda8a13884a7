import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import pLimit from 'p-limit';
import sharp from 'sharp';
import { inWorker } from './worker.ts';

const require = createRequire(import.meta.url);
/** The whole picture is in memory twice. */
const turn = pLimit(1);

/** What one JPEG segment holds. */
const MAX_PROFILE_BYTES = 65_519;

interface Pixels {
  bytes: Uint8ClampedArray;
  width: number;
  height: number;
  hasAlpha: boolean;
}

/** The part of libheif-js that is used here. It has no types for it. */
interface Libheif {
  HeifDecoder: new () => { decode(file: Uint8Array): HeifImage[] };
}

interface HeifImage {
  get_width(): number;
  get_height(): number;
  is_primary(): boolean;
  has_alpha_channel(): boolean;
  display(into: { data: Uint8ClampedArray }, done: (filled: object | null) => void): void;
}

/** A HEIC's main picture, upright, in a format that browsers show. sharp's own build has no HEVC decoder. */
export function convertHeic(
  path: string,
  maxMegapixels: number,
): Promise<{ bytes: Buffer; mime: string } | undefined> {
  return turn(async () => {
    const input = { file: await readFile(path), maxPixels: maxMegapixels * 1e6 };
    const pixels = await inWorker(decode, input, [require.resolve('libheif-js/wasm-bundle.js')]);
    if (!pixels) return undefined;
    const { bytes, width, height, hasAlpha } = pixels;
    const picture = sharp(bytes, { raw: { width, height, channels: 4 } });
    if (hasAlpha) return { bytes: await picture.png().toBuffer(), mime: 'image/png' };
    const jpeg = await picture
      .jpeg({ quality: 88 })
      .toBuffer()
      .catch(() => undefined);
    const metadata = await sharp(path)
      .metadata()
      .catch(() => undefined);
    return jpeg && { bytes: withProfile(jpeg, metadata?.icc), mime: 'image/jpeg' };
  });
}

async function decode(
  { file, maxPixels }: { file: Uint8Array; maxPixels: number },
  { HeifDecoder }: Libheif,
): Promise<Pixels | undefined> {
  const image = new HeifDecoder().decode(file).find((each) => each.is_primary());
  if (!image) return undefined;
  const [width, height] = [image.get_width(), image.get_height()];
  if (width * height > maxPixels) return undefined;
  const bytes = new Uint8ClampedArray(width * height * 4);
  const filled = await new Promise((resolve) => image.display({ data: bytes }, resolve));
  return filled ? { bytes, width, height, hasAlpha: image.has_alpha_channel() } : undefined;
}

/** An iPhone's colours are Display P3, and look dull without their profile. sharp would convert them, not label them. */
function withProfile(jpeg: Buffer, profile: Buffer | undefined): Buffer {
  if (!profile || profile.length > MAX_PROFILE_BYTES) return jpeg;
  const header = Buffer.from('\xff\xe2..ICC_PROFILE\0\x01\x01', 'latin1');
  header.writeUInt16BE(header.length - 2 + profile.length, 2);
  return Buffer.concat([jpeg.subarray(0, 2), header, profile, jpeg.subarray(2)]);
}
