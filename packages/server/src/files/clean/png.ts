import { crc32 } from 'node:zlib';
import { orientationOnly } from './exif.ts';
import { checkFrames, unreadable, type Source, type Span } from './source.ts';

const SIGNATURE_BYTES = 8;
const PIXELS = ['IHDR', 'PLTE', 'IDAT', 'tRNS', 'bKGD', 'pHYs', 'sBIT'];
const COLOUR = ['gAMA', 'cHRM', 'sRGB', 'iCCP', 'cICP', 'mDCV', 'cLLI'];
const ANIMATION = ['acTL', 'fcTL', 'fdAT'];
const KEPT = new Set([...PIXELS, ...COLOUR, ...ANIMATION]);

/** The chunks that draw the picture, still or animated. */
export async function* cleanPng(source: Source): AsyncGenerator<Buffer> {
  let exif: Buffer | undefined;
  let frames = 0;
  for await (const { type, start, end } of chunks(source)) {
    if (type === 'eXIf') exif ??= await orientationOnly(source, { start: start + 8, end: end - 4 });
    if (type === 'fcTL') checkFrames(++frames);
    // A capital first letter says that the picture cannot be drawn without the chunk.
    if (!KEPT.has(type) && !/^[a-z]/.test(type)) unreadable('an unknown critical chunk');
  }
  yield source.read(0, SIGNATURE_BYTES);
  for await (const chunk of chunks(source)) {
    if (KEPT.has(chunk.type)) yield* source.copy(chunk);
    // Browsers heed it only before the pixels.
    if (chunk.type === 'IHDR' && exif) yield encode('eXIf', exif);
  }
  yield encode('IEND', Buffer.alloc(0));
}

async function* chunks(source: Source): AsyncGenerator<Span & { type: string }> {
  for (let start = SIGNATURE_BYTES; start + 8 <= source.size;) {
    const header = await source.read(start, 8);
    const type = header.toString('latin1', 4);
    if (type === 'IEND') return;
    const end = start + 12 + header.readUInt32BE();
    yield { type, start, end };
    start = end;
  }
}

function encode(type: string, data: Buffer): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}
