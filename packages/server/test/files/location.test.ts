import sharp from 'sharp';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { sharedWorld } from '../support/steps.ts';
import {
  animation,
  apng,
  exif,
  gifXmp,
  insert,
  join,
  PLACE,
  pngChunk,
  riffChunk,
  segment,
  tiff,
  XMP,
} from './pictures.ts';
import { picture, upload } from './samples.ts';
import { box, fragmentedMp4, FRAMES, heic, mp4, SOUND, webm } from './videos.ts';

const world = await sharedWorld();
const [alice] = await world.users('alice');

async function send(bytes: Buffer) {
  const { body: file } = await upload(alice, 'sample', bytes);
  const served = (await alice.rest('GET', file.url)).bytes;
  expect(file.size).toBe(served.length);
  return { file, served };
}

const wideColour = () => picture().withIccProfile('p3');
const jpeg = await wideColour().jpeg().toBuffer();
const progressive = await picture().jpeg({ progressive: true }).toBuffer();
const png = await wideColour().png().toBuffer();
const gif = await (await animation()).gif({ loop: 3 }).toBuffer();
const webp = await (await animation()).webp({ loop: 3 }).toBuffer();
const inner = insert(progressive, 2, segment(0xe1, 'Exif\0\0', exif()));
const comment = segment(0xfe, PLACE);
const inWebp = (...chunks: Buffer[]) => riffChunk('RIFF', webp.subarray(8), ...chunks);

test.each([
  ['JPEG EXIF', jpeg, insert(jpeg, 2, segment(0xe1, 'Exif\0\0', exif()))],
  ['JPEG XMP', jpeg, insert(jpeg, 2, segment(0xe1, 'http://ns.adobe.com/xap/1.0/\0', XMP))],
  ['JPEG IPTC', jpeg, insert(jpeg, 2, segment(0xed, 'Photoshop 3.0\0', PLACE))],
  ['a JPEG comment', jpeg, insert(jpeg, 2, comment)],
  [
    'a comment between scans',
    progressive,
    insert(progressive, progressive.lastIndexOf(join([255, 0xda])), comment),
  ],
  ['a picture inside a JPEG', jpeg, insert(jpeg, 2, segment(0xe0, 'JFXX\0\x10', inner))],
  ['a picture and a video after a JPEG', jpeg, join(insert(jpeg, 2, segment(0xe2, 'MPF\0')), inner, mp4())],
  ['PNG eXIf after the pixels', png, insert(png, -12, pngChunk('eXIf', exif()))],
  [
    'PNG text and private chunks',
    png,
    insert(png, -12, pngChunk('tEXt', 'GPS\0', PLACE), pngChunk('caBX', PLACE)),
  ],
  ['bytes after a PNG', png, join(png, PLACE)],
  ['an animated PNG', apng(), insert(apng(), 33, pngChunk('iTXt', 'XML:com.adobe.xmp\0\0\0\0\0', XMP))],
  ['GIF XMP', gif, insert(gif, -1, gifXmp())],
  [
    'a GIF comment, and bytes after it',
    gif,
    join(insert(gif, -1, [0x21, 0xfe, PLACE.length], PLACE, [0]), PLACE),
  ],
  [
    'WebP chunks, and bytes after them',
    webp,
    join(inWebp(riffChunk('EXIF', exif()), riffChunk('XMP ', XMP)), PLACE),
  ],
])('a location in %s goes, and every other byte stays', async (_name, clean, located) => {
  const { file, served } = await send(located);
  expect(file.kind).toBe('image');
  expect(served.toString('hex')).toBe(clean.toString('hex'));
  expect((await alice.rest('GET', file.thumbnail_url)).bytes.includes(PLACE)).toBe(false);
});

test.each(['jpeg', 'png', 'webp', 'avif'] as const)(
  'a %s on its side keeps its colours and stands upright, as a photo and as an avatar',
  async (format) => {
    const located = await picture(40, 20)
      .withMetadata({ orientation: 6 })
      .withIccProfile('p3')
      .withExifMerge({ IFD3: { GPSMapDatum: PLACE } })
      .withXmp(XMP)
      .toFormat(format)
      .toBuffer();
    expect(located.includes(PLACE)).toBe(true);
    const { file, served } = await send(located);
    const image = `data:;base64,${located.toString('base64')}`;
    const { body: me } = await alice.rest('PATCH', `/api/users/${alice.id}`, { image });
    expect(file).toMatchObject({ kind: 'image', width: 20, height: 40 });
    expect((await sharp(served).metadata()).icc).toEqual((await sharp(located).metadata()).icc);
    for (const url of [file.url, file.thumbnail_url, me.image]) {
      const { bytes } = await alice.rest('GET', url);
      const { width, height, exif, xmp } = await sharp(bytes).metadata();
      expect([width, height, exif, xmp, bytes.includes(PLACE)]).toEqual([
        20,
        40,
        undefined,
        undefined,
        false,
      ]);
    }
  },
);

test('an animation on its side keeps its frames and its orientation', async () => {
  for (const [located, frame] of [
    [insert(apng(), -12, pngChunk('eXIf', exif(6))), 'fdAT'],
    [inWebp(riffChunk('EXIF', exif(6))), 'ANMF'],
  ] as const) {
    const { served } = await send(located);
    expect([served.includes(frame), served.includes(PLACE)]).toEqual([true, false]);
    expect((await sharp(served).metadata()).orientation).toBe(6);
  }
});

test.each([
  ['MP4', mp4(), 'video', 'video/mp4'],
  ['MOV', mp4('qt  '), 'video', 'video/quicktime'],
  ['M4V', mp4('M4V '), 'video', 'video/mp4'],
  ['3GP', mp4('3gp4'), 'file', 'video/3gpp'],
  ['fragmented MP4', fragmentedMp4(), 'video', 'video/mp4'],
  ['WebM', webm(), 'video', 'video/webm'],
  ['Matroska', webm('matroska', { 1: FRAMES, 17: SOUND }), 'file', 'video/matroska'],
  ['HEIC', heic(), 'file', 'image/heic'],
])(
  '%s loses its location, and its pictures and sound stay where they were',
  async (_name, located, kind, mime) => {
    const { file, served } = await send(located);
    expect(served.toString('latin1')).not.toContain(PLACE);
    expect(file).toMatchObject({ kind, mime });
    for (const kept of [FRAMES, SOUND, 'irot\x03', 'tkhd'])
      expect(served.indexOf(kept)).toBe(located.indexOf(kept));
    expect(served.lastIndexOf(FRAMES)).toBe(located.lastIndexOf(FRAMES));
    expect((await send(served)).served).toEqual(served);
  },
);

test('a video sent as a voice note loses its location too', async () => {
  const { body } = await upload(alice, 'note', mp4(), '?duration=1');
  expect(body.kind).toBe('voice');
  expect((await alice.rest('GET', body.url)).bytes.includes(PLACE)).toBe(false);
});

test('a TIFF loses its location, and keeps its pixels and orientation', async () => {
  const { file, served } = await send(tiff());
  expect([file.kind, served.includes(PLACE)]).toEqual(['file', false]);
  sharp.unblock({ operation: ['VipsForeignLoadTiff'] });
  expect((await sharp(served).metadata()).orientation).toBe(6);
  expect((await sharp(served).raw().toBuffer())[0]).toBe(99);
});

test.each([
  ['an MP4 whose index is cut short', mp4().subarray(0, 400)],
  ['an MP4 whose index is compressed', join(box('ftyp', 'qt  '), box('moov', box('cmov', PLACE)))],
  ['a WebM with a broken element', insert(webm(), webm().indexOf(join([0xec])), [0, 0, 0])],
  ['an Ogg video', join('OggS', Buffer.alloc(24), '\x80theora', PLACE)],
])('%s cannot be cleaned, so it is a file with its bytes untouched', async (_name, bytes) => {
  const { file, served } = await send(bytes);
  expect([file.kind, served]).toEqual(['file', bytes]);
});

slowTest('no damage to a file makes its upload fail', async () => {
  for (const whole of [mp4(), fragmentedMp4(), heic(), webm(), tiff(), inner, apng(), gif, webp]) {
    const step = Math.ceil(whole.length / 12);
    const damaged = Array.from({ length: 11 }, (_, n) => (n + 1) * step).flatMap((at) => [
      whole.subarray(0, at),
      Buffer.from(whole).fill(255, at, Math.min(at + 4, whole.length)),
    ]);
    const replies = await Promise.all(damaged.map((bytes) => upload(alice, 'damaged', bytes)));
    expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([201]));
  }
});
