import type { Patches } from './patches.ts';
import { unreadable, type Source, type Span } from './source.ts';

const ID = {
  header: 0x1a45dfa3,
  segment: 0x18538067,
  seekHead: 0x114d9b74,
  seek: 0x4dbb,
  seekId: 0x53ab,
  info: 0x1549a966,
  title: 0x7ba9,
  tracks: 0x1654ae6b,
  track: 0xae,
  trackNumber: 0xd7,
  trackType: 0x83,
  trackName: 0x536e,
  cues: 0x1c53bb6b,
  chapters: 0x1043a770,
  attachments: 0x1941a469,
  cluster: 0x1f43b675,
  timestamp: 0xe7,
  simpleBlock: 0xa3,
  blockGroup: 0xa0,
  block: 0xa1,
  checksum: 0xbf,
  void: 0xec,
};
const [VIDEO, SOUND] = [1, 2];
const NEEDED = [ID.header, ID.seekHead, ID.info, ID.tracks, ID.cues, ID.cluster, ID.timestamp];
const MAX_CHILDREN = 10_000;

/** Its span is its content, and its header begins `at`. */
interface Element extends Span {
  id: number;
  at: number;
}

/** Leaves a WebM its pictures and sound. Returns whether it has sound and no pictures. */
export async function cleanWebm(source: Source, patches: Patches): Promise<{ soundOnly: boolean }> {
  const file = new MatroskaFile(source, patches, false);
  await file.clean();
  return { soundOnly: file.trackTypes.has(SOUND) && !file.trackTypes.has(VIDEO) };
}

/** A Matroska file is only ever a download, most often a film, so it keeps its subtitles, fonts and chapters. */
export function cleanMatroska(source: Source, patches: Patches): Promise<void> {
  return new MatroskaFile(source, patches, true).clean();
}

class MatroskaFile {
  readonly trackTypes = new Set<number>();
  private readonly droppedTracks = new Set<number>();
  private readonly kept: Set<number>;

  constructor(
    private readonly source: Source,
    private readonly patches: Patches,
    private readonly keepsExtras: boolean,
  ) {
    this.kept = new Set(keepsExtras ? [...NEEDED, ID.chapters, ID.attachments] : NEEDED);
  }

  /** A recorder gives segments and clusters no length, so their contents are read as if they followed them. */
  async clean(): Promise<void> {
    const { source } = this;
    let segmentEnd = source.size;
    for (let at = 0; at < source.size;) {
      if (at >= segmentEnd) {
        const anotherFollows = (await source.text(at, 4)) === '\x1a\x45\xdf\xa3';
        if (!anotherFollows) {
          this.patches.cutAt(at);
          return;
        }
        segmentEnd = source.size;
      }
      const element = await this.elementAt(at);
      if (element.id === ID.segment) segmentEnd = element.end;
      const isOpen = element.id === ID.segment || element.id === ID.cluster;
      if (!isOpen) await this.cleanElement(element);
      at = isOpen ? element.start : element.end;
    }
  }

  private async cleanElement(element: Element): Promise<void> {
    const { id } = element;
    if (id === ID.simpleBlock || id === ID.blockGroup) {
      if (this.droppedTracks.size > 0 && this.droppedTracks.has(await this.trackOf(element)))
        this.erase(element);
    } else if (id === ID.seekHead || id === ID.info || id === ID.tracks) {
      for (const child of await this.children(element)) await this.cleanChild(child);
    } else if (!this.kept.has(id)) this.erase(element);
  }

  private async cleanChild(element: Element): Promise<void> {
    const { id } = element;
    if (id === ID.track) await this.cleanTrack(element);
    const pointsAtErased = id === ID.seek && !this.kept.has(await this.numberIn(element, ID.seekId));
    // A checksum would no longer match.
    if (pointsAtErased || [ID.title, ID.void, ID.checksum].includes(id)) this.erase(element);
  }

  private async cleanTrack(track: Element): Promise<void> {
    const type = await this.numberIn(track, ID.trackType);
    if (this.trackTypes.add(type).size + this.droppedTracks.size > MAX_CHILDREN)
      unreadable('too many tracks');
    if (type !== VIDEO && type !== SOUND && !this.keepsExtras) {
      this.droppedTracks.add(await this.numberIn(track, ID.trackNumber));
      this.erase(track);
      return;
    }
    for (const child of await this.children(track)) {
      if ([ID.trackName, ID.void, ID.checksum].includes(child.id)) this.erase(child);
    }
  }

  private async trackOf(element: Element): Promise<number> {
    const block = element.id === ID.blockGroup ? await this.child(element, ID.block) : element;
    return readVariable(await this.source.peek(block.start, 8)).value;
  }

  /** Turns an element into padding of the same length. */
  private erase({ id, at, start, end }: Element): void {
    if (id === ID.void) {
      this.patches.blank({ start, end });
      return;
    }
    const lengthBytes = end - at > 128 ? 8 : 1;
    const length = Buffer.alloc(8);
    length.writeBigUInt64BE((1n << BigInt(7 * lengthBytes)) | BigInt(end - at - 1 - lengthBytes));
    this.patches.write(at, Buffer.from([ID.void, ...length.subarray(-lengthBytes)]));
    this.patches.blank({ start: at + 1 + lengthBytes, end });
  }

  private async elementAt(at: number): Promise<Element> {
    const header = await this.source.peek(at, 12);
    const idBytes = readVariable(header).bytes;
    const id = header.readUIntBE(0, idBytes);
    const length = readVariable(header.subarray(idBytes));
    const start = at + idBytes + length.bytes;
    const isOpen = length.isUnknown || start + length.value > this.source.size;
    // A recording may stop anywhere in its media, but nowhere else.
    const mayBeOpen = [ID.segment, ID.cluster, ID.simpleBlock, ID.blockGroup].includes(id);
    if (isOpen && !mayBeOpen) unreadable('cut short');
    if (length.isUnknown && id !== ID.segment && id !== ID.cluster) unreadable('a block of unknown length');
    return { id, at, start, end: isOpen ? this.source.size : start + length.value };
  }

  private async children(parent: Element): Promise<Element[]> {
    const elements: Element[] = [];
    for (let at = parent.start; at < parent.end;) {
      const element = await this.elementAt(at);
      if (elements.push(element) > MAX_CHILDREN || element.end > parent.end) unreadable('a broken element');
      at = element.end;
    }
    return elements;
  }

  private async child(parent: Element, id: number): Promise<Element> {
    return (
      (await this.children(parent)).find((element) => element.id === id) ?? unreadable('a missing element')
    );
  }

  private async numberIn(parent: Element, id: number): Promise<number> {
    const { start, end } = await this.child(parent, id);
    if (end - start > 8) unreadable('a broken number');
    return (await this.source.read(start, end - start)).reduce((value, byte) => value * 256 + byte, 0);
  }
}

/** A number whose leading zero bits say how many more bytes it has. All ones stand for "unknown". */
function readVariable(from: Buffer): { value: number; bytes: number; isUnknown: boolean } {
  const first = from.readUInt8();
  const bytes = Math.clz32(first) - 23;
  if (bytes > 8) unreadable('a broken number');
  const mask = 0xff >> bytes;
  let [value, isUnknown] = [first & mask, (first & mask) === mask];
  for (let index = 1; index < bytes; index++) {
    const byte = from.readUInt8(index);
    value = value * 256 + byte;
    isUnknown &&= byte === 0xff;
  }
  return { value, bytes, isUnknown };
}
