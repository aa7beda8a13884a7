import { createTRPCClient, createWSClient, wsLink } from '@trpc/client';
import superjson from 'superjson';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import type { AppRouter } from '../../src/router.ts';
import { openSocket, record } from '../support/recorder.ts';
import { directChat, groupChat, say, sharedWorld, texts } from '../support/steps.ts';

const world = await sharedWorld();
const [alice, bob] = await world.users('alice', 'bob');
const chat_id = await directChat(alice, bob);

test("tRPC's own client subscribes, sends, is refused, and returns after a restart", async () => {
  const client = createWSClient({
    url: `${world.url.replace('http', 'ws')}/trpc`,
    WebSocket: WebSocket as any,
    connectionParams: { token: alice.token },
  });
  onTestFinished(() => client.close());
  const api = createTRPCClient<AppRouter>({ links: [wsLink({ client, transformer: superjson })] });
  const events: any[] = [];
  const readies = () => events.filter(({ type }) => type === 'ready').length;
  api.events.stream.subscribe(undefined, { onData: (batch) => events.push(...batch) });
  await expect.poll(readies).toBe(1);

  const [message, me] = await Promise.all([
    api.messages.send.mutate({ chat_id, content: 'hi' }),
    api.users.me.query(),
  ]);

  expect([message.created_at, me.id]).toEqual([expect.any(Date), alice.id]);
  await expect.poll(() => events).toContainEqual({ type: 'message', message });
  await expect(api.messages.send.mutate({ chat_id, content: '' })).rejects.toMatchObject({
    data: { reason: 'message_blank', httpStatus: 400 },
  });
  await world.restart();
  await expect.poll(readies).toBe(2);
});

test('hand-typed frames may leave out the input, or the envelope around it', async () => {
  const { send, answer, frames } = await openSocket(world.url, alice.token);
  send('PING');
  send('{"id":"s","method":"subscription","params":{"path":"events.stream"}}');
  expect((await answer('s')).data).toEqual([{ type: 'ready' }]);
  send({
    id: 0,
    method: 'mutation',
    params: { path: 'messages.send', input: { chat_id, content: 'typed' } },
  });
  expect((await answer(0)).data).toMatchObject({ content: 'typed' });
  send({ id: 's', method: 'subscription.stop' });
  await expect.poll(() => frames.at(-1)).toMatchObject({ id: 's', type: 'stopped' });
  expect(frames[0]).toBe('PONG');
});

test.each([
  ['{', null, 'malformed_body'],
  ['null', null, 'malformed_body'],
  ['{"method":"query","params":{"path":"users.me"}}', null, 'malformed_body'],
  ['{"id":1,"method":"query","params":{"path":"users.nothing"}}', 1, 'route_not_found'],
  ['{"id":1,"method":"query","params":{"path":"users"}}', 1, 'route_not_found'],
  ['{"id":1,"method":"query","params":{"path":"constructor"}}', 1, 'route_not_found'],
  ['{"id":1,"method":"query","params":{"path":"auth.logout"}}', 1, 'route_not_found'],
  ['{"id":1,"method":"query","params":{"path":"users.get","input":7}}', 1, 'invalid_input'],
  [
    '{"id":1,"method":"query","params":{"path":"users.get","input":{"json":{},"meta":{"values":[["x"]]}}}}',
    1,
    'malformed_body',
  ],
])('the frame %s is refused, and the socket goes on', async (frame, id, reason) => {
  const { send, answer, call } = await openSocket(world.url, alice.token);
  send(frame);
  expect((await answer(id)).error).toMatchObject({ reason });
  expect((await call('query', 'users.me')).data.id).toBe(alice.id);
});

test('a socket has 4 subscriptions, 100 calls a frame and 1 MiB a frame', async () => {
  const { send, answer, call, closed } = await record(world.url, alice.token);
  for (let more = 0; more < 3; more++)
    expect((await call('subscription', 'events.stream')).error).toBeUndefined();
  expect((await call('subscription', 'events.stream')).error).toMatchObject({ limit: 4 });

  const calls = Array.from({ length: 101 }, (_, id) => ({
    id,
    method: 'query',
    params: { path: 'server.info' },
  }));
  send(calls);
  expect((await answer(null)).error).toMatchObject({ reason: 'body_too_large', limit: 100 });
  send(JSON.stringify(calls.slice(1)).padEnd(2 ** 20));
  expect((await answer(100)).data).toHaveProperty('version');
  send('[]'.padEnd(2 ** 20 + 1));
  expect((await closed).code).toBe(1009);
});

test('a socket has 1,000 calls in flight', async () => {
  const database = await world.proxy(world.databaseUrl);
  const node = await world.addNode({ DATABASE_URL: database.url });
  database.stall();
  const { send, call, answer } = await openSocket(node.url, alice.token);
  for (let id = 1; id <= 1000; id++) send({ id, method: 'query', params: { path: 'users.me' } });
  expect((await call('query', 'users.me')).error).toMatchObject({ reason: 'overloaded' });
  database.down();
  expect((await answer(1000)).error).toMatchObject({ reason: 'database_unavailable' });
});

test('a client that stops reading is dropped', async () => {
  const [slow] = await world.users('slow');
  const notes = await directChat(slow, slow);
  await Promise.all(Array.from({ length: 50 }, () => say(slow, notes, '👨‍👩‍👧‍👦'.repeat(300))));
  const { ws, send } = await record(world.url, slow.token);
  ws.pause();
  send(
    Array.from({ length: 60 }, (_, id) => ({
      id,
      method: 'query',
      params: { path: 'chats.get', input: { chat_id: notes } },
    })),
  );
  // Sooner than the heartbeat would drop it.
  await expect.poll(() => world.parts.hub.has(slow.id), { timeout: 14_000 }).toBe(false);
});

test("a cookie opens a socket only from the server's own origin, and a token from any", async () => {
  const cookie = `access_token=${alice.token}`;
  const origin = 'http://elsewhere.example';
  const me = async (token: string | undefined, headers: Record<string, string>) =>
    (await openSocket(world.url, token, headers)).call('query', 'users.me');

  expect((await me(undefined, { cookie, origin: world.url })).data.id).toBe(alice.id);
  await expect(me(undefined, { cookie, origin })).rejects.toThrow('403');
  expect((await me(bob.token, { cookie, origin })).data.id).toBe(bob.id);
  expect((await me('forged', {})).error.reason).toBe('invalid_token');
  expect((await me(undefined, {})).error.reason).toBe('not_signed_in');
});

test('refused and repeated sends do not fail the others in their batch', async () => {
  const [mine, theirs] = [await groupChat(alice), await groupChat(bob)];
  const { send, answer } = await openSocket(world.url, alice.token);
  const inputs = [
    { chat_id: mine, content: 'one', client_id: 'a' },
    { chat_id: theirs, content: 'intruder' },
    { chat_id: mine, content: 'two' },
    { chat_id: mine, content: 'one again', client_id: 'a' },
    { chat_id: mine, content: 'three' },
  ];

  send(inputs.map((input, id) => ({ id, method: 'mutation', params: { path: 'messages.send', input } })));

  const answers = await Promise.all(inputs.map((_, id) => answer(id)));
  expect(answers.map(({ data, error }) => data?.seq ?? error.reason)).toEqual([2, 'chat_not_found', 3, 2, 4]);
  expect(await texts(alice, mine)).toEqual(['one', 'two', 'three']);
});
