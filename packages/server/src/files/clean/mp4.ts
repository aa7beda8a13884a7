import { boxAt, children, content, erase, find, type Box } from './boxes.ts';
import { cleanItems } from './heif.ts';
import { markChunks, markFragment } from './mp4-samples.ts';
import type { Patches } from './patches.ts';
import { unreadable, type Source, type Span } from './source.ts';
import { UsedBytes } from './used-bytes.ts';

const MAX_TOP_BOXES = 100_000;
/** A `meta` box begins with its handler, which says whether it lists pictures or tags. */
const META_HANDLER_AT = 20;
const TOP_LEVEL = new Set(['ftyp', 'styp', 'moov', 'moof', 'mfra', 'sidx', 'ssix', 'mdat', 'wide']);
const SAMPLE_TABLES = 'stsd stts ctts cslg stsc stsz stco co64 stss stps sdtp sbgp sgpd subs saiz saio';

/** What playing needs in each container. Every other box is erased, known or not. */
const NEEDED = new Map(
  Object.entries({
    moov: 'mvhd iods trak mvex',
    trak: 'tkhd tapt tref edts mdia',
    mdia: 'mdhd elng hdlr minf',
    minf: 'vmhd smhd hdlr dinf stbl',
    stbl: SAMPLE_TABLES,
    mvex: 'mehd trex',
    moof: 'mfhd traf',
    traf: 'tfhd tfdt trun sdtp sbgp sgpd subs saiz saio senc',
  }).map(([type, needed]) => [type, new Set(needed.split(' '))]),
);

/** Video, sound, and the frames and transparency of an animated picture. Subtitles go: drones write their path there. */
const KEPT_HANDLERS = new Set(['vide', 'soun', 'pict', 'auxv']);
/** Each frame is a picture file, with metadata of its own. No browser plays them. */
const STILL_CODECS = new Set(['jpeg', 'mjpa', 'mjpb', 'png ', 'tiff']);

export interface Contents {
  /** It has sound and no pictures. */
  soundOnly: boolean;
  /** It has a track of picture files, which are not cleaned. */
  hasStills?: boolean;
}

/**
 * Cleans MP4, MOV, 3GP, HEIC and AVIF, which are all made of boxes. Of the media data only what the kept tracks and
 * items point to stays, so a GPS track goes whatever its format.
 */
export async function cleanBoxes(source: Source, patches: Patches): Promise<Contents> {
  const file = new BoxFile(source, patches);
  await file.clean();
  return { soundOnly: file.handlers.has('soun') && !file.handlers.has('vide'), hasStills: file.hasStills };
}

class BoxFile {
  readonly handlers = new Set<string>();
  hasStills = false;
  private readonly used = new UsedBytes();
  /** The kept tracks, each with the default size of a sample in a fragment. */
  private readonly tracks = new Map<number, number>();

  constructor(
    private readonly source: Source,
    private readonly patches: Patches,
  ) {}

  async clean(): Promise<void> {
    const { source, patches, used } = this;
    const data: Box[] = [];
    let [at, indexed] = [0, false];
    for (let box; (box = await boxAt(source, at, source.size)); at = box.end) {
      const listsItems =
        box.type === 'meta' && (await source.text(box.start + META_HANDLER_AT, 4)) === 'pict';
      indexed ||= listsItems || box.type === 'moov';
      if (listsItems) await cleanItems(source, box, patches, used);
      else if (box.type === 'moov') await this.cleanMovie(box);
      else if (box.type === 'moof') await this.prune(box, await markFragment(source, box, this.tracks, used));
      else if (box.type === 'mdat' || !TOP_LEVEL.has(box.type)) data.push(box);
      if (data.length > MAX_TOP_BOXES) unreadable('too many boxes');
    }
    if (!indexed) unreadable('no index');

    for (const box of data) if (box.type !== 'mdat') patches.write(box.at + 4, Buffer.from('free'));
    const hasOtherTracks = [...this.handlers].some((handler) => !KEPT_HANDLERS.has(handler));
    if (used.isEmpty && hasOtherTracks) unreadable('no pictures or sound');
    // With no sample listed, what the media data holds is unknown, and it is not ours to wipe.
    const wiped = used.isEmpty ? data.filter(({ type }) => type !== 'mdat') : data;
    for (const gap of used.gapsIn(wiped)) patches.blank(gap);
    this.cutTrailer({ start: at, end: source.size });
  }

  /** Cameras append records of their own after the last box. */
  private cutTrailer(trailer: Span): void {
    const [gap] = this.used.gapsIn([trailer]);
    const unused = gap ? gap.end - gap.start : 0;
    if (unused < trailer.end - trailer.start) unreadable('samples outside any box');
    this.patches.cutAt(trailer.start);
  }

  private async cleanMovie(movie: Box): Promise<void> {
    const { source } = this;
    const dropped: Box[] = [];
    for (const box of await children(source, movie)) {
      if (box.type === 'cmov') unreadable('a compressed index');
      if (box.type === 'trak') dropped.push(...(await this.readTrack(box)));
    }
    const defaults = await find(source, movie, 'mvex');
    for (const box of defaults ? await children(source, defaults) : []) {
      if (box.type !== 'trex') continue;
      const fields = await content(source, box);
      const id = fields.readUInt32BE(4);
      if (this.tracks.has(id)) this.tracks.set(id, fields.readUInt32BE(16));
      else dropped.push(box);
    }
    await this.prune(movie, dropped);
  }

  /** Returns the boxes to drop: the track itself, or its references to tracks that may be gone. */
  private async readTrack(track: Box): Promise<Box[]> {
    const { source } = this;
    const handlerBox = await find(source, track, 'mdia', 'hdlr');
    const handler = handlerBox ? await source.text(handlerBox.start + 8, 4) : '';
    this.handlers.add(handler);
    if (!KEPT_HANDLERS.has(handler)) return [track];

    const header = await find(source, track, 'tkhd');
    if (header) {
      const fields = await content(source, header);
      this.tracks.set(fields.readUInt32BE(fields[0] === 1 ? 20 : 12), 0);
    }
    const tables = await find(source, track, 'mdia', 'minf', 'stbl');
    const descriptions = await find(source, tables, 'stsd');
    if (descriptions && STILL_CODECS.has(await source.text(descriptions.start + 12, 4)))
      this.hasStills = true;
    if (tables) await markChunks(source, tables, handler === 'soun', this.used);
    // An animated picture finds its transparency by reference.
    const references = (handler === 'vide' || handler === 'soun') && (await find(source, track, 'tref'));
    return references ? [references] : [];
  }

  private async prune(container: Box, dropped: Box[]): Promise<void> {
    const droppedAt = new Set(dropped.map(({ at }) => at));
    const visit = async (parent: Box): Promise<void> => {
      const needed = NEEDED.get(parent.type);
      if (!needed) return;
      for (const box of await children(this.source, parent)) {
        if (needed.has(box.type) && !droppedAt.has(box.at)) await visit(box);
        else erase(this.patches, box);
      }
    };
    await visit(container);
  }
}
