import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { request } from '../support/harness.ts';
import { record } from '../support/recorder.ts';
import { directChat, refusal, say, sharedWorld } from '../support/steps.ts';

const world = await sharedWorld({ LOG_LEVEL: 'debug' });

test('health, the version, the signing key and the API page need no session', async () => {
  for (const path of ['/healthz', '/readyz'])
    expect(await world.rest('GET', path)).toMatchObject({ status: 200, body: { ok: true } });
  expect((await world.rest('GET', '/api/info')).body).toMatchObject({ message_max_length: 300 });
  const { keys } = (await world.rest('GET', '/.well-known/jwks.json')).body;
  expect([keys[0].alg, keys[0].d]).toEqual(['ES256', undefined]);
  const assets = [...(await world.rest('GET', '/api/docs')).body.matchAll(/(?:src|href)="(.+?)"/g)];
  expect(assets).not.toEqual([]);
  for (const [, path] of assets) expect((await world.rest('GET', path)).status).toBe(200);
});

test('an idle connection is kept longer than a proxy keeps it', async () => {
  const { headers } = await world.rest('GET', '/healthz');
  expect(Number(headers.get('keep-alive')!.replace('timeout=', ''))).toBeGreaterThan(600);
});

test('metrics count what happened, and go only to loopback or to the token', async () => {
  const [alice] = await world.users('alice');
  await record(world.url, alice.token);
  await say(alice, await directChat(alice, alice), 'note');
  await alice.rest('GET', '/api/chats/999999');

  const { body } = await world.rest('GET', '/metrics');
  for (const line of [
    'payam_sockets 1',
    'payam_messages_total 1',
    'payam_errors_total{reason="chat_not_found"} 1',
    'route="/api/chats/:chat_id",status="404"} 1',
    'payam_http_request_duration_seconds_bucket',
    'payam_db_pool_connections',
    'nodejs_eventloop_lag_seconds',
  ]) {
    expect(body).toContain(line);
  }
  expect((await world.rest('GET', '/metrics', undefined, { 'x-forwarded-for': '203.0.113.9' })).status).toBe(
    403,
  );

  const { url } = await world.addNode({ METRICS_TOKEN: 'scrape-me' });
  const scrape = async (token: string) =>
    (await request(url, 'GET', '/metrics', undefined, { authorization: `Bearer ${token}` })).status;
  expect([await scrape('scrape-me'), await scrape(alice.token), await scrape('')]).toEqual([200, 401, 401]);
});

test("logs carry request ids, and no secret or user's text, even when the database fails a write", async () => {
  const [alice] = await world.users('alice');
  const chat = await directChat(alice, alice);
  const send = (content: string) =>
    alice.rest('POST', `/api/chats/${chat}/messages`, { content }, { 'x-request-id': 'trace-7' });
  await world.parts.db.schema
    .alterTable('messages')
    .addCheckConstraint('poison', sql`content <> 'poisoned whisper'`)
    .execute();

  const [first, failed, last] = await Promise.all(['whisper', 'poisoned whisper', 'whisper'].map(send));
  await alice.rest('GET', '/api/users?keyword=whisper');

  expect([first!.status, last!.status, first!.headers.get('x-request-id')]).toEqual([201, 201, 'trace-7']);
  expect(failed).toMatchObject(refusal(500, 'internal_error'));
  expect(JSON.stringify(failed!.body)).not.toMatch(/poison|\.ts/);
  const lines = world.logs.map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ request_id: 'trace-7', method: 'POST', status: 201 }),
  );
  expect(lines).toContainEqual(expect.objectContaining({ request_id: 'trace-7', err: expect.anything() }));
  for (const secret of ['whisper', alice.password, alice.token, alice.refresh_token, alice.phone])
    expect(world.logs.join()).not.toContain(secret);
});

async function nodeWithDistantDatabase() {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat = await directChat(alice, bob);
  const database = await world.proxy(world.databaseUrl);
  const { url } = await world.addNode({ DATABASE_URL: database.url });
  const rest = (method: string, path: string, body?: object) =>
    request(url, method, path, body, { authorization: `Bearer ${alice.token}` });
  const live = world.connect({ url, token: alice.token }).live();
  await live.open(chat);
  await live.send(chat, 'before');
  return { bob, chat, database, rest, live };
}

test('while the database is away calls get 503, and afterwards nothing is missing', async () => {
  const { bob, chat, database, rest, live } = await nodeWithDistantDatabase();

  database.down();
  expect(await rest('GET', '/api/me')).toMatchObject(refusal(503, 'database_unavailable'));
  expect(await rest('POST', '/api/login', { username: bob.username, password: bob.password })).toMatchObject(
    refusal(503, 'database_unavailable'),
  );
  expect([(await rest('GET', '/healthz')).status, (await rest('GET', '/readyz')).status]).toEqual([200, 503]);
  const waiting = live.send(chat, 'waited');
  await say(bob, chat, 'missed');
  database.up();

  await waiting;
  await expect.poll(async () => (await rest('GET', '/readyz')).status).toBe(200);
  await expect
    .poll(() => live.state.chats.get(chat)!.history!.messages.map(({ content }) => content))
    .toEqual(['before', 'missed', 'waited']);
});
