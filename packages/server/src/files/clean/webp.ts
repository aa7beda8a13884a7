import { orientationOnly } from './exif.ts';
import { checkFrames, unreadable, type Source, type Span } from './source.ts';

const PIXELS = new Set(['VP8 ', 'VP8L', 'ALPH']);
const KEPT = new Set([...PIXELS, 'ICCP', 'ANIM']);
const [XMP_FLAG, EXIF_FLAG] = [0x04, 0x08];
const FEATURES_BYTES = 10;
const FRAME_HEADER_BYTES = 16;
const MAX_PIECES = 200_000;

type Chunk = Span & { type: string };
/** New bytes, or a part of the source. */
type Piece = Buffer | Span;

/** The chunks that draw the picture, still or animated. */
export async function* cleanWebp(source: Source): AsyncGenerator<Buffer> {
  const declaredEnd = 8 + (await source.read(4, 4)).readUInt32LE();
  const pieces: Piece[] = [Buffer.from('WEBP')];
  let features: Buffer | undefined;
  let exif: Buffer | undefined;
  let frames = 0;
  for await (const chunk of chunks(source, { start: 12, end: Math.min(declaredEnd, source.size) })) {
    if (chunk.type === 'VP8X' && !features) {
      features = Buffer.from(await source.read(chunk.start, FEATURES_BYTES));
      pieces.push(...wrap('VP8X', [features]));
    } else if (chunk.type === 'ANMF') {
      checkFrames(++frames);
      pieces.push(...wrap('ANMF', await frame(source, chunk)));
    } else if (chunk.type === 'EXIF') exif ??= await orientationOnly(source, chunk);
    else if (KEPT.has(chunk.type)) pieces.push(...wrap(chunk.type, [chunk]));
    if (pieces.length > MAX_PIECES) unreadable('too many chunks');
  }
  // Without the list of features, a WebP has no metadata that a reader would heed.
  if (features) {
    features.writeUInt8((features.readUInt8() & ~(XMP_FLAG | EXIF_FLAG)) | (exif ? EXIF_FLAG : 0));
    if (exif) pieces.push(...wrap('EXIF', [exif]));
  }
  for (const piece of wrap('RIFF', pieces)) yield* Buffer.isBuffer(piece) ? [piece] : source.copy(piece);
}

/** A frame holds chunks of its own, of any type. */
async function frame(source: Source, { start, end }: Span): Promise<Piece[]> {
  const header = { start, end: start + FRAME_HEADER_BYTES };
  const parts = new Map<string, Piece[]>();
  for await (const chunk of chunks(source, { start: header.end, end })) {
    if (PIXELS.has(chunk.type)) parts.set(chunk.type, wrap(chunk.type, [chunk]));
  }
  return [header, ...[...parts.values()].flat()];
}

async function* chunks(source: Source, within: Span): AsyncGenerator<Chunk> {
  for (let at = within.start; at + 8 <= within.end;) {
    const header = await source.read(at, 8);
    const length = header.readUInt32LE(4);
    const chunk = { type: header.toString('latin1', 0, 4), start: at + 8, end: at + 8 + length };
    if (chunk.end > within.end) unreadable('cut short');
    yield chunk;
    at = chunk.end + (length % 2);
  }
}

function wrap(type: string, pieces: Piece[]): Piece[] {
  let length = 0;
  for (const piece of pieces) length += Buffer.isBuffer(piece) ? piece.length : piece.end - piece.start;
  const header = Buffer.alloc(8, type);
  header.writeUInt32LE(length, 4);
  return length % 2 ? [header, ...pieces, Buffer.alloc(1)] : [header, ...pieces];
}
