import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { refusal, sharedWorld } from '../support/steps.ts';

const world = await sharedWorld();
const [alice] = await world.users('alice');
const picture = () => sharp({ create: { width: 400, height: 200, channels: 3, background: 'teal' } });
const jpeg = await picture().jpeg().toBuffer();
const png = await picture().png().toBuffer();
const MIB = 1024 * 1024;

const change = (body: unknown) => alice.rest('PATCH', `/api/users/${alice.id}`, body);

function upload(bytes: Buffer | string) {
  const form = new FormData();
  form.set('image', new Blob([bytes], { type: 'image/png' }), 'a.png');
  return change(form);
}

test('a photo is served upright and without its location', async () => {
  const photo = await picture()
    .withExif({ IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '35/1 41/1 0/1' } })
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
  expect(await sharp(photo).metadata()).toMatchObject({ orientation: 6, exif: expect.any(Buffer) });

  const served = await alice.rest('GET', (await upload(photo)).body.image);

  expect(served.headers.get('content-type')).toBe('image/jpeg');
  const { width, height, exif, orientation } = await sharp(served.bytes).metadata();
  expect([width, height, exif, orientation]).toEqual([200, 400, undefined, undefined]);
});

test('a replaced or cleared image is gone', async () => {
  const first = (await change({ image: `data:image/png;base64,${png.toString('base64')}` })).body.image;
  expect((await world.rest('GET', first)).status).toBe(200);
  const second = (await upload(jpeg)).body.image;
  expect((await change({ image: null })).body.image).toBeNull();
  for (const url of [first, second])
    expect(await alice.rest('GET', url)).toMatchObject(refusal(404, 'image_not_found'));
});

test('an image may be 1 MiB and no more', async () => {
  const padded = (size: number) => Buffer.concat([jpeg], size);
  expect((await upload(padded(MIB))).status).toBe(200);
  expect((await change({ image: `data:image/jpeg;base64,${padded(MIB).toString('base64')}` })).status).toBe(
    200,
  );
  expect(await upload(padded(MIB + 1))).toMatchObject(refusal(413, 'image_too_large', 'image'));
});

const bomb = Buffer.from(png);
bomb.writeUInt32BE(50_000, 16);
bomb.writeUInt32BE(50_000, 20);
bomb.writeUInt32BE(crc32(bomb.subarray(12, 29)), 29);

test.each([
  ['SVG', '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>alert(1)</script></svg>'],
  ['HTML', '<!doctype html><script>alert(1)</script>'],
  ['a truncated JPEG', jpeg.subarray(0, -200)],
  ['a PNG that declares 50,000 by 50,000 pixels', bomb],
])('%s is refused, and the old image stays', async (_name, bytes) => {
  const { image } = (await upload(png)).body;
  expect(await upload(bytes)).toMatchObject(refusal(400, 'invalid_image', 'image'));
  expect((await alice.rest('GET', '/api/me')).body.image).toBe(image);
});

test('a link is not an image', async () => {
  for (const image of [`${world.url}/icon-192.png`, 'javascript:alert(1)']) {
    expect(await change({ image })).toMatchObject(refusal(400, 'invalid_image', 'image'));
  }
});
