import { expect, test } from 'vitest';
import { refusal } from '../support/steps.ts';
import { someBytes, filesIn, withFaultyStore } from './faulty-store.ts';
import { upload } from './samples.ts';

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

test('a store that never answers is given up', async () => {
  const { s3, world, alice } = await withFaultyStore();
  s3.spoil(/./, 'silence', Infinity);
  expect(await upload(alice, 'a', 'x')).toMatchObject(refusal(503, 'overloaded'));
  expect(filesIn(world.dataDir)).toEqual([]);
});
