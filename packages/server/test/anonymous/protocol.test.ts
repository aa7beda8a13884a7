import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { stage } from '../api/stage.ts';
import { sharedWorld } from '../support/steps.ts';
import { create, join, pair, participant } from './steps.ts';

const world = await sharedWorld();
const { url } = world;
const TOKEN = expect.stringMatching(/^[a-z0-9]{24}$/);

test('a chat from creation to erasure leaves no text after delivery, and no row after closing', async () => {
  const own = await stage({ RATE_LIMITS: 'on' });
  const everything = async () => {
    const tables = await own.parts.db.introspection.getTables();
    const rows = await Promise.all(
      tables.map(({ name }) => sql`select * from ${sql.table(name)}`.execute(own.parts.db)),
    );
    return JSON.stringify(rows.flatMap((result) => result.rows));
  };
  const before = await everything();

  const created = await participant(own.url, {}).call('POST', 'chat.json');
  expect(created).toMatchObject({
    http: 201,
    code: 200,
    status: 'draft',
    chat_token: TOKEN,
    user_token: TOKEN,
  });
  const host = participant(own.url, created);
  expect(await host.read()).toMatchObject({
    http: 200,
    count: 1,
    status: 'draft',
    messages: [{ _id: TOKEN, system: true, msg: expect.stringContaining(host.chat_token) }],
  });
  expect(await host.send('Too soon')).toMatchObject({ http: 400, code: 400, reason: 'chat_not_ready' });
  const joined = await join(own.url, host.chat_token);
  expect(joined).toMatchObject({
    http: 200,
    code: 200,
    status: 'ready',
    chat_token: host.chat_token,
    user_token: TOKEN,
  });
  const guest = participant(own.url, joined);

  expect(await host.send('pomegranate', 'انار')).toMatchObject({ http: 202, code: 200 });
  const mail = await guest.read();
  expect(await host.call('DELETE', 'messages.json', { messages: mail.messages })).toMatchObject({
    http: 202,
    code: 200,
  });
  expect(await guest.read()).toEqual(mail);
  expect(await everything()).toContain('pomegranate');
  expect(await guest.take()).toEqual(['joined', 'pomegranate', 'انار']);
  expect(await everything()).not.toMatch(new RegExp(`pomegranate|انار|127\\.0|${host.user_token}`));

  await guest.send('Last words');
  expect(await guest.call('DELETE', 'chat.json')).toMatchObject({ http: 202, code: 200 });
  expect(await host.send('Too late')).toMatchObject({ http: 403, code: 403 });
  expect(await guest.take()).toEqual(['closed']);
  expect(await guest.poll()).toMatchObject({ status: 'closed', count: 0 });
  expect(await host.take()).toEqual(['created', 'joined', 'Last words', 'closed']);
  expect(await host.read()).toMatchObject({ http: 401 });
  expect(await everything()).toEqual(before);
  expect(own.logs.join('')).not.toMatch(
    new RegExp(`pomegranate|127\\.0|${host.chat_token}|${host.user_token}`),
  );
  expect((await own.rest('GET', '/metrics')).body).toMatch(
    /chats_total\{event="created"\} 1\n.*"joined"\} 1/,
  );
});

test('each error has its status, inside the envelope too', async () => {
  const [[host], [stranger]] = [await pair(url), await pair(url)];
  const refused = (http: number) => ({ http, code: http, msg: expect.any(String) });
  for (const tokens of [{}, { ...host, user_token: 'x' }, { ...host, user_token: stranger.user_token }]) {
    expect(await participant(url, tokens).read()).toMatchObject(refused(401));
  }
  for (const resource of ['nothing.json', 'constructor', ''])
    expect(await host.call('GET', resource)).toMatchObject(refused(404));
  for (const [method, resource] of [
    ['PUT', 'messages.json'],
    ['GET', 'chat.json'],
  ])
    expect(await host.call(method, resource)).toMatchObject(refused(501));
  expect(await host.call('GET', 'messages.json?longPolling=maybe')).toMatchObject(refused(400));
  for (const data of [undefined, { messages: [] }, { messages: [{}] }, { messages: 'x' }]) {
    expect(await host.call('POST', 'messages.json', data)).toMatchObject(refused(400));
  }
  for (const code of ['A'.repeat(24), host.chat_token])
    expect(await join(url, code)).toMatchObject(refused(404));
});

test('one bad item refuses all; a retry with a client_id is harmless even after delivery; a mailbox holds 500', async () => {
  const [host, guest] = await pair(url);
  for (const bad of ['', ' ', 'x'.repeat(141), 'a\0b'])
    expect(await host.send('Fine', bad)).toMatchObject({ http: 400 });
  const longest = `${'x'.repeat(139)}👨‍👩‍👧`;
  const retried = () =>
    host.call('POST', 'messages.json', { messages: [{ msg: longest, client_id: 'one' }] });
  await Promise.all([retried(), retried()]);
  expect(await guest.take()).toEqual([longest]);
  expect(await retried()).toMatchObject({ http: 202 });
  for (let n = 0; n < 5; n++) expect(await host.send(...Array(100).fill('x'))).toMatchObject({ http: 202 });
  expect(await host.send('x')).toMatchObject({ http: 429, reason: 'mailbox_full' });
});

test('a code admits exactly one, as a link or with spaces, and its page does not use it up', async () => {
  const { chat_token } = await create(url);
  await world.rest('GET', `/anonymous/join/${chat_token}`);
  const typed = [`${url}/anonymous/join#${chat_token}`, ` ${chat_token.replace(/..../g, '$& ')}\n`];
  const replies = await Promise.all(Array.from({ length: 10 }, (_, n) => join(url, typed[n % 2])));
  expect(replies.map(({ http }) => http).sort()).toEqual([200, ...Array(9).fill(404)]);
  expect(await join(url, ` ${(await create(url)).chat_token.replace(/..../g, '$& ')}\n`)).toMatchObject({
    http: 200,
  });
  expect(await join(url, `${url}/anonymous/join#${(await create(url)).chat_token}`)).toMatchObject({
    http: 200,
  });
});

test('the version header selects the protocol under /api, and longPolling is read in any form', async () => {
  expect((await world.rest('POST', '/api/chat.json')).body).toMatchObject({ reason: 'route_not_found' });
  const { status, body } = await world.rest('POST', '/api/chat.json', undefined, { 'X-SFC-VERSION': 'v1' });
  expect([status, body.results.status]).toEqual([201, 'draft']);
  const host = participant(url, body.results);
  await host.take();
  for (const off of ['FALSE', 'False', '0'])
    expect(await host.call('GET', `messages.json?longPolling=${off}`)).toMatchObject({ http: 200, count: 0 });
});

test('creating and joining are limited, and a setting turns the feature off', async () => {
  const own = await stage({ RATE_LIMITS: 'on', ANONYMOUS_ENTRIES_PER_MINUTE: 2 });
  const [host] = await pair(own.url);
  expect(await host.call('POST', 'chat.json')).toMatchObject({ http: 429 });
  await own.restart(undefined, { ANONYMOUS_CHATS: 'off' });
  expect([await host.call('POST', 'chat.json'), await host.read()]).toMatchObject([
    { http: 404 },
    { http: 404 },
  ]);
  expect((await own.rest('GET', '/api/info')).body.anonymous_chats).toBe(false);
});
