import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { directChat, refusal, sharedWorld } from '../support/steps.ts';

const world = await sharedWorld();
const [alice, bob, carol] = await world.users('alice', 'bob', 'carol');
const messages = `/api/chats/${await directChat(alice, bob)}/messages`;
const content = 'سلام & 1+1=2, 100%';
const json = JSON.stringify({ content });

async function curl(path: string, ...options: string[]) {
  const common = ['-sS', '--noproxy', '*', '-H', `Authorization: Bearer ${alice.token}`];
  return JSON.parse((await promisify(execFile)('curl', [...common, ...options, world.url + path])).stdout);
}

const post = (body: string | Buffer, type = 'application/json', headers = {}) =>
  alice.rest('POST', messages, body, { 'content-type': type, ...headers });

test.each([
  [['-d', json]],
  [['-d', json, '-H', 'Content-Type: application/json; charset=UTF-8']],
  [['-d', json, '-H', 'Content-Type: text/plain']],
  [['-d', json, '-H', 'Content-Type:']],
  [['-d', json, '-H', 'Transfer-Encoding: chunked']],
  [['--data-urlencode', `content=${content}`]],
  [['-d', 'content=سلام %26 1%2B1=2, 100%']],
  [['-F', `content=${content}`]],
])('curl %j', async (options) => {
  expect(await curl(messages, ...options)).toMatchObject({ content });
});

test('curl -F image=@ registers with a picture', async () => {
  const file = join(world.dataDir, 'من.jpg');
  await sharp({ create: { width: 9, height: 9, channels: 3, background: 'teal' } }).toFile(file);
  const fields = [
    'firstname=سارا',
    'username=sara',
    'phone=+98 935 111 2233',
    'password=correct horse 7!',
    `image=@${file}`,
  ];

  const { user } = await curl('/api/register', ...fields.flatMap((field) => ['-F', field]));

  expect(user).toMatchObject({ firstname: 'سارا', phone: '+989351112233' });
  expect((await sharp((await world.rest('GET', user.image)).bytes).metadata()).width).toBe(9);
});

test('forms give lists, numbers in any digits, and booleans', async () => {
  const persian = String(bob.id).replace(/\d/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'[Number(digit)]!);
  for (const people of [
    `people=${bob.id},${carol.id}`,
    `people=[${bob.id}, ${carol.id}]`,
    `people[]=${bob.id}&people[]=${carol.id}`,
    `people=${persian}&people=${carol.id}`,
  ]) {
    expect(await curl('/api/groups', '-d', `title=1404&${people}`)).toMatchObject({
      title: '1404',
      member_count: 3,
    });
  }
  const typing = messages.replace('messages', 'typing');
  for (const options of [
    ['-X', 'POST'],
    ['-d', 'typing=False'],
  ])
    expect(await curl(typing, ...options)).toEqual({ ok: true });
  expect(await curl(typing, '-d', 'typing=perhaps')).toMatchObject({ field: 'typing' });
});

test('a marked or declared encoding is read, and an unknown one is refused', async () => {
  const utf16 = Buffer.from(`\ufeff${json}\r\n`, 'utf16le');
  for (const bytes of [Buffer.from(`\ufeff${json}`), utf16, Buffer.from(utf16).swap16()])
    expect((await post(bytes)).body).toMatchObject({ content });
  expect((await post(gzipSync(json), undefined, { 'content-encoding': 'gzip' })).body).toMatchObject({
    content,
  });

  const legacy = Buffer.from('{"content":"\xd3\xe1\xc7\xe3"}', 'latin1');
  expect((await post(legacy, 'application/json; charset=windows-1256')).body).toMatchObject({
    content: 'سلام',
  });
  expect(await post(legacy)).toMatchObject(refusal(400, 'malformed_body'));
});

test('a multipart field that is not UTF-8 is refused, not stored garbled', async () => {
  const part = '--x\r\nContent-Disposition: form-data; name="content"\r\n\r\n\xd3\xe1\xc7\xe3\r\n--x--\r\n';
  expect(await post(Buffer.from(part, 'latin1'), 'multipart/form-data; boundary=x')).toMatchObject(
    refusal(400, 'malformed_body'),
  );
});

test.each([
  ['{"content": "cut', undefined],
  ['["content"]', undefined],
  ['null', undefined],
  [`'${json}'`, 'application/x-www-form-urlencoded'],
  ['content=a', 'multipart/form-data'],
  ['--x\r\nContent-Disposition: form-data; name="content"\r\n\r\ncut', 'multipart/form-data; boundary=x'],
])('the body %j is malformed', async (body, type) => {
  expect(await post(body, type)).toMatchObject(refusal(400, 'malformed_body'));
});

test('a body may be 2 MiB, also once unpacked, and a form 2,000 fields', async () => {
  const padded = (size: number) => '{"content":"a"}'.padEnd(size);
  const form = (fields: number) =>
    post('x=1&'.repeat(fields - 1) + 'content=a', 'application/x-www-form-urlencoded');
  expect((await post(padded(2 ** 21))).status).toBe(201);
  expect((await form(2000)).status).toBe(201);
  for (const reply of [
    await post(padded(2 ** 21 + 1)),
    await post(gzipSync(padded(2 ** 23)), undefined, { 'content-encoding': 'gzip' }),
    await form(2001),
  ]) {
    expect(reply).toMatchObject(refusal(413, 'body_too_large'));
  }
});

test('a form can clear a number with null, which in text is just a word', async () => {
  const { id } = await carol.api.groups.create.mutate({ title: 'Hikers' });
  const setTimer = async (typed: string) =>
    (await carol.rest('PATCH', `/api/chats/${id}`, `auto_delete=${typed}`)).body.auto_delete;
  expect([await setTimer('60'), await setTimer('null')]).toEqual([60, null]);
  expect((await carol.rest('PATCH', `/api/groups/${id}`, 'description=null')).body.description).toBe('null');
});

test('JSON after a comment or a fence is refused, not read as a form without fields', async () => {
  const { id } = await carol.api.groups.create.mutate({ title: 'Hikers' });
  for (const before of ['// For a minute\n', '```json\n'])
    expect(
      await carol.rest('POST', `/api/groups/${id}/invites`, `${before}{"expires_in": 60}`),
    ).toMatchObject(refusal(400, 'malformed_body'));
});
