import { expect, test } from 'vitest';
import { sweep } from '../../src/wiring/sweeps.ts';
import { stage, stopClock } from '../api/stage.ts';
import { refusal } from '../support/steps.ts';
import { someBytes, filesIn, withFaultyStore } from './faulty-store.ts';
import { phonePhoto, upload } from './samples.ts';

const MIB = 1024 * 1024;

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
