import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bearer, stage } from '../api/stage.ts';
import { request } from '../support/harness.ts';
import { refusal } from '../support/steps.ts';
import { startS3 } from './s3.ts';
import { phonePhoto, upload } from './samples.ts';

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true })
    .map(String)
    .filter((name) => /\.(bin|webp)(\._S3rver_object)?$/.test(name));

test('files go to an S3 bucket, open from any node with Range, and are removed from it', async () => {
  const { store, directory, bucket } = await startS3();
  const world = await stage();
  const alice = await world.user('alice');
  const earlier = (await upload(alice, 'old', 'from the folder')).body;
  await expect(world.addNode({ ...bucket, S3_BUCKET: 'missing' })).rejects.toThrow('check S3_BUCKET');
  await world.restart(undefined, bucket);
  expect((await alice.rest('GET', earlier.url)).body).toBe('from the folder');

  const bytes = Buffer.concat([Buffer.alloc(64), randomBytes(936)]);
  const [file, photo] = [
    (await upload(alice, 'a', bytes)).body,
    (await upload(alice, 'b', await phonePhoto())).body,
  ];
  expect([filesIn(directory).length, filesIn(world.dataDir).length]).toEqual([3, 1]);
  const far = await world.addNode({ ...bucket, DATA_DIR: join(world.dataDir, 'elsewhere') });
  const fetchFar = (path: string, headers = {}) =>
    request(far.url, 'GET', path, undefined, { ...bearer(alice.token), ...headers });
  expect(await fetchFar(file.url)).toMatchObject({ status: 200, bytes });
  expect(await fetchFar(file.url, { range: 'bytes=-100' })).toMatchObject({
    status: 206,
    bytes: bytes.subarray(900),
  });
  expect((await fetchFar(file.url, { range: 'bytes=1000-' })).status).toBe(416);
  expect((await fetchFar(photo.thumbnail_url)).headers.get('content-type')).toBe('image/webp');

  for (const { url } of [file, photo]) await alice.rest('DELETE', url);
  expect(filesIn(directory)).toEqual([]);
  store.httpServer.closeAllConnections();
  await store.close();
  expect(await upload(alice, 'c', 'x')).toMatchObject(refusal(503, 'overloaded'));
  expect(filesIn(world.dataDir)).toHaveLength(1);
});
