import type { Patches } from './patches.ts';
import { unreadable, type Source, type Span } from './source.ts';

const ENTRY_BYTES = 12;
/** The size of one value, by the number of its type. */
const VALUE_BYTES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4];
const MAX_DIRECTORIES = 10_000;

const SUB_PICTURES = 330;
/** EXIF and GPS. */
const METADATA_DIRECTORIES = new Set([34665, 34853]);
/** Document name, description, XMP, IPTC, Photoshop's two, the Windows texts, and content credentials. */
const METADATA = new Set([269, 270, 700, 33723, 34377, 37724, 40091, 40092, 40093, 40094, 40095, 52545]);

interface Entry {
  tag: number;
  at: number;
  valueBytes: number;
  value: Span;
}

/** The directories of a TIFF file, or of an EXIF block, which is laid out like one. */
export class TiffReader {
  private constructor(
    private readonly source: Source,
    private readonly block: Span,
    private readonly littleEndian: boolean,
    readonly first: number,
  ) {}

  static async open(source: Source, block: Span): Promise<TiffReader> {
    const header = await source.read(block.start, 8);
    const signature = header.toString('latin1', 0, 4);
    if (signature === 'II*\0') return new TiffReader(source, block, true, header.readUInt32LE(4));
    if (signature === 'MM\0*') return new TiffReader(source, block, false, header.readUInt32BE(4));
    return unreadable('not a classic TIFF');
  }

  async directory(offset: number): Promise<Span & { entries: Entry[] }> {
    const start = this.block.start + offset;
    const count = await this.number(start, 2);
    const end = start + 2 + count * ENTRY_BYTES;
    if (count > 1000 || end > this.block.end) unreadable('a broken directory');
    const entries: Entry[] = [];
    for (let at = start + 2; at < end; at += ENTRY_BYTES) {
      const valueBytes = VALUE_BYTES[await this.number(at + 2, 2)] ?? 0;
      const length = valueBytes * (await this.number(at + 4, 4));
      // A value that fits stands in the place of its offset.
      const valueAt = length <= 4 ? at + 8 : this.block.start + (await this.number(at + 8, 4));
      entries.push({
        tag: await this.number(at, 2),
        at,
        valueBytes,
        value: { start: valueAt, end: valueAt + length },
      });
    }
    return { start, end, entries };
  }

  async numbers({ value, valueBytes }: Entry): Promise<number[]> {
    if (value.end - value.start > 1024) unreadable('too many values');
    const numbers = [];
    for (let at = value.start; at < value.end; at += valueBytes)
      numbers.push(await this.number(at, valueBytes));
    return numbers;
  }

  async number(at: number, length: number): Promise<number> {
    const bytes = await this.source.read(at, length);
    return this.littleEndian ? bytes.readUIntLE(0, length) : bytes.readUIntBE(0, length);
  }

  encodeCount(count: number): Buffer {
    const bytes = Buffer.from([count >> 8, count & 0xff]);
    return this.littleEndian ? bytes.reverse() : bytes;
  }
}

/** Removes the metadata of every page. A GeoTIFF's own tags stay, since they are what makes it a map. */
export async function cleanTiff(source: Source, patches: Patches): Promise<void> {
  const tiff = await TiffReader.open(source, { start: 0, end: source.size });
  // A set is iterated through what is added to it, and never twice, so a loop of directories ends.
  const offsets = new Set([tiff.first]);
  for (const offset of offsets) {
    if (offset === 0) continue;
    if (offsets.size > MAX_DIRECTORIES) unreadable('too many pages');
    const { start, end, entries } = await tiff.directory(offset);
    const kept: Buffer[] = [];
    for (const entry of entries) {
      if (entry.tag === SUB_PICTURES) for (const child of await tiff.numbers(entry)) offsets.add(child);
      if (METADATA_DIRECTORIES.has(entry.tag)) await blankDirectory(tiff, entry, patches);
      else if (METADATA.has(entry.tag)) patches.blank(entry.value);
      else kept.push(await source.read(entry.at, ENTRY_BYTES));
    }
    offsets.add(await tiff.number(end, 4));
    if (kept.length === entries.length) continue;
    const shorter = [tiff.encodeCount(kept.length), ...kept, await source.read(end, 4)];
    patches.write(start, Buffer.concat(shorter, end + 4 - start));
  }
}

async function blankDirectory(tiff: TiffReader, pointer: Entry, patches: Patches): Promise<void> {
  const [offset] = await tiff.numbers(pointer);
  if (!offset) return;
  const directory = await tiff.directory(offset);
  for (const { value } of directory.entries) patches.blank(value);
  patches.blank(directory);
}
