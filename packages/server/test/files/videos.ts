import { exif, join, PLACE, u16, u32, XMP, type Part } from './pictures.ts';

/** These stand for encoded pictures and sound, which must come through where they were. */
export const FRAMES = 'frames of the picture';
export const SOUND = 'samples of the sound';

export const box = (type: string, ...parts: Part[]) => join(u32(join(...parts).length + 8), type, ...parts);
const fullBox = (type: string, ...parts: Part[]) => box(type, u32(0), ...parts);
const handler = (type: string) => fullBox('hdlr', u32(0), type, Buffer.alloc(13));
const fileType = (brand: string) => box('ftyp', brand, u32(0), 'isom');

const CODECS: Record<string, string> = { vide: 'avc1', soun: 'mp4a', meta: 'gpmd', sbtl: 'tx3g' };

function track(id: number, type: string, sample?: { at: number; size: number }) {
  const list = (...entry: number[]) => (sample ? join(u32(1), ...entry.map(u32)) : u32(0));
  const tables = box(
    'stbl',
    fullBox('stsd', u32(1), box(CODECS[type] ?? type, Buffer.alloc(78))),
    fullBox('stsc', list(1, 1, 1)),
    fullBox('stsz', u32(0), list(sample?.size ?? 0)),
    fullBox('stco', list(sample?.at ?? 0)),
  );
  return box(
    'trak',
    fullBox('tkhd', u32(0), u32(0), u32(id), Buffer.alloc(68)),
    box('mdia', handler(type), box('minf', tables)),
    box('udta', box('loci', PLACE)),
  );
}

/** With a place in each spot where some camera or editor puts one. */
export function mp4(
  brand = 'isom',
  tracks: Record<string, string> = { vide: FRAMES, meta: PLACE, soun: SOUND, sbtl: PLACE },
) {
  const data = join(`freeGPS ${PLACE}`, ...Object.values(tracks));
  let at = fileType(brand).length + 8 + `freeGPS ${PLACE}`.length;
  const traks = Object.entries(tracks).map(([type, { length: size }], n) =>
    track(n + 1, type, { at: (at += size) - size, size }),
  );
  const keys = fullBox('keys', u32(1), box('mdta', 'com.apple.quicktime.location.ISO6709'));
  return join(
    fileType(brand),
    box('mdat', data),
    box(
      'moov',
      fullBox('mvhd', Buffer.alloc(96)),
      ...traks,
      box('udta', box('\xa9xyz', PLACE)),
      box('meta', handler('mdta'), keys, box('ilst', box('data', PLACE))),
    ),
    box('uuid', Buffer.from('be7acfcb97a942e89c71999491e3afac', 'hex'), XMP),
    box('free', PLACE),
    `trailer ${PLACE}`,
  );
}

/** As a recorder writes it: empty tables, and then fragments. */
export function fragmentedMp4() {
  const defaults = (id: number) => fullBox('trex', u32(id), u32(1), u32(0), u32(0), u32(0));
  const run = (id: number, at: number, size: number) =>
    box('traf', box('tfhd', u32(0x20000), u32(id)), box('trun', u32(0x201), u32(1), u32(at), u32(size)));
  const fragment = (at: number) =>
    box('moof', run(1, at, FRAMES.length), run(2, at + FRAMES.length, PLACE.length));
  const piece = join(fragment(fragment(0).length + 8), box('mdat', FRAMES, PLACE));
  const movie = box('moov', track(1, 'vide'), track(2, 'meta'), box('mvex', defaults(1), defaults(2)));
  return join(fileType('iso5'), movie, piece, piece);
}

/** With EXIF beside the picture, and XMP inside the `meta` box. */
export function heic() {
  const metadata = join(u32(0), exif());
  const item = (id: number, type: string) => box('infe', u32(2 << 24), u16(id), u16(0), type, [0]);
  const place = (id: number, method: number, at: number, size: number) =>
    join(u16(id), u16(method), u16(0), u16(1), u32(at), u32(size));
  const at = fileType('heic').length + 8;
  const meta = fullBox(
    'meta',
    handler('pict'),
    fullBox('pitm', u16(1)),
    fullBox('iinf', u16(3), item(1, 'hvc1'), item(2, 'Exif'), item(3, 'mime')),
    box(
      'iloc',
      u32(1 << 24),
      [0x44, 0],
      u16(3),
      place(1, 0, at, FRAMES.length),
      place(2, 0, at + FRAMES.length, metadata.length),
      place(3, 1, 0, XMP.length),
    ),
    box('iprp', box('ipco', box('irot', [3]), fullBox('udes', PLACE))),
    box('idat', XMP),
  );
  return join(fileType('heic'), box('mdat', FRAMES, metadata), meta);
}

/** The frame of an MP4 in HEVC, as an iPhone held upright stores a photo: on its side, with a profile and a place. */
export function heicOf(video: Buffer, profile: Buffer) {
  const boxIn = (type: string, at = video.indexOf(type) - 4) =>
    video.subarray(at, at + video.readUInt32BE(at));
  const [frame, metadata] = [boxIn('mdat').subarray(8), join(u32(0), exif())];
  const start = box('ftyp', 'heic', u32(0), 'mif1heic');
  const item = (id: number, type: string) => box('infe', u32(2 << 24), u16(id), u16(0), type, [0]);
  const place = (id: number, at: number, size: number) => join(u16(id), u16(0), u16(1), u32(at), u32(size));
  const properties = [
    boxIn('hvcC'),
    fullBox('ispe', u32(128), u32(64)),
    box('colr', 'prof', profile),
    box('irot', [3]),
  ];
  const meta = (at: number) =>
    fullBox(
      'meta',
      handler('pict'),
      fullBox('pitm', u16(1)),
      fullBox('iinf', u16(2), item(1, 'hvc1'), item(2, 'Exif')),
      fullBox('iref', box('cdsc', u16(2), u16(1), u16(1))),
      fullBox(
        'iloc',
        [0x44, 0],
        u16(2),
        place(1, at, frame.length),
        place(2, at + frame.length, metadata.length),
      ),
      box('iprp', box('ipco', ...properties), fullBox('ipma', u32(1), u16(1), [4, 0x81, 2, 3, 0x84])),
    );
  return join(start, meta(start.length + meta(0).length + 8), box('mdat', frame, metadata));
}

/** As an iPhone cuts a photo into tiles: four hidden copies of the frame, of which 250 by 120 pixels show, on its side. */
export function tiledHeicOf(video: Buffer) {
  const boxIn = (type: string, at = video.indexOf(type) - 4) =>
    video.subarray(at, at + video.readUInt32BE(at));
  const [frame, metadata] = [boxIn('mdat').subarray(8), join(u32(0), exif())];
  const [tiles, GRID, EXIF] = [[1, 2, 3, 4], 5, 6];
  const grid = join([0, 0, 1, 1], u16(250), u16(120));
  const start = box('ftyp', 'heic', u32(0), 'mif1heic');
  const item = (id: number, type: string) =>
    box('infe', [2, 0, 0, id === GRID ? 0 : 1], u16(id), u16(0), type, [0]);
  const place = (id: number, at: number, size: number) =>
    join(u16(id), u16(id === GRID ? 1 : 0), u16(0), u16(1), u32(at), u32(size));
  const size = (width: number, height: number) => fullBox('ispe', u32(width), u32(height));
  const meta = (at: number) =>
    fullBox(
      'meta',
      handler('pict'),
      fullBox('pitm', u16(GRID)),
      fullBox('iinf', u16(6), ...tiles.map((id) => item(id, 'hvc1')), item(GRID, 'grid'), item(EXIF, 'Exif')),
      fullBox('iref', box('dimg', ...[GRID, 4, ...tiles].map(u16)), box('cdsc', ...[EXIF, 1, GRID].map(u16))),
      box(
        'iprp',
        box('ipco', boxIn('hvcC'), size(128, 64), size(250, 120), box('irot', [3])),
        fullBox('ipma', u32(5), ...tiles.map((id) => [0, id, 2, 0x81, 2]), [0, GRID, 2, 3, 0x84]),
      ),
      box('idat', grid),
      box(
        'iloc',
        [1, 0, 0, 0, 0x44, 0],
        u16(6),
        place(EXIF, at, metadata.length),
        place(GRID, 0, grid.length),
        ...tiles.map((id, n) => place(id, at + metadata.length + n * frame.length, frame.length)),
      ),
    );
  const data = box('mdat', metadata, ...tiles.map(() => frame));
  return join(start, meta(start.length + meta(0).length + 8), data);
}

const element = (id: string, ...parts: Part[]) =>
  join(Buffer.from(id, 'hex'), u16(0x4000 | join(...parts).length), ...parts);
/** A recorder does not know how long these will be. */
const openElement = (id: string, ...parts: Part[]) =>
  join(Buffer.from(`${id}01ffffffffffffff`, 'hex'), ...parts);

/** Track types: 1 is video, 2 is sound, 17 is subtitles. */
export function webm(docType = 'webm', tracks: Record<number, string> = { 1: FRAMES, 2: SOUND, 17: PLACE }) {
  const entries = Object.keys(tracks).map((type, n) =>
    element('ae', element('d7', [n + 1]), element('83', [Number(type)]), element('536e', PLACE)),
  );
  const blocks = Object.values(tracks).map((data, n) => element('a3', [0x81 + n, 0, 0, 0x80], data));
  const tags = element(
    '1254c367',
    element('7373', element('67c8', element('45a3', 'LOCATION'), element('4487', PLACE))),
  );
  return join(
    element('1a45dfa3', [0x42, 0x82, 0x80 | docType.length], docType),
    openElement(
      '18538067',
      element('1549a966', element('2ad7b1', u32(1e6)), element('7ba9', PLACE)),
      element('1654ae6b', ...entries),
      element('ec', PLACE),
      openElement('1f43b675', element('e7', [0]), ...blocks),
      tags,
    ),
  );
}
