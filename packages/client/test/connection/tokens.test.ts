import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { directChat, say, sharedWorld } from '../../../server/test/support/steps.ts';
import { PayamError, type Tokens } from '../../src/index.ts';

const world = await sharedWorld({ ACCESS_TOKEN_TTL: 3, REFRESH_GRACE: 0 });

test('parallel calls with an expired token renew it once', async () => {
  const [alice] = await world.users('alice');
  const kept: Tokens[] = [];
  const { token, refresh_token } = alice;
  const { api } = world.connect({ token, refresh_token, onTokens: (pair) => kept.push(pair) });
  await expect.poll(async () => (await alice.rest('GET', '/api/me')).body.reason).toBe('token_expired');

  const replies = await Promise.all([1, 2, 3].map(() => api.users.me.query()));

  expect(replies.map(({ id }) => id)).toEqual([alice.id, alice.id, alice.id]);
  expect(kept).toHaveLength(1);
  await expect(world.connect({ token }).api.users.me.query()).rejects.toMatchObject({
    reason: 'token_expired',
  });
});

slowTest('a live view outlasts its token, and ends with its session', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const live = bob.client.live();
  const heard: string[] = [];
  live.onMessage(({ content }) => heard.push(content));
  await live.ready;
  await new Promise((resolve) =>
    live.subscribe(({ connection }) => connection === 'offline' && resolve(null)),
  );

  await say(alice, await directChat(alice, bob), 'after expiry');
  await expect.poll(() => heard).toEqual(['after expiry']);

  await bob.client.logout();
  await expect.poll(() => live.state.connection).toBe('signed_out');
});

test('a server that cannot be reached gives a network_error', async () => {
  const network = await world.proxy();
  network.down();
  const error = await world
    .connect({ url: network.url })
    .api.server.info.query()
    .catch((caught) => caught);
  expect(error).toBeInstanceOf(PayamError);
  expect(error.reason).toBe('network_error');
});
