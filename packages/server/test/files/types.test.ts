import sharp from 'sharp';
import { expect, test } from 'vitest';
import { sharedWorld } from '../support/steps.ts';
import { apng, exif, insert, join, longGif, PLACE, pngChunk, segment, u32 } from './pictures.ts';
import { picture, upload } from './samples.ts';
import { mp4, SOUND, webm } from './videos.ts';

const world = await sharedWorld();
const [alice] = await world.users('alice');

async function send(bytes: Buffer) {
  const { body: file } = await upload(alice, 'sample', bytes);
  expect(file).toHaveProperty('url');
  return { file, served: (await alice.rest('GET', file.url)).bytes };
}

const utf16 = Buffer.from('\ufeffنام,شماره\r\nسارا,۱۲\r\n', 'utf16le');
const STARTS = [
  'GIFT_ID,',
  'GIF89a is',
  'BMI,',
  'MZ-1,',
  'ID3 tags',
  'OggS',
  'fLaC',
  'FLIF',
  'The free lunch',
  '%PDFs',
  '%!',
];

test.each<[string, Buffer]>([
  ...STARTS.map((start): [string, Buffer] => [start, Buffer.from(`${start} name\n1,سارا\n`)]),
  ['a UTF-8 mark', Buffer.from('\ufeffGIFT_ID,name\r\n')],
  ['Windows-1256', join('GIFT_ID,name\r\n1,', [0xd3, 0xc7, 0xd1, 0xc7])],
  ['a UTF-16LE mark', utf16],
  ['a UTF-16BE mark', Buffer.from(utf16).swap16()],
  ['a UTF-32LE mark', join([0xff, 0xfe, 0, 0], 'h\0\0\0i\0\0\0')],
])('text that begins with %s is a text file', async (_name, bytes) => {
  const { file, served } = await send(bytes);
  expect([file.kind, file.mime, served]).toEqual(['file', 'text/plain', bytes]);
});

test.each([
  ['%PDF-1.4\n1 0 obj', 'application/pdf'],
  ['{\\rtf1 hello}', 'application/rtf'],
  ['BEGIN:VCARD\r\nEND:VCARD', 'text/vcard'],
])('%j keeps its own type', async (text, mime) => {
  expect((await send(Buffer.from(text))).file.mime).toBe(mime);
});

const jpeg = await picture().jpeg().toBuffer();
const png = await picture().png().toBuffer();

test.each([
  ['JPEG', jpeg, 2],
  ['progressive JPEG', await picture().jpeg({ progressive: true }).toBuffer(), 2],
  ['PNG', png, 12],
  ['GIF', await picture().gif().toBuffer(), 1],
])('a %s that lacks only its end marker is a photo, and an avatar', async (_name, whole, marker) => {
  const bytes = whole.subarray(0, -marker);
  const { file, served } = await send(bytes);
  expect([file.kind, file.width, served]).toEqual(['image', 400, whole]);
  const image = `data:;base64,${bytes.toString('base64')}`;
  expect((await alice.rest('PATCH', `/api/users/${alice.id}`, { image })).status).toBe(200);
});

const bomb = join(
  png.subarray(0, 8),
  pngChunk('IHDR', u32(50_000), u32(50_000), png.subarray(24, 29)),
  png.subarray(33),
);

test.each([
  ['half a JPEG', jpeg.subarray(0, -200)],
  ['half a PNG', png.subarray(0, -100)],
  ['a PNG that declares 50,000 by 50,000 pixels', bomb],
  ['what only begins like a GIF', join('GIF89a', Buffer.alloc(40))],
  ['a GIF of 10,001 frames', longGif(10_001)],
  ['a PNG of 10,001 frames', apng(10_001)],
])('%s is sent as a file', async (_name, bytes) => {
  const { file, served } = await send(bytes);
  expect([file.kind, file.thumbnail_url, served.equals(bytes)]).toEqual(['file', null, true]);
});

test('a picture that is too large to show still loses its location', async () => {
  const { file, served } = await send(insert(bomb, -12, pngChunk('eXIf', exif())));
  expect([file.kind, served]).toEqual(['file', bomb]);
});

test('an animation may have 10,000 frames', async () => {
  for (const bytes of [longGif(10_000), apng(10_000)]) expect((await send(bytes)).file.kind).toBe('image');
});

test('a photo of 12,000 by 9,000 pixels has a thumbnail, and keeps only its orientation', async () => {
  const large = await picture(12_000, 9000).jpeg({ optimiseCoding: false }).toBuffer();
  const { file, served } = await send(insert(large, 2, segment(0xe1, 'Exif\0\0', exif(6))));
  expect(file).toMatchObject({ kind: 'image', width: 9000, height: 12_000 });
  expect([(await sharp(served).metadata()).orientation, served.includes(PLACE)]).toEqual([6, false]);
  const thumbnail = (await alice.rest('GET', file.thumbnail_url)).bytes;
  expect(await sharp(thumbnail).metadata()).toMatchObject({ width: 480, height: 640 });
});

test.each([
  ['audio/mp4', mp4('isom', { soun: SOUND })],
  ['audio/webm', webm('webm', { 2: SOUND })],
])('a container with sound only is %s, with its tags', async (mime, bytes) => {
  const { file, served } = await send(bytes);
  expect([file.kind, file.mime, served]).toEqual(['audio', mime, bytes]);
});
