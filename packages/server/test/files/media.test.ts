import sharp from 'sharp';
import { expect, test } from 'vitest';
import { directChat, sharedWorld } from '../support/steps.ts';
import { apng, PLACE } from './pictures.ts';
import { clip, phonePhoto, picture, upload, wave } from './samples.ts';
import { heicOf, mp4, tiledHeicOf } from './videos.ts';

const world = await sharedWorld();
const [alice, bob] = await world.users('alice', 'bob');

async function colourAt(bytes: Buffer, left: number, top: number) {
  const pixel = sharp(bytes).extract({ left, top, width: 1, height: 1 });
  const [red, , blue] = await pixel.raw().toBuffer();
  return red! > blue! ? 'red' : 'blue';
}

const { icc: P3 } = await sharp(await picture().withIccProfile('p3').jpeg().toBuffer()).metadata();
const heic = heicOf(clip('hevc.mp4'), P3!);

test('a HEIC becomes an upright JPEG, with its colours and without its place', async () => {
  const { body } = await upload(alice, 'IMG_0001.HEIC', heic);
  expect(body).toMatchObject({
    kind: 'image',
    mime: 'image/jpeg',
    name: 'IMG_0001.jpg',
    width: 64,
    height: 128,
  });
  const { bytes } = await alice.rest('GET', body.url);
  expect([await colourAt(bytes, 32, 10), await colourAt(bytes, 32, 118)]).toEqual(['red', 'blue']);
  expect([(await sharp(bytes).metadata()).icc, bytes.includes(PLACE), bytes.length]).toEqual([
    P3,
    false,
    body.size,
  ]);
});

test('a HEIC of tiles is put together, cropped and turned', async () => {
  const { body } = await upload(alice, 'a.heic', tiledHeicOf(clip('hevc.mp4')));
  expect(body).toMatchObject({ kind: 'image', width: 120, height: 250 });
  const { bytes } = await alice.rest('GET', body.url);
  const colours = await Promise.all([10, 118, 138, 245].map((top) => colourAt(bytes, 20, top)));
  expect(colours).toEqual(['red', 'blue', 'red', 'blue']);
});

test('a Motion JPEG video is a file, and still loses its place', async () => {
  const video = mp4('qt  ');
  video.write('jpeg', video.indexOf('avc1'));
  const { body } = await upload(alice, 'a.mov', video);
  const { bytes } = await alice.rest('GET', body.url);
  expect([body.kind, bytes.length, bytes.includes(PLACE)]).toEqual(['file', body.size, false]);
});

test('a picture that is sent as a file keeps its format and its pixels, but not its place', async () => {
  const { body } = await upload(alice, 'IMG_0001.HEIC', heic, '?as_file=true');
  expect(body).toMatchObject({ kind: 'file', mime: 'image/heic', name: 'IMG_0001.HEIC', size: heic.length });
  expect((await alice.rest('GET', body.url)).bytes.includes(PLACE)).toBe(false);

  const photo = await phonePhoto();
  const { bytes } = await alice.rest('GET', (await upload(alice, 'a.jpg', photo, '?as_file=1')).body.url);
  expect(bytes.subarray(-200)).toEqual(photo.subarray(-200));
  expect(await sharp(bytes).metadata()).toMatchObject({ width: 400, orientation: 6 });
});

test('a picture says how it looks before it loads, what to lay it on, and whether it moves', async () => {
  const { body: plain } = await upload(alice, 'a.png', await picture().png().toBuffer());
  expect(await sharp(Buffer.from(plain.placeholder.split(',')[1], 'base64')).metadata()).toMatchObject({
    width: 16,
    height: 8,
  });
  expect([plain.backdrop, plain.animated]).toEqual([undefined, undefined]);

  for (const [ink, backdrop] of [
    ['black', 'light'],
    ['white', 'dark'],
  ]) {
    const line = sharp({ create: { width: 300, height: 4, channels: 4, background: ink! } });
    const drawing = await line.extend({ top: 100, bottom: 100, background: '#0000' }).png().toBuffer();
    expect((await upload(alice, 'a.png', drawing)).body.backdrop).toBe(backdrop);
  }
  expect((await upload(alice, 'a.png', apng())).body.animated).toBe(true);
});

test.each([
  ['turned.mov', { width: 64, height: 128, duration: 3, codec: expect.stringMatching(/^avc1\./) }],
  ['upright.webm', { width: 64, height: 96, duration: 3, codec: 'vp8' }],
  ['hevc.mp4', { width: 128, height: 64, codec: expect.stringMatching(/^h(vc|ev)1\./) }],
] as const)('%s has its shape as it is shown, its length and its codec', async (name, facts) => {
  expect((await upload(alice, name, clip(name))).body).toMatchObject({ kind: 'video', ...facts });
});

test('only its uploader gives a video a poster, and only once', async () => {
  const { body: video } = await upload(alice, 'a.webm', clip('upright.webm'));
  const poster = async (width: number) => ({
    image: `data:;base64,${(await picture(width, 96).jpeg().toBuffer()).toString('base64')}`,
  });
  const path = `${video.url}/poster`;
  expect((await alice.rest('PUT', path, { image: 'data:;base64,AAAA' })).body.reason).toBe('invalid_image');
  const { body } = await alice.rest('PUT', path, await poster(64));
  expect(body.placeholder).toMatch(/^data:image\/webp/);
  await alice.api.messages.send.mutate({ chat_id: await directChat(alice, bob), attachment_ids: [video.id] });
  expect((await bob.rest('PUT', path, await poster(10))).body.reason).toBe('not_your_account');
  await alice.rest('PUT', path, await poster(20));
  expect((await sharp((await bob.rest('GET', body.thumbnail_url)).bytes).metadata()).width).toBe(64);
});

test.each(['tone.webm', 'tone.ogg'] as const)('%s is also given as WAV, with Range', async (name) => {
  const { body: note } = await upload(alice, name, clip(name), '?duration=2');
  const { bytes, headers } = await alice.rest('GET', `${note.url}/wav`);
  expect(headers.get('content-type')).toBe('audio/wav');
  expect(bytes.readUInt32LE(40) / bytes.readUInt32LE(28)).toBeCloseTo(2, 1);
  const second = Array.from({ length: 16_000 }, (_, n) => bytes.readInt16LE(44 + 2 * (8000 + n)));
  const cycles = second.filter((level, n) => level >= 0 && second[n - 1]! < 0).length;
  expect(cycles / 440).toBeCloseTo(1, 1);

  const part = await alice.rest('GET', `${note.url}/wav`, undefined, { range: 'bytes=0-1' });
  expect([part.status, part.body, part.headers.get('content-range')]).toEqual([
    206,
    'RI',
    `bytes 0-1/${bytes.length}`,
  ]);
  expect((await alice.rest('GET', `${note.url}/wav`, undefined, { range: 'bytes=999999-' })).status).toBe(
    416,
  );
  expect((await bob.rest('GET', `${note.url}/wav`)).body.reason).toBe('file_not_found');
});

test('what is not Opus is not given as WAV', async () => {
  for (const bytes of [wave(), 'words']) {
    const { body } = await upload(alice, 'a', bytes);
    expect((await alice.rest('GET', `${body.url}/wav`)).body.reason).toBe('invalid_input');
  }
});
