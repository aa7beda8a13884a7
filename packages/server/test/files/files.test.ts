import { randomBytes } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import { request } from 'node:http';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { sweep } from '../../src/wiring/sweeps.ts';
import { stage, stopClock } from '../api/stage.ts';
import type { World } from '../support/harness.ts';
import { directChat, groupChat, refusal, sharedWorld } from '../support/steps.ts';
import { phonePhoto, picture, upload, wave } from './samples.ts';

const world = await sharedWorld();

async function filesOnDisk({ dataDir }: World) {
  const entries = await readdir(join(dataDir, 'files'), { recursive: true, withFileTypes: true }).catch(
    () => [],
  );
  return entries.filter((entry) => entry.isFile()).length;
}

test('a file downloads with the same bytes and name, whole or by range', async () => {
  const [alice] = await world.users('alice');
  const bytes = Buffer.concat([Buffer.from('%PDF-1.7\n'), randomBytes(991)]);
  const { status, body } = await upload(alice, 'گزارش ۱۴۰۳.pdf', bytes);
  expect([status, body]).toMatchObject([
    201,
    { name: 'گزارش ۱۴۰۳.pdf', size: 1000, mime: 'application/pdf', kind: 'file' },
  ]);
  const whole = await alice.rest('GET', body.url);
  expect(whole.bytes).toEqual(bytes);
  expect(whole.headers.get('content-disposition')).toMatch(/^attachment;/);
  expect(whole.headers.get('content-disposition')).toContain(
    `UTF-8''${encodeURIComponent('گزارش ۱۴۰۳.pdf')}`,
  );
  const part = (range: string) => alice.rest('GET', body.url, undefined, { range: `bytes=${range}` });
  expect(await part('0-1')).toMatchObject({ status: 206, bytes: bytes.subarray(0, 2) });
  expect(await part('-100')).toMatchObject({ status: 206, bytes: bytes.subarray(900) });
  const beyond = await part('1000-');
  expect([beyond.status, beyond.headers.get('content-range')]).toEqual([416, 'bytes */1000']);
});

test('a photo is turned upright and loses its location, in the thumbnail too', async () => {
  const [alice] = await world.users('alice');
  const original = await phonePhoto();
  expect((await sharp(original).metadata()).exif).toBeDefined();
  const { body } = await upload(alice, 'me.jpg', original);
  expect(body).toMatchObject({ kind: 'image', mime: 'image/jpeg', width: 200, height: 400 });
  for (const url of [body.url, body.thumbnail_url]) {
    const { width, height, exif } = await sharp((await alice.rest('GET', url)).bytes).metadata();
    expect({ width, height, exif }).toEqual({ width: 200, height: 400, exif: undefined });
  }
  const clean = await picture().png().toBuffer();
  expect((await alice.rest('GET', (await upload(alice, 'clean.png', clean)).body.url)).bytes).toEqual(clean);
});

test.each([
  '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>',
  '<!doctype html><script>alert(1)</script>',
  '',
])('a.png holding %j is only a download', async (text) => {
  const [alice] = await world.users('alice');
  const { body } = await upload(alice, 'a.png', text);
  expect(body).toMatchObject({ kind: 'file', mime: 'application/octet-stream', thumbnail_url: null });
  const { headers } = await alice.rest('GET', body.url);
  expect(headers.get('content-disposition')).toMatch(/^attachment/);
  expect(headers.get('content-security-policy')).toMatch(/^sandbox/);
  expect(headers.get('x-content-type-options')).toBe('nosniff');
});

test('a name loses its path and any mark that reverses it; sound plays in place, and may be a voice note', async () => {
  const [alice] = await world.users('alice');
  expect((await upload(alice, 'C:\\x\\"a"\u202egpj.exe', 'x')).body.name).toBe('"a"gpj.exe');
  const song = (await upload(alice, 'song.txt', wave())).body;
  expect(song).toMatchObject({ kind: 'audio', mime: 'audio/wav', duration: null });
  expect((await alice.rest('GET', song.url)).headers.get('content-disposition')).toMatch(/^inline/);
  expect((await upload(alice, 'v', wave(), '?duration=1.5&waveform=0,9,255')).body).toMatchObject({
    kind: 'voice',
    duration: 1.5,
    waveform: [0, 9, 255],
  });
});

test('what is refused or cut short leaves nothing on disk', async () => {
  const own = await stage({ FILE_MAX_BYTES: 100_000, FILE_QUOTA_BYTES: 250_000 });
  const alice = await own.user('alice');
  for (const size of [100_001, 5_000_000])
    expect(await upload(alice, 'big', Buffer.alloc(size))).toMatchObject(refusal(413, 'file_too_large'));
  expect(await upload(own, 'a', 'x')).toMatchObject(refusal(401, 'not_signed_in'));
  for (const body of [{ file: 'x' }, new FormData()])
    expect(await alice.rest('POST', '/api/files', body)).toMatchObject({ status: 400 });

  const headers = {
    authorization: `Bearer ${alice.token}`,
    'content-type': 'multipart/form-data; boundary=b',
  };
  const cancelled = request(`${own.url}/api/files`, { method: 'POST', headers }).on('error', () => undefined);
  cancelled.write(
    `--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n${'x'.repeat(5000)}`,
  );
  await expect.poll(() => filesOnDisk(own)).toBe(1);
  cancelled.destroy();
  await expect.poll(() => filesOnDisk(own)).toBe(0);

  const racing = await Promise.all([1, 2, 3, 4].map(() => upload(alice, 'full', Buffer.alloc(100_000))));
  expect(racing.map(({ body }) => body.reason ?? 'ok').sort()).toEqual([
    'ok',
    'ok',
    'storage_quota_spent',
    'storage_quota_spent',
  ]);
  expect(await filesOnDisk(own)).toBe(2);
  expect((await alice.rest('GET', '/api/storage')).body).toEqual({
    used_bytes: 200_000,
    quota_bytes: 250_000,
  });
  expect(own.logs.join('')).not.toContain('call failed');
});

test('only members fetch a file; forwarding shares it, and its bytes go with the last message', async () => {
  const own = await stage();
  const [alice, bob, carol] = await own.users('alice', 'bob', 'carol');
  const [group, direct] = [await groupChat(alice, bob), await directChat(bob, carol)];
  const { body: file } = await upload(alice, 'a.png', await picture().png().toBuffer());
  const fetchers = async () =>
    Promise.all([alice, bob, carol].map(async (who) => (await who.rest('GET', file.url)).status));
  expect(await fetchers()).toEqual([200, 404, 404]);
  expect(
    await bob.rest('POST', `/api/chats/${direct}/messages`, { attachment_ids: [file.id] }),
  ).toMatchObject(refusal(404, 'file_not_found'));

  const sent = await alice.api.messages.send.mutate({ chat_id: group, attachment_ids: [file.id] });
  expect(sent).toMatchObject({ content: '', attachments: [file] });
  expect(await fetchers()).toEqual([200, 200, 404]);
  const forwarded = await bob.api.messages.forward.mutate({
    chat_id: group,
    message_id: sent.id,
    to_chat_id: direct,
  });
  expect(forwarded.attachments).toEqual([file]);
  await alice.api.messages.delete.mutate({ chat_id: group, message_id: sent.id });
  expect([await fetchers(), await filesOnDisk(own)]).toEqual([[200, 200, 200], 2]);
  await carol.api.chats.delete.mutate({ chat_id: direct });
  expect([await fetchers(), await filesOnDisk(own)]).toEqual([[404, 404, 404], 0]);
});

test('an upload that was never sent goes after a day, or when given up', async () => {
  const [own, pass] = [await stage({ RATE_LIMITS: 'on', UPLOADS_PER_MINUTE: 3 }), stopClock()];
  const alice = await own.user('alice');
  const [sent, , discarded] = await Promise.all(
    [1, 2, 3].map(async () => (await upload(alice, 'a', 'x')).body),
  );
  expect(await upload(alice, 'a', 'x')).toMatchObject(refusal(429, 'rate_limited'));
  await alice.api.messages.send.mutate({
    chat_id: await directChat(alice, alice),
    attachment_ids: [sent.id],
  });
  for (const { url } of [sent, discarded]) await alice.rest('DELETE', url);
  for (const [seconds, left] of [
    [86_399, 2],
    [1, 1],
  ]) {
    pass(seconds);
    await sweep(own.parts);
    expect(await filesOnDisk(own)).toBe(left);
  }
});
