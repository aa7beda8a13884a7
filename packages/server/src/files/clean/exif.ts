import { isUnreadable, type Source, type Span } from './source.ts';
import { TiffReader } from './tiff.ts';

const ORIENTATION_TAG = 0x112;
export const EXIF_PREFIX = 'Exif\0\0';

/** An EXIF block that says only which way is up, as this one does. Undefined if the picture is upright. */
export async function orientationOnly(source: Source, { start, end }: Span): Promise<Buffer | undefined> {
  // JPEG always has the prefix, and some writers put it in PNG and WebP too.
  const prefixed = (await source.text(start, EXIF_PREFIX.length)) === EXIF_PREFIX;
  const orientation = await readOrientation(source, {
    start: start + (prefixed ? EXIF_PREFIX.length : 0),
    end,
  });
  if (orientation < 2 || orientation > 8) return undefined;
  const [header, oneEntry, noNextDirectory] = ['4d4d002a00000008', '0001', '00000000'];
  const entry = `0112000300000001000${orientation}0000`;
  return Buffer.from(header + oneEntry + entry + noNextDirectory, 'hex');
}

async function readOrientation(source: Source, block: Span): Promise<number> {
  try {
    const tiff = await TiffReader.open(source, block);
    const { entries } = await tiff.directory(tiff.first);
    const entry = entries.find(({ tag }) => tag === ORIENTATION_TAG);
    return entry ? ((await tiff.numbers(entry))[0] ?? 1) : 1;
  } catch (error) {
    // Broken EXIF is common, and no reason to give up the picture.
    if (isUnreadable(error)) return 1;
    throw error;
  }
}
