import { cleanGif } from './gif.ts';
import { cleanJpeg } from './jpeg.ts';
import { cleanMatroska, cleanWebm } from './matroska.ts';
import { cleanBoxes, type Contents } from './mp4.ts';
import { Patches } from './patches.ts';
import { cleanPng } from './png.ts';
import { joined, type Source } from './source.ts';
import { cleanTiff } from './tiff.ts';
import { cleanWebp } from './webp.ts';

// Each cleaner keeps what drawing or playing needs and drops the rest, so a new place to hide a location needs no
// new code. None decodes anything, so no quality is lost. All throw what `isUnreadable` recognises.

const COPIERS: Record<string, (source: Source) => AsyncIterable<Buffer>> = {
  'image/jpeg': cleanJpeg,
  'image/png': cleanPng,
  'image/apng': cleanPng,
  'image/gif': cleanGif,
  'image/webp': cleanWebp,
};

const BOXED = /^(image\/(avif|hei[cf](-sequence)?)|video\/(mp4|quicktime|3gpp2?))$/;

/** The picture without its metadata, for the formats that are a plain run of parts. */
export function cleanCopy(source: Source, mime: string): AsyncIterable<Buffer> | undefined {
  const copier = COPIERS[mime];
  return copier && joined(copier(source));
}

/** What removes the metadata, for the formats that point into themselves and so are changed in place. */
export async function planCleaning(
  source: Source,
  mime: string,
): Promise<({ patches: Patches } & Partial<Contents>) | undefined> {
  const patches = new Patches(source.size);
  if (BOXED.test(mime)) return { patches, ...(await cleanBoxes(source, patches)) };
  if (mime === 'video/webm') return { patches, ...(await cleanWebm(source, patches)) };
  if (mime === 'video/matroska') await cleanMatroska(source, patches);
  else if (mime === 'image/tiff') await cleanTiff(source, patches);
  else return undefined;
  return { patches };
}
