import { EXIF_PREFIX, orientationOnly } from './exif.ts';
import { unreadable, type Source } from './source.ts';

const [START, END, SCAN, APP0, APP1, APP2, APP14] = [0xd8, 0xd9, 0xda, 0xe0, 0xe1, 0xe2, 0xee];
const JFIF_BYTES_BEFORE_THUMBNAIL = 12;
/** Each scan of a progressive JPEG is a pass over the whole picture. Encoders write about ten. */
const MAX_SCANS = 200;

const isRestart = (marker: number): boolean => marker >= 0xd0 && marker <= 0xd7;

/** The segments that draw the picture, up to its end marker, which is added if it is missing. */
export async function* cleanJpeg(source: Source): AsyncGenerator<Buffer> {
  yield Buffer.from([0xff, START]);
  let [at, scans, oriented] = [2, 0, false];
  while (at + 2 <= source.size) {
    const [lead, marker = 0] = await source.read(at, 2);
    // Decoders skip padding and stray bytes between segments.
    if (lead !== 0xff || marker === 0xff || marker <= 1 || isRestart(marker)) {
      at++;
      continue;
    }
    // The next picture's start also ends one that has lost its own marker.
    if (marker === END || marker === START) break;
    const start = at + 4;
    const body = await source.read(start, (await source.read(at + 2, 2)).readUInt16BE() - 2);
    at = start + body.length;
    if (marker === APP1 && !oriented && startsWith(body, EXIF_PREFIX)) {
      oriented = true;
      const exif = await orientationOnly(source, { start, end: at });
      if (exif) yield segment(APP1, Buffer.concat([Buffer.from(EXIF_PREFIX), exif]));
    } else if (marker === APP0 && startsWith(body, 'JFIF\0')) {
      const density = body.subarray(0, JFIF_BYTES_BEFORE_THUMBNAIL);
      yield segment(APP0, Buffer.concat([density], JFIF_BYTES_BEFORE_THUMBNAIL + 2));
    } else if (drawsPicture(marker, body)) yield segment(marker, body);
    if (marker !== SCAN) continue;
    if (++scans > MAX_SCANS) unreadable('too many scans');
    at = yield* scanData(source, at);
  }
  yield Buffer.from([0xff, END]);
}

function drawsPicture(marker: number, body: Buffer): boolean {
  if (marker === APP2) return startsWith(body, 'ICC_PROFILE\0');
  // It says how the colours are encoded.
  if (marker === APP14) return startsWith(body, 'Adobe');
  return marker >= 0xc0 && marker < APP0;
}

/** A scan has no length: it runs to the next marker. Returns where that is. */
async function* scanData(source: Source, start: number): AsyncGenerator<Buffer, number> {
  for (let at = start; ;) {
    const bytes = await source.peek(at, 32 * 1024);
    let lead = bytes.indexOf(0xff);
    while (lead >= 0 && (bytes[lead + 1] === 0 || isRestart(bytes[lead + 1] ?? 0)))
      lead = bytes.indexOf(0xff, lead + 2);
    const length = lead < 0 ? bytes.length : lead;
    if (length === 0) return at;
    yield bytes.subarray(0, length);
    at += length;
  }
}

function segment(marker: number, body: Buffer): Buffer {
  const header = Buffer.from([0xff, marker, 0, 0]);
  header.writeUInt16BE(body.length + 2, 2);
  return Buffer.concat([header, body]);
}

function startsWith(body: Buffer, prefix: string): boolean {
  return body.toString('latin1', 0, prefix.length) === prefix;
}
