import { randomBytes } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import { request as httpRequest } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { sweep } from '../../src/wiring/sweeps.ts';
import { request, type Person } from '../support/harness.ts';
import { sharedWorld } from '../support/steps.ts';
import { PLACE } from './pictures.ts';
import { startS3 } from './s3.ts';
import { upload } from './samples.ts';
import { mp4 } from './videos.ts';

const MIB = 2 ** 20;
const world = await sharedWorld({ FILE_MAX_BYTES: 10 * MIB, FILE_QUOTA_BYTES: 15 * MIB });

const TUS = { 'tus-resumable': '1.0.0' };
const patching = (offset: number) => ({
  ...TUS,
  'content-type': 'application/offset+octet-stream',
  'upload-offset': String(offset),
});

function create(person: Person, size: number | string, name = 'a.bin') {
  const metadata = `filename ${Buffer.from(name).toString('base64')}`;
  return person.rest('POST', '/api/uploads', undefined, {
    ...TUS,
    'upload-length': size,
    'upload-metadata': metadata,
  });
}

const begin = async (...given: Parameters<typeof create>) =>
  (await create(...given)).headers.get('location')!;
const append = (person: Person, path: string, offset: number, bytes: Buffer | string, url = world.url) =>
  request(url, 'PATCH', path, Buffer.from(bytes), {
    ...patching(offset),
    authorization: `Bearer ${person.token}`,
  });
const offsetOf = async (person: Person, path: string) =>
  Number((await person.rest('HEAD', path, undefined, TUS)).headers.get('upload-offset'));
const used = async ({ api }: Person) => (await api.files.usage.query()).used_bytes;
const parts = async () =>
  (await readdir(join(world.dataDir, 'files'), { recursive: true })).filter((name) => name.endsWith('.part'));

test('an upload goes on at another node and after a restart, and is cleaned like any other', async () => {
  const [alice] = await world.users('alice');
  const other = `http://localhost:${(await world.addNode()).port}`;
  const video = mp4();
  const path = await begin(alice, video.length, '../سفر.mp4');
  await append(alice, path, 0, video.subarray(0, 100));
  await append(alice, path, 100, video.subarray(100, 200), other);
  expect((await alice.rest('POST', `${path}/finish`)).body.reason).toBe('wrong_offset');
  await world.restart();
  expect(await offsetOf(alice, path)).toBe(200);
  await append(alice, path, 200, video.subarray(200));

  const finish = (url: string) =>
    request(url, 'POST', `${path}/finish`, undefined, { authorization: `Bearer ${alice.token}` });
  const [{ body: file }, { body: again }] = await Promise.all([finish(world.url), finish(other)]);
  expect([file.name, file.kind, again]).toEqual(['سفر.mp4', 'video', file]);
  expect((await alice.rest('GET', file.url)).bytes.includes(PLACE)).toBe(false);
  expect([await used(alice), await parts()]).toEqual([file.size, []]);
});

slowTest('nodes that share only a bucket share an upload', async () => {
  const [alice] = await world.users('alice');
  const { store, directory, bucket } = await startS3();
  onTestFinished(() => store.close());
  const path = await begin(alice, 4);
  let url = '';
  for (const [offset, bytes] of [
    [0, 'ab'],
    [2, 'cd'],
  ] as const) {
    const node = await world.addNode({ ...bucket, DATA_DIR: join(world.dataDir, `node-${offset}`) });
    url = `http://localhost:${node.port}`;
    await append(alice, path, offset, bytes, url);
  }
  const headers = { authorization: `Bearer ${alice.token}` };
  const { body: file } = await request(url, 'POST', `${path}/finish`, undefined, headers);
  expect((await request(url, 'GET', file.url, undefined, headers)).body).toBe('abcd');
  expect((await readdir(directory, { recursive: true })).filter((name) => name.includes('.part'))).toEqual(
    [],
  );
});

test('what came before a connection went silent is kept', async () => {
  const [alice] = await world.users('alice');
  const path = await begin(alice, 10);
  const headers = { ...patching(0), 'content-length': 10, authorization: `Bearer ${alice.token}` };
  const silent = httpRequest(world.url + path, { method: 'PATCH', headers }).on('error', () => undefined);
  silent.write('0123');
  await expect.poll(() => offsetOf(alice, path)).toBe(4);
  silent.destroy();
  await append(alice, path, 4, '456789');
  expect((await alice.rest('GET', (await alice.rest('POST', `${path}/finish`)).body.url)).body).toBe(
    '0123456789',
  );
});

test('of two requests for one offset, one counts', async () => {
  const [alice] = await world.users('alice');
  const other = `http://localhost:${(await world.addNode()).port}`;
  const path = await begin(alice, 4);
  const replies = await Promise.all([append(alice, path, 0, 'ab'), append(alice, path, 0, 'cd', other)]);
  expect(replies.map(({ status }) => status).sort()).toEqual([204, 409]);
  expect((await alice.rest('DELETE', path, undefined, TUS)).status).toBe(204);
  expect([await used(alice), await parts()]).toEqual([0, []]);
});

test('an upload is its owner’s, and keeps to the limits from its first request', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  expect((await world.rest('POST', '/api/uploads', undefined, TUS)).body.reason).toBe('not_signed_in');
  expect((await create(alice, 10 * MIB + 1)).body).toMatchObject({
    reason: 'file_too_large',
    limit: 10 * MIB,
  });
  for (const size of ['-1', 'many', '1'.repeat(30)]) expect((await create(alice, size)).status).toBe(400);
  const path = await begin(alice, 10 * MIB);
  expect((await create(alice, 6 * MIB)).body.reason).toBe('storage_quota_spent');
  expect((await upload(alice, 'a', Buffer.alloc(6 * MIB))).body.reason).toBe('storage_quota_spent');
  expect((await append(bob, path, 0, 'x')).body.reason).toBe('upload_not_found');
  expect((await append(alice, '/api/uploads/none', 0, 'x')).body.reason).toBe('upload_not_found');
  expect((await append(alice, await begin(alice, 1), 0, 'xx')).body.reason).toBe('file_too_large');
});

test('a client that cannot send PATCH or DELETE names them in a header', async () => {
  const [alice] = await world.users('alice');
  const path = await begin(alice, 9);
  const post = (method: string, body?: string) =>
    fetch(world.url + path, {
      method: 'POST',
      headers: { ...patching(0), authorization: `Bearer ${alice.token}`, 'x-http-method-override': method },
      body,
    });
  expect((await post('PATCH', 'some')).status).toBe(204);
  expect(await offsetOf(alice, path)).toBe(4);
  expect((await post('PUT')).status).toBe(404);
  expect([(await post('DELETE')).status, await used(alice)]).toEqual([204, 0]);
});

test('an upload that was left behind gives way to one that needs its room', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const stall = () =>
    world.parts.db
      .updateTable('uploads')
      .set({ active_at: new Date(Date.now() - 3 * 60_000) })
      .execute();
  const bobs = await begin(bob, 10 * MIB);
  const beforeReload = await begin(alice, 10 * MIB);
  const again = await begin(alice, 10 * MIB);
  expect((await append(alice, beforeReload, 0, 'x')).body.reason).toBe('upload_not_found');

  await stall();
  await upload(alice, 'fits beside it', Buffer.alloc(10));
  expect((await alice.rest('HEAD', again, undefined, TUS)).status).toBe(200);
  expect(await used(alice)).toBe(10 * MIB + 10);
  expect((await create(alice, 9 * MIB)).status).toBe(201);
  await stall();
  expect((await upload(alice, 'whole', Buffer.alloc(7 * MIB))).body.size).toBe(7 * MIB);
  expect([await used(alice), await used(bob)]).toEqual([7 * MIB + 10, 10 * MIB]);
  expect((await bob.rest('DELETE', bobs, undefined, TUS)).status).toBe(204);
});

test('an abandoned upload is swept, and an erased account’s goes at once', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  for (const person of [alice, bob]) await append(person, await begin(person, 9), 0, 'some');
  expect(await parts()).toHaveLength(2);
  const active_at = new Date(Date.now() - 7 * 3600_000);
  await world.parts.db.updateTable('uploads').set({ active_at }).where('uploader', '=', alice.id).execute();
  await sweep(world.parts);
  expect([await used(alice), await used(bob), (await parts()).length]).toEqual([0, 9, 1]);
  await bob.api.users.delete.mutate({ user_id: bob.id });
  await expect.poll(parts).toEqual([]);
});

test('the client goes on after a cut without starting again, and cancels what it gives up', async () => {
  const [alice] = await world.users('alice');
  const proxy = await world.proxy();
  const client = world.connect({ url: proxy.url, token: alice.token });
  const bytes = randomBytes(9 * MIB);
  const sinceCut: number[] = [];
  const onProgress = (share: number) => {
    if (sinceCut.length === 0 && share < 0.6) return;
    if (sinceCut.push(share) === 1) proxy.cut();
  };
  const file = await client.upload(new File([bytes], 'big.bin'), { resumable: true, onProgress });
  expect((await alice.rest('GET', file.url)).bytes.equals(bytes)).toBe(true);
  expect(Math.min(...sinceCut)).toBeGreaterThan(0.4);

  const cancel = new AbortController();
  const options = { resumable: true, signal: cancel.signal, onProgress: () => cancel.abort() };
  await expect(client.upload(new Blob([bytes.subarray(0, MIB)]), options)).rejects.toThrow('cancelled');
  await expect.poll(() => used(alice)).toBe(9 * MIB);
});
