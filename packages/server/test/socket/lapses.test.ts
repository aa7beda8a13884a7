import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { openSocket, record } from '../support/recorder.ts';
import { directChat, sharedWorld } from '../support/steps.ts';

const world = await sharedWorld({ SOCKET_HEARTBEAT: 2 });

slowTest('nobody stays typing or online through silence', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  const network = await world.proxy((await world.addNode()).url);
  const hers = await record(world.url, alice.token);
  const [firstTab, lastTab] = [await record(world.url, bob.token), await record(network.url, bob.token)];
  const presence = () => hers.events('presence').map(({ online }) => online);

  await firstTab.call('mutation', 'chats.typing', { chat_id });
  firstTab.ws.terminate();
  await hers.hears({ type: 'typing', typing: false });
  expect(hers.events('typing')).toMatchObject([{ typing: true }, { typing: false }]);
  expect(presence()).toEqual([true]);

  network.blackHole();
  await expect.poll(presence).toEqual([true, false]);
  expect(lastTab.ws.readyState).toBe(lastTab.ws.OPEN);
  expect(await alice.api.users.get.query({ user_id: bob.id })).toMatchObject({
    online: false,
    last_seen: expect.any(Date),
  });
});

test('a socket closes when its token expires', async () => {
  const [alice] = await world.users('alice');
  const { url } = await world.addNode({ ACCESS_TOKEN_TTL: 2 });
  const { token } = await world
    .connect({ url })
    .login({ username: alice.username, password: alice.password });
  expect(await (await openSocket(url, token)).closed).toEqual({ code: 4401, reason: 'token_expired' });
});
