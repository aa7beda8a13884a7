import type { Attachment } from '@payam/client';
import { createSignal } from 'solid-js';
import { t } from '../../locales/messages/attachments.ts';
import { toast } from '../../ui/feedback/toast.tsx';
import { renewAccess } from '../files/renew.ts';

interface Playback {
  file_id: number;
  playing: boolean;
  at: number;
  /** Not finite until it is known; a browser's own recording may never state it. */
  duration: number;
}

/** One element for every sound, outside the list, so that a note plays on when its row is scrolled away. */
const audio = new Audio();
const [playback, setPlayback] = createSignal<Playback>();
let file_id = 0;
let screen = '';
let sounding: HTMLMediaElement | undefined;

export { playback };

audio.preload = 'metadata';
for (const type of ['play', 'pause', 'timeupdate', 'durationchange']) audio.addEventListener(type, report);
audio.addEventListener('play', () => playAlone(audio));
audio.addEventListener('ended', () => (audio.currentTime = 0));
audio.addEventListener('error', () => {
  audio.pause();
  file_id = 0;
  setPlayback(undefined);
  toast(t('play.failed'));
  void renewAccess();
});

function report(): void {
  // On another screen there would be no button to stop it with.
  if (location.pathname !== screen) audio.pause();
  setPlayback({ file_id, playing: !audio.paused, at: audio.currentTime, duration: audio.duration });
}

function load(file: Attachment): void {
  screen = location.pathname;
  if (file_id === file.id) return;
  file_id = file.id;
  audio.src = file.url;
}

export function toggle(file: Attachment): void {
  load(file);
  // A failure is reported by the error event.
  if (audio.paused) audio.play().catch(() => undefined);
  else audio.pause();
}

export function seek(file: Attachment, seconds: number): void {
  load(file);
  audio.currentTime = seconds;
  report();
}

export function isPlaying(): boolean {
  return sounding?.paused === false;
}

/** Pauses whatever else is playing. */
export function playAlone(media?: HTMLMediaElement): void {
  if (sounding !== media) sounding?.pause();
  sounding = media;
}
