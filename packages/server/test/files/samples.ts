import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import type { Person } from '../support/harness.ts';

export function upload(person: Pick<Person, 'rest'>, name: string, bytes: Buffer | string, query = '') {
  const form = new FormData();
  form.set('file', new Blob([bytes], { type: 'image/png' }), name);
  return person.rest('POST', `/api/files${query}`, form);
}

export const picture = (width = 400, height = 200) =>
  sharp({ create: { width, height, channels: 3, background: 'teal' } });

/** As a phone held upright takes one: stored on its side, with where it was taken. */
export function phonePhoto() {
  const location = { GPSLatitudeRef: 'N', GPSLatitude: '35/1 41/1 0/1' };
  return picture().withMetadata({ orientation: 6 }).withExifMerge({ IFD3: location }).jpeg().toBuffer();
}

/** One second of a tone. */
export function wave() {
  const samples = Buffer.from(Array.from({ length: 8000 }, (_, n) => 128 + 100 * Math.sin(n / 3)));
  const header = Buffer.from(
    '5249464600000000 57415645666d7420 1000000001000100 401f0000401f0000 0100080064617461 00000000'.replaceAll(
      ' ',
      '',
    ),
    'hex',
  );
  header.writeUInt32LE(36 + samples.length, 4);
  header.writeUInt32LE(samples.length, 40);
  return Buffer.concat([header, samples]);
}

/**
 * Made with ffmpeg's own colour and sine sources. The videos are red on the left and blue on the right:
 * `hevc.mp4` is one frame of 128 by 64, `turned.mov` is three seconds of H.264 at that size with a quarter turn,
 * and `upright.webm` is three seconds of VP8 at 64 by 96. The tones are two seconds of 440 Hz in Opus.
 */
export function clip(name: 'hevc.mp4' | 'turned.mov' | 'upright.webm' | 'tone.webm' | 'tone.ogg') {
  return readFileSync(new URL(`clips/${name}`, import.meta.url));
}
