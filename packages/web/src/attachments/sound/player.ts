import type { Attachment } from '@payam/client';
import { createSignal } from 'solid-js';
import { t } from '../../locales/messages/attachments.ts';
import { toast } from '../../ui/feedback/toast.tsx';
import { renewAccess } from '../files/renew.ts';

export interface Playback {
  file: Attachment;
  /** The path of the screen on which it was started. */
  screen: string;
  playing: boolean;
  at: number;
  /** Not finite until it is known; a browser's own recording may never state it. */
  duration: number;
}

const SPEEDS = [1, 1.5, 2];

/** One element for every sound, outside any screen, so that a note plays on wherever its listener goes. */
const audio = new Audio();
const [playback, setPlayback] = createSignal<Playback>();
/** Of voice notes. Music keeps its own. */
const [speed, setSpeed] = createSignal(1);
let current: Pick<Playback, 'file' | 'screen'> | undefined;
let wanted = false;
let sounding: HTMLMediaElement | undefined;

export { playback, speed };

audio.preload = 'metadata';
for (const type of ['play', 'pause', 'timeupdate', 'durationchange']) audio.addEventListener(type, report);
audio.addEventListener('play', () => playAlone(audio));
audio.addEventListener('ended', stop);
audio.addEventListener('error', () => void recover());

function report(): void {
  setPlayback(
    current && { ...current, playing: !audio.paused, at: audio.currentTime, duration: audio.duration },
  );
}

function load(file: Attachment): void {
  if (current?.file.id === file.id) return;
  current = { file, screen: location.pathname };
  wanted = false;
  const isForeign = mayBeOpus(file) && !audio.canPlayType(`${file.mime.split(';')[0]}; codecs="opus"`);
  // Music in these containers may be Vorbis, which gets its chance first.
  audio.src = isForeign && file.kind === 'voice' ? wavOf(file) : file.url;
  applySpeed();
}

function mayBeOpus({ mime }: Attachment): boolean {
  return /^audio\/(webm|ogg)/.test(mime);
}

function wavOf({ url }: Attachment): string {
  return `${url}/wav`;
}

/** Some versions of Safari claim to play Opus, and then fail on a recording. */
async function recover(): Promise<void> {
  const failed = current;
  const at = playback()?.at ?? 0;
  if (!failed) return;
  const isOnline = await renewAccess();
  if (current !== failed) return;
  const mayConvert = failed.file.kind === 'voice' || mayBeOpus(failed.file);
  if (!isOnline || !mayConvert || audio.src.endsWith(wavOf(failed.file))) {
    stop();
    toast(t('play.failed'));
    return;
  }
  audio.src = wavOf(failed.file);
  audio.currentTime = at;
  if (wanted) play();
}

function play(): void {
  // A failure is reported by the error event.
  audio.play().catch(() => undefined);
}

function applySpeed(): void {
  // A new source resets the rate to the default.
  audio.playbackRate = audio.defaultPlaybackRate = current?.file.kind === 'voice' ? speed() : 1;
}

export function toggle(file: Attachment): void {
  load(file);
  wanted = audio.paused;
  if (wanted) play();
  else audio.pause();
}

export function seek(file: Attachment, seconds: number): void {
  load(file);
  audio.currentTime = seconds;
  report();
}

export function stop(): void {
  current = undefined;
  audio.pause();
  report();
}

export function nextSpeed(): void {
  setSpeed(SPEEDS[SPEEDS.indexOf(speed()) + 1] ?? 1);
  applySpeed();
}

export function isPlaying(): boolean {
  return sounding?.paused === false;
}

/** Pauses whatever else is playing. */
export function playAlone(media?: HTMLMediaElement): void {
  if (sounding !== media) sounding?.pause();
  sounding = media;
}
