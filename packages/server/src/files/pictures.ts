import pLimit from 'p-limit';
import sharp, { type Metadata, type Sharp } from 'sharp';

export const MAX_MEGAPIXELS = 64;
/** An ordinary JPEG is shrunk as it is read, so its size costs time but no memory. Phones reach 200. */
const MAX_JPEG_MEGAPIXELS = 256;
/** JPEG's own limit. Shrinking holds many whole rows at once. */
const MAX_SIDE = 65_535;
/** Above this, decoding can take hundreds of megabytes. */
const LARGE_MEGAPIXELS = 16;

// Only plain raster formats are ever parsed. SVG in particular can refer to other files.
sharp.block({ operation: ['VipsForeignLoad'] });
sharp.unblock({
  operation: ['Jpeg', 'Png', 'Webp', 'Nsgif', 'Heif'].map((format) => `VipsForeignLoad${format}`),
});
sharp.cache(false);

/** A picture's thread is one that passwords and files need too. */
const turn = pLimit(2);
const largeTurn = pLimit(1);

export type Unshown = 'too_large' | 'damaged';

/**
 * Works on a picture's first frame, which is turned upright. What is encoded from it carries no metadata, and so no
 * location. `work` must only draw: whatever it throws is taken for damage.
 */
export async function withPicture<T extends object>(
  source: Buffer | string,
  work: (open: () => Sharp, metadata: Metadata) => Promise<T>,
): Promise<T | Unshown> {
  try {
    const metadata = await turn(() => sharp(source, { limitInputPixels: false }).metadata());
    if (isTooLarge(metadata)) return 'too_large';
    // Cleaning gives a JPEG an end marker, after which missing rows are only a warning.
    const failOn = metadata.format === 'jpeg' ? 'warning' : 'truncated';
    const draw = (strictness: typeof failOn): Promise<T> =>
      turn(() =>
        work(
          () => sharp(source, { limitInputPixels: false, autoOrient: true, failOn: strictness }),
          metadata,
        ),
      );
    const drawAnyWhole = (): Promise<T> =>
      draw(failOn).catch((error: unknown) => {
        // Cameras commit small faults that every viewer forgives.
        if (failOn === 'warning' && !/premature end/i.test(String(error))) return draw('truncated');
        throw error;
      });
    return await (megapixels(metadata) > LARGE_MEGAPIXELS ? largeTurn(drawAnyWhole) : drawAnyWhole());
  } catch {
    return 'damaged';
  }
}

export function megapixels({ width, height }: Metadata): number {
  return (width * height) / 1e6;
}

function isTooLarge(metadata: Metadata): boolean {
  const { format, isProgressive, width, height } = metadata;
  const most = format === 'jpeg' && !isProgressive ? MAX_JPEG_MEGAPIXELS : MAX_MEGAPIXELS;
  return megapixels(metadata) > most || Math.max(width, height) > MAX_SIDE;
}
