import type { FileHandle } from 'node:fs/promises';
import { unreadable, type Span } from './source.ts';

const MAX_PATCHES = 200_000;
const ZEROS = Buffer.alloc(64 * 1024);

/**
 * Changes that leave every other byte where it is, so that a file's own offsets stay right. They are gathered
 * before any is made, so a file that turns out unreadable half-way is left as it came.
 */
export class Patches {
  private readonly list: (Span & { bytes?: Buffer })[] = [];
  private covered = 0;
  private end: number;

  constructor(private readonly size: number) {
    this.end = size;
  }

  write(start: number, bytes: Buffer): void {
    this.add({ start, end: start + bytes.length, bytes });
  }

  blank({ start, end }: Span): void {
    if (start < end) this.add({ start, end });
  }

  cutAt(end: number): void {
    this.end = end;
  }

  async apply(file: FileHandle): Promise<void> {
    for (const { start, end, bytes = ZEROS } of this.list) {
      for (let at = start; at < end;) {
        const from = bytes === ZEROS ? 0 : at - start;
        at += (await file.write(bytes, from, Math.min(end - at, bytes.length), at)).bytesWritten;
      }
    }
    await file.truncate(this.end);
    await file.sync();
  }

  private add(patch: Span & { bytes?: Buffer }): void {
    this.covered += patch.end - patch.start;
    if (patch.end > this.size) unreadable('an offset beyond the file');
    // Parts that overlap could make a small file cost any amount of writing.
    if (this.list.push(patch) > MAX_PATCHES || this.covered > 2 * this.size) unreadable('too many parts');
  }
}
