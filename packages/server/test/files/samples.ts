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
