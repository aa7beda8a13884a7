import type { FileHandle } from 'node:fs/promises';

const WINDOW_BYTES = 64 * 1024;
/** The most that is read in one piece. A video's largest table has four bytes for each frame. */
const MAX_READ_BYTES = 16 * 1024 * 1024;
const MAX_FRAMES = 10_000;

/** A file does not follow its format, or passes a bound, so there is no telling where it holds a location. */
class Unreadable extends Error {}

export function unreadable(why: string): never {
  throw new Unreadable(why);
}

/** A Buffer's own read methods throw the second, for a structure that is shorter than its format says. */
export function isUnreadable(error: unknown): boolean {
  return error instanceof Unreadable || error instanceof RangeError;
}

/** A decoder keeps a record of every frame, even to draw the first. */
export function checkFrames(count: number): void {
  if (count > MAX_FRAMES) unreadable('too many frames');
}

/** From `start`, up to but without `end`. */
export interface Span {
  start: number;
  end: number;
}

/** Reads anywhere in a file through one small window, so that memory does not grow with the file. */
export class Source {
  private window: Buffer = Buffer.alloc(0);
  private windowStart = 0;

  private constructor(
    readonly size: number,
    private readonly load: (start: number, length: number) => Promise<Buffer>,
  ) {}

  static ofBuffer(bytes: Buffer): Source {
    return new Source(bytes.length, (start, length) =>
      Promise.resolve(bytes.subarray(start, start + length)),
    );
  }

  static async ofFile(file: FileHandle): Promise<Source> {
    return new Source((await file.stat()).size, async (start, length) => {
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, start);
      return buffer.subarray(0, bytesRead);
    });
  }

  /** Exactly these bytes. */
  async read(start: number, length: number): Promise<Buffer> {
    if (length < 0 || length > MAX_READ_BYTES || start + length > this.size) unreadable('cut short');
    if (start < this.windowStart || start + length > this.windowStart + this.window.length) {
      this.window = await this.load(start, Math.max(length, WINDOW_BYTES));
      this.windowStart = start;
    }
    return this.window.subarray(start - this.windowStart, start - this.windowStart + length);
  }

  /** These bytes, or fewer at the end of the file. */
  peek(start: number, length: number): Promise<Buffer> {
    return this.read(start, Math.min(length, this.size - start));
  }

  async byte(at: number): Promise<number> {
    return (await this.read(at, 1)).readUInt8();
  }

  async text(start: number, length: number): Promise<string> {
    return (await this.peek(start, length)).toString('latin1');
  }

  async *copy({ start, end }: Span): AsyncGenerator<Buffer> {
    for (let at = start; at < end; at += WINDOW_BYTES) yield this.read(at, Math.min(WINDOW_BYTES, end - at));
  }
}

/** Joins small pieces, since each would otherwise cost a write to the disk. */
export async function* joined(pieces: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let [waiting, length]: [Buffer[], number] = [[], 0];
  for await (const piece of pieces) {
    waiting.push(piece);
    length += piece.length;
    // A small piece holds on to the whole window that it came from.
    if (length < WINDOW_BYTES && waiting.length < 64) continue;
    yield Buffer.concat(waiting);
    [waiting, length] = [[], 0];
  }
  yield Buffer.concat(waiting);
}
