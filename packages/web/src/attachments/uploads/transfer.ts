import type { Attachment } from '@payam/client';
import { payam } from '../../session/payam.ts';
import { drawPoster } from './poster.ts';

/** A smaller file is sent again sooner than it is resumed. */
const RESUMABLE_BYTES = 256 * 1024;

interface Options {
  as_file: boolean;
  signal: AbortSignal;
  onProgress: (share: number) => void;
}

/** Uploads a file, and gives a video its poster. */
export async function transfer(file: File, options: Options): Promise<Attachment> {
  const stored = await payam.upload(file, { ...options, resumable: file.size > RESUMABLE_BYTES });
  if (stored.kind !== 'video') return stored;
  try {
    return await payam.api.files.setPoster.mutate({ file_id: stored.id, image: await drawPoster(file) });
  } catch {
    // Each reader's browser then draws a frame for itself.
    return stored;
  }
}
