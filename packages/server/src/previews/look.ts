import { decodeText } from '../api/outbound/charset.ts';
import { FetchFailure } from '../api/outbound/failure.ts';
import { guardedFetch, type Fetched, type FetchOptions } from '../api/outbound/fetch.ts';
import { withPicture } from '../files/pictures.ts';
import type { PreviewerDeps } from './deps.ts';
import { readPage } from './page.ts';

const PAGE = { accept: 'text/html, application/xhtml+xml, */*;q=0.5', maxBytes: 2 ** 20, truncate: true };
const PICTURE = { accept: 'image/webp, image/jpeg, image/png, image/*;q=0.5', maxBytes: 5 * 2 ** 20 };
const TIMEOUT_MS = 10_000;
const PICTURE_SIDE = 640;

export interface Picture {
  bytes: Buffer;
  width: number;
  height: number;
}

export interface Look {
  title: string | null;
  description: string | null;
  picture: Picture | undefined;
}

/** What there is to show of a link: a page's own summary, or the picture that it leads to. */
export async function lookAt(
  deps: PreviewerDeps,
  link: string,
  signal: AbortSignal,
): Promise<Look | undefined> {
  const page = await get(deps, link, { ...PAGE, signal });
  if (!page) return undefined;
  const type = page.headers['content-type'] ?? 'text/html';
  if (/^\s*image\//i.test(type)) {
    const picture = await redraw(
      page.truncated ? await get(deps, page.url.href, { ...PICTURE, signal }) : page,
    );
    return picture && { title: null, description: null, picture };
  }
  if (!/^\s*(text\/html|application\/xhtml)/i.test(type)) return undefined;

  const { title, description, picture: address } = readPage(decodeText(page.body, type), page.url);
  const picture = address ? await redraw(await get(deps, address, { ...PICTURE, signal })) : undefined;
  return title || description || picture ? { title, description, picture } : undefined;
}

/** A site that fails is not asked again: a preview that came minutes late would only move the chat. */
async function get(
  deps: PreviewerDeps,
  address: string,
  options: Omit<FetchOptions, 'timeoutMs'>,
): Promise<Fetched | undefined> {
  try {
    const answer = await guardedFetch(deps, address, {
      ...options,
      timeoutMs: TIMEOUT_MS,
      limit: 'preview_fetches',
    });
    return answer.status === 200 ? answer : undefined;
  } catch (error) {
    if (!(error instanceof FetchFailure)) throw error;
    deps.log.debug({ fault: error.fault }, 'a link could not be previewed');
    return undefined;
  }
}

/** Readers get our own drawing, and never the site's bytes. */
async function redraw(fetched: Fetched | undefined): Promise<Picture | undefined> {
  if (!fetched) return undefined;
  const drawn = await withPicture(fetched.body, (open) =>
    open()
      .resize(PICTURE_SIDE, PICTURE_SIDE, { fit: 'inside', withoutEnlargement: true })
      .flatten({ background: 'white' })
      .webp()
      .toBuffer({ resolveWithObject: true }),
  );
  if (typeof drawn === 'string') return undefined;
  return { bytes: drawn.data, width: drawn.info.width, height: drawn.info.height };
}
