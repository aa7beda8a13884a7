import { crc32, deflateSync } from 'node:zlib';
import sharp from 'sharp';
import { picture } from './samples.ts';

/** What every sample hides somewhere, and no served byte may hold. */
export const PLACE = '+35.6892+051.3890/';
export const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><exif:GPSLatitude>${PLACE}</exif:GPSLatitude></x:xmpmeta>`;

export type Part = Buffer | string | number[];
export const join = (...parts: Part[]) =>
  Buffer.concat(
    parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : Buffer.from(part))),
  );
export const u16 = (value: number) => [value >> 8, value & 255];
export const u32 = (value: number) => [...u16(value >>> 16), ...u16(value & 65535)];

/** A big-endian EXIF block with an orientation, and a GPS directory that names the place. */
export function exif(orientation = 1) {
  const entry = (tag: number, type: number, count: number, value: number) =>
    join(u16(tag), u16(type), u32(count), u32(value));
  const main = join(u16(2), entry(0x112, 3, 1, orientation << 16), entry(0x8825, 4, 1, 38), u32(0));
  const gps = join(u16(1), entry(0x1c, 7, PLACE.length, 56), u32(0));
  return join('MM\0*', u32(8), main, gps, PLACE);
}

export const segment = (marker: number, ...parts: Part[]) =>
  join([0xff, marker], u16(join(...parts).length + 2), ...parts);
export const insert = (bytes: Buffer, at: number, ...parts: Part[]) =>
  join(bytes.subarray(0, at), ...parts, bytes.subarray(at));

export function pngChunk(type: string, ...parts: Part[]) {
  const body = join(type, ...parts);
  return join(u32(body.length - 4), body, u32(crc32(body)));
}

/** One pixel, black and then white by turns. */
export function apng(frames = 2) {
  const control = (sequence: number) =>
    pngChunk('fcTL', u32(sequence), u32(1), u32(1), u32(0), u32(0), u16(1), u16(2), [0, 0]);
  const later = Array.from({ length: frames - 1 }, (_, n) =>
    join(control(2 * n + 1), pngChunk('fdAT', u32(2 * n + 2), deflateSync(join([0, n % 2 ? 0 : 255])))),
  );
  return join(
    '\x89PNG\r\n\x1a\n',
    pngChunk('IHDR', u32(1), u32(1), [8, 0, 0, 0, 0]),
    pngChunk('acTL', u32(frames), u32(0)),
    control(0),
    pngChunk('IDAT', deflateSync(join([0, 0]))),
    Buffer.concat(later),
    pngChunk('IEND'),
  );
}

/** One pixel, in this many frames. */
export function longGif(frames: number) {
  const frame = join([0x2c, 0, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, 0x44, 1, 0]);
  const screen = [1, 0, 1, 0, 0x80, 0, 0, 0, 0, 0, 255, 255, 255];
  return join('GIF89a', screen, Buffer.alloc(frames * frame.length, frame), ';');
}

/** XMP is not cut into blocks. A ladder of lengths after it brings a reader to the end wherever it lands. */
export const gifXmp = () =>
  join([0x21, 0xff, 11], 'XMP DataXMP', XMP, [1, ...Array.from({ length: 256 }, (_, n) => 255 - n), 0]);

export async function animation() {
  const frames = [await picture(40, 20).png().toBuffer(), await picture(40, 20).negate().png().toBuffer()];
  return sharp(frames, { join: { animated: true } });
}

export function riffChunk(type: string, ...parts: Part[]) {
  const body = join(...parts);
  return join(type, u32(body.length).reverse(), body, body.length % 2 ? [0] : []);
}

/** A TIFF of one grey pixel, with a GPS directory and XMP. */
export function tiff() {
  const entry = (tag: number, type: number, count: number, value: number) =>
    join(u16(tag), u16(type), u32(count), u32(type === 3 ? value << 16 : value));
  const [pixelAt, gpsAt, placeAt, xmpAt] = [8, 10, 28, 28 + PLACE.length];
  const data = join([99, 0], u16(1), entry(0x1c, 7, PLACE.length, placeAt), u32(0), PLACE, XMP);
  const entries = [
    entry(256, 3, 1, 1),
    entry(257, 3, 1, 1),
    entry(258, 3, 1, 8),
    entry(262, 3, 1, 1),
    entry(273, 4, 1, pixelAt),
    entry(274, 3, 1, 6),
    entry(279, 4, 1, 1),
    entry(700, 1, XMP.length, xmpAt),
    entry(0x8825, 4, 1, gpsAt),
  ];
  return join('MM\0*', u32(8 + data.length), data, u16(entries.length), ...entries, u32(0));
}
