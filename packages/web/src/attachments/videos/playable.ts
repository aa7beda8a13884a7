import type { Attachment } from '@payam/client';
import { createSignal } from 'solid-js';

const [failed, setFailed] = createSignal<readonly number[]>([]);

/** Whether this browser can show a video, as far as is known. */
export function isPlayable({ id, mime, codec }: Attachment): boolean {
  if (failed().includes(id)) return false;
  // Browsers that play a MOV do not all admit to it.
  const container = mime.replace('quicktime', 'mp4');
  return !codec || document.createElement('video').canPlayType(`${container}; codecs="${codec}"`) !== '';
}

export function markUnplayable({ id }: Attachment): void {
  setFailed([...failed(), id]);
}
