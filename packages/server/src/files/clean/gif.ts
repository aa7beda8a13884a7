import { checkFrames, unreadable, type Source } from './source.ts';

const [EXTENSION, FRAME, END] = [0x21, 0x2c, 0x3b];
const [FRAME_CONTROL, APPLICATION] = [0xf9, 0xff];
const HEADER_BYTES = 13;
const FRAME_HEADER_BYTES = 10;
/** The number of loops, under both its names, and the colour profile. */
const KEPT_APPLICATIONS = new Set(['NETSCAPE2.0', 'ANIMEXTS1.0', 'ICCRGBG1012']);

/** The frames with their timing, without comments or other applications' data. */
export async function* cleanGif(source: Source): AsyncGenerator<Buffer> {
  let at = HEADER_BYTES + paletteBytes(await source.byte(10));
  yield source.read(0, at);
  for (let frames = 0; at < source.size;) {
    const start = at;
    const type = await source.byte(start);
    if (type === END) break;
    if (type === FRAME) {
      checkFrames(++frames);
      const codeSizeAt = start + FRAME_HEADER_BYTES + paletteBytes(await source.byte(start + 9));
      at = await endOfBlocks(source, codeSizeAt + 1);
      yield* source.copy({ start, end: at });
    } else if (type === EXTENSION) {
      at = await endOfBlocks(source, start + 2);
      if (await isKept(source, start)) yield* source.copy({ start, end: at });
    } else if (type === 0) at++;
    else unreadable('an unknown block');
  }
  yield Buffer.from([END]);
}

async function isKept(source: Source, extension: number): Promise<boolean> {
  const label = await source.byte(extension + 1);
  if (label === APPLICATION) return KEPT_APPLICATIONS.has(await source.text(extension + 3, 11));
  return label === FRAME_CONTROL;
}

function paletteBytes(flags: number): number {
  return flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0;
}

/** Data comes in blocks that each begin with their length, and ends with an empty one. */
async function endOfBlocks(source: Source, start: number): Promise<number> {
  for (let at = start; ;) {
    const length = await source.byte(at);
    at += length + 1;
    if (length === 0) return at;
  }
}
