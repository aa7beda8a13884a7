import { Redis } from 'ioredis';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { sweepIfDue } from '../../src/wiring/sweeps.ts';
import { request } from '../support/harness.ts';
import { openSocket, record } from '../support/recorder.ts';
import { directChat, say, texts } from '../support/steps.ts';
import { bearer, outcome, stage } from './stage.ts';

test('guesses and sends count together across nodes', async () => {
  const world = await stage({ RATE_LIMITS: 'on', SENDS_PER_MINUTE: 3 });
  const urls = [world.url, (await world.addNode()).url];
  const alice = await world.user('alice');
  const guess = (n: number) =>
    outcome(request(urls[n % 2], 'POST', '/api/login', { username: 'alice', password: 'wrong' }));
  for (let n = 0; n < 6; n++) expect(await guess(n)).toBe('401 wrong_password');
  expect([await guess(0), await guess(1)]).toEqual(['429 too_many_attempts', '429 too_many_attempts']);

  const chat_id = await directChat(alice, alice);
  const far = await record(urls[1], alice.token);
  for (const content of ['1', '2', '3']) await say(alice, chat_id, content);
  await far.hears({ message: { content: '3' } });
  expect(
    await outcome(
      request(urls[1], 'POST', `/api/chats/${chat_id}/messages`, { content: '4' }, bearer(alice.token)),
    ),
  ).toBe('429 rate_limited');
});

test('a due sweep runs on one node', async () => {
  const world = await stage();
  const nodes = [world.parts, (await world.addNode()).parts, (await world.addNode()).parts];
  expect((await Promise.all(nodes.map(sweepIfDue))).sort()).toEqual([false, false, true]);
});

slowTest(
  'a stopping node turns unready, answers the write in flight, and then tells its clients to reconnect',
  async () => {
    const world = await stage();
    const node = await world.addNode({ DRAIN_DELAY: 2 });
    const alice = await world.user('alice');
    const chat_id = await directChat(alice, alice);
    const socket = await openSocket(node.url, alice.token);

    const lock = await world.parts.db.startTransaction().execute();
    await sql`select from chats for update`.execute(lock);
    const sent = socket.call('mutation', 'messages.send', { chat_id, content: 'In flight' });
    const stopped = node.stop();
    expect((await request(node.url, 'GET', '/readyz')).status).toBe(503);
    await expect
      .poll(() =>
        fetch(`${node.url}/healthz`).then(
          () => 'open',
          () => 'closed',
        ),
      )
      .toBe('closed');
    await lock.commit().execute();

    expect((await sent).data).toMatchObject({ content: 'In flight' });
    expect(await socket.closed).toEqual({ code: 1012, reason: 'restart' });
    await stopped;
    expect(await texts(alice, chat_id)).toEqual(['In flight']);
  },
);

test('a huge batch, deep JSON and one connection too many each meet their limit', async () => {
  const world = await stage();
  const alice = await world.user('alice');
  const batch = (size: number) => alice.rest('GET', `/trpc/${Array(size).fill('users.me')}?batch=1&input={}`);
  expect([(await batch(100)).status, (await batch(101)).status]).toEqual([200, 400]);
  const deep = `${'['.repeat(40_000)}${']'.repeat(40_000)}`;
  expect((await alice.rest('POST', '/api/groups', `{"title":${deep}}`)).body.message).toContain('64 levels');
  expect(
    (
      await alice.rest('POST', '/trpc/groups.create', `{"json":{"title":${deep}}}`, {
        'content-type': 'application/json',
      })
    ).status,
  ).toBe(400);

  const small = await world.addNode({ MAX_CONNECTIONS: 1 });
  const first = await openSocket(small.url, alice.token);
  await expect(openSocket(small.url, alice.token)).rejects.toThrow();
  expect((await first.call('query', 'users.me')).data.id).toBe(alice.id);
});

test.runIf(process.env.TEST_BUS === 'Redis')(
  'a node follows only the chats that it has listeners for',
  async () => {
    const world = await stage();
    const [alice, bob] = await world.users('alice', 'bob');
    const [hers] = [await directChat(alice, alice), await directChat(bob, bob)];
    const redis = new Redis(world.parts.config.REDIS_URL);
    onTestFinished(() => redis.disconnect());
    const followed = async () =>
      (await redis.pubsub('CHANNELS', '*:chat:*')).map((channel) => Number(channel.split(':').at(-1)));
    const listener = await record(world.url, alice.token);
    expect(await followed()).toEqual([hers]);
    listener.ws.close();
    await expect.poll(followed).toEqual([]);
  },
);
