import type { Attachment } from '@payam/client';
import { createSignal } from 'solid-js';

const [failed, setFailed] = createSignal<readonly number[]>([]);

/** Whether this browser can show a video, as far as is known. */
export function isPlayable({ id, mime, codec }: Attachment): boolean {
  if (failed().includes(id)) return false;
  if (!codec) return true;
  // Browsers that play a MOV do not all admit to it, and HEVC has two names, of which Safari prefers the second.
  const container = mime.replace('quicktime', 'mp4');
  const video = document.createElement('video');
  return [codec, codec.replace(/^hev1/, 'hvc1')].some((name) =>
    video.canPlayType(`${container}; codecs="${name}"`),
  );
}

export function markUnplayable({ id }: Attachment): void {
  setFailed([...failed(), id]);
}
