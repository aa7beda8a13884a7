import type { Patches } from './patches.ts';
import { unreadable, type Source, type Span } from './source.ts';

const MAX_CHILDREN = 10_000;

/** A part of an MP4, MOV, HEIC or AVIF file. Its span is its content, and its header begins `at`. */
export interface Box extends Span {
  type: string;
  at: number;
}

/** Undefined if what is there is no box that ends by `limit`. */
export async function boxAt(source: Source, at: number, limit: number): Promise<Box | undefined> {
  if (at + 8 > limit) return undefined;
  const header = await source.peek(at, 16);
  const type = header.toString('latin1', 4, 8);
  const size = header.readUInt32BE();
  const isLong = size === 1 && header.length === 16;
  const start = at + (isLong ? 16 : 8);
  const length = isLong ? Number(header.readBigUInt64BE(8)) : size;
  const declaredEnd = size === 0 ? limit : at + length;
  // A recording that was cut short still plays up to there.
  const end = type === 'mdat' ? Math.min(declaredEnd, limit) : declaredEnd;
  return start <= end && end <= limit ? { type, at, start, end } : undefined;
}

/** The boxes in a box, after `skip` bytes of its own fields. */
export async function children(source: Source, parent: Span, skip = 0): Promise<Box[]> {
  const boxes: Box[] = [];
  // QuickTime may end a list with four zero bytes.
  for (let at = parent.start + skip; at + 8 <= parent.end;) {
    const box = (await boxAt(source, at, parent.end)) ?? unreadable('a broken box');
    if (boxes.push(box) > MAX_CHILDREN) unreadable('too many boxes');
    at = box.end;
  }
  return boxes;
}

export async function find(
  source: Source,
  parent: Box | undefined,
  ...path: string[]
): Promise<Box | undefined> {
  let found = parent;
  for (const type of path) found &&= (await children(source, found)).find((box) => box.type === type);
  return found;
}

export function content(source: Source, box: Box): Promise<Buffer> {
  return source.read(box.start, box.end - box.start);
}

/** Turns a box into padding, which every reader skips. */
export function erase(patches: Patches, box: Box): void {
  patches.write(box.at + 4, Buffer.from('free'));
  patches.blank(box);
}

/** Reads big-endian fields one after another. */
export class Fields {
  private at = 0;

  constructor(private readonly bytes: Buffer) {}

  next(length: number): number {
    const at = this.at;
    this.at += length;
    if (length === 8) return Number(this.bytes.readBigUInt64BE(at));
    return length === 0 ? 0 : this.bytes.readUIntBE(at, length);
  }

  nextSigned(): number {
    return this.next(4) | 0;
  }
}
