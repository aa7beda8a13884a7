import pLimit from 'p-limit';
import sharp, { type Sharp } from 'sharp';
import { refuse, Refusal } from '../errors.ts';

const MAX_MEGAPIXELS = 64;

// Only plain raster formats are ever parsed. SVG in particular can refer to other files.
sharp.block({ operation: ['VipsForeignLoad'] });
sharp.unblock({
  operation: ['Jpeg', 'Png', 'Webp', 'Nsgif', 'Heif'].map((format) => `VipsForeignLoad${format}`),
});
sharp.cache(false);

/** A decoded picture can take hundreds of megabytes, and its thread is one that passwords and files need too. */
const turn = pLimit(2);

/** Works on a picture, which is turned upright. What is encoded from it carries no metadata, and so no location. */
export function withPicture<T>(
  source: Buffer | string,
  field: string,
  work: (open: (animated?: boolean) => Sharp) => Promise<T>,
): Promise<T> {
  const options = { limitInputPixels: MAX_MEGAPIXELS * 1e6, autoOrient: true, failOn: 'truncated' } as const;
  return turn(() => work((animated = false) => sharp(source, { ...options, animated }))).catch(
    (error: unknown) => {
      // A full disk has a code; sharp's own errors do not.
      if (error instanceof Refusal || (error as NodeJS.ErrnoException).code) throw error;
      const formats = `JPEG, PNG, WebP, GIF or AVIF of up to ${MAX_MEGAPIXELS} megapixels`;
      return refuse('invalid_image', `${field} is not a whole ${formats}.`, { field });
    },
  );
}
