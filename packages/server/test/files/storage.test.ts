import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sweep } from '../../src/wiring/sweeps.ts';
import { stage, stopClock } from '../api/stage.ts';
import { refusal } from '../support/steps.ts';
import { startFaultyS3 } from './faulty-s3.ts';
import { startS3 } from './s3.ts';
import { phonePhoto, upload } from './samples.ts';

const MIB = 1024 * 1024;
const someBytes = (length: number) => Buffer.concat([Buffer.alloc(64), randomBytes(length - 64)]);
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true })
    .map(String)
    .filter((name) => /\.(bin|webp)(\._S3rver_object)?$/.test(name));

async function withFaultyStore(timeout = 1) {
  const { bucket, directory } = await startS3();
  const s3 = await startFaultyS3(bucket.S3_ENDPOINT);
  const world = await stage({ ...bucket, S3_ENDPOINT: s3.url, S3_TIMEOUT: timeout });
  return { s3, world, directory, alice: await world.user('alice') };
}

test('uploads and downloads outlast a store that throttles, resets and falls silent', async () => {
  const { s3, alice } = await withFaultyStore();
  const bytes = someBytes(300_000);
  for (const fault of ['slow down', 'reset', 'silence'] as const) s3.spoil(/PUT/, fault);
  const { status, body } = await upload(alice, 'a', bytes);
  expect(status).toBe(201);

  for (const fault of ['slow down', 'cut body', 'silent body'] as const) s3.spoil(/GET/, fault);
  expect((await alice.rest('GET', body.url)).bytes.equals(bytes)).toBe(true);
  s3.spoil(/GET/, 'cut body');
  const part = await alice.rest('GET', body.url, undefined, { range: 'bytes=1000-200000' });
  expect(part.bytes.equals(bytes.subarray(1000, 200_001))).toBe(true);
});

test('a large file goes in parts, of which only the failed one is sent again', async () => {
  const { s3, alice } = await withFaultyStore(60);
  const bytes = someBytes(17 * MIB);
  s3.spoil(/partNumber=2/, 'reset');
  s3.spoil(/POST uploadId/, 'lost answer');
  const { body } = await upload(alice, 'a', bytes);
  expect(s3.seen.filter((name) => name.startsWith('PUT'))).toEqual(
    [1, 2, 2, 3].map((n) => `PUT partNumber=${n}`),
  );
  expect((await alice.rest('GET', body.url)).bytes.equals(bytes)).toBe(true);

  s3.spoil(/partNumber=2/, 'denied');
  const denied = await upload(alice, 'a', bytes);
  expect(denied).toMatchObject(refusal(503, 'overloaded'));
  expect(denied.body.message).toContain('403 AccessDenied');
  await expect.poll(() => s3.seen).toContain('DELETE uploadId');
});

test('a failed upload leaves nothing in the folder or the bucket, and the next one works', async () => {
  const { s3, world, directory, alice } = await withFaultyStore(60);
  s3.spoil(/DELETE/, 'denied', Infinity);
  s3.spoil(/PUT/, 'lost answer', Infinity);
  expect(await upload(alice, 'a', await phonePhoto())).toMatchObject(refusal(503, 'overloaded'));
  expect([filesIn(world.dataDir).length, filesIn(directory).length]).toEqual([0, 1]);
  expect(world.logs.join('')).toContain('The file store failed');

  await sweep(world.parts);
  s3.mend();
  await expect.poll(() => sweep(world.parts).then(() => filesIn(directory))).toEqual([]);
  expect((await upload(alice, 'a', 'x')).status).toBe(201);
});

test('a store that never answers is given up', async () => {
  const { s3, world, alice } = await withFaultyStore();
  s3.spoil(/./, 'silence', Infinity);
  expect(await upload(alice, 'a', 'x')).toMatchObject(refusal(503, 'overloaded'));
  expect(filesIn(world.dataDir)).toEqual([]);
});

test('what a crash left half uploaded is removed once no upload can still be at it', async () => {
  const world = await stage();
  await world.parts.storage.stage(Buffer.from('half'), 'bin');
  await world.parts.storage.put(Buffer.from('whole'), 'bin');
  const pass = stopClock();
  await sweep(world.parts);
  expect(filesIn(world.dataDir)).toHaveLength(2);
  pass(6 * 3600 + 1);
  await sweep(world.parts);
  expect(filesIn(world.dataDir)).toHaveLength(1);
});
