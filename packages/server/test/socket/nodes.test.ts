import { expect, test } from 'vitest';
import { openSocket, record } from '../support/recorder.ts';
import { directChat, groupChat, say, sharedWorld, texts } from '../support/steps.ts';

const world = await sharedWorld();
const far = await world.addNode();

test('a new chat, messages, typing, reads and its deletion reach another node', async () => {
  const [alice, bob, eve] = await world.users('alice', 'bob', 'eve');
  const [hers, his, outsider] = [
    await record(world.url, alice.token),
    await record(far.url, bob.token),
    await record(far.url, eve.token),
  ];

  const chat_id = await directChat(alice, bob);
  // Too long for one NOTIFY.
  const message = await say(alice, chat_id, '👨‍👩‍👧‍👦'.repeat(300));
  await his.hears({ type: 'chat', chat: { id: chat_id } });
  await expect.poll(() => his.events('message')).toEqual([{ type: 'message', message }]);
  await his.call('mutation', 'chats.typing', { chat_id });
  await hers.hears({ type: 'typing', chat_id, user_id: bob.id, typing: true });
  await his.call('mutation', 'chats.read', { chat_id, seq: 1 });
  await hers.hears({ type: 'read', chat_id, user_id: bob.id, seq: 1 });
  await alice.api.chats.delete.mutate({ chat_id });
  await his.hears({ type: 'chat_removed', chat_id });

  expect([his.events('typing'), outsider.events()]).toEqual([[], [{ type: 'ready' }]]);
});

test.each([
  ['the same', world.url],
  ['another', far.url],
])('a member on %s node hears nothing after removal', async (_name, url) => {
  const [alice, bob] = await world.users('alice', 'bob');
  const [group_id, marker] = [await groupChat(alice, bob), await groupChat(alice, bob)];
  const his = await record(url, bob.token);

  await alice.api.groups.removeMember.mutate({ group_id, user_id: bob.id });
  await say(alice, group_id, 'behind his back');
  await alice.api.chats.typing.mutate({ chat_id: group_id });
  await his.hears({ type: 'chat_removed' });
  await say(alice, marker, 'marker');

  await his.hears({ message: { content: 'marker' } });
  expect(his.events()).toMatchObject([
    { type: 'ready' },
    { type: 'chat_removed', chat_id: group_id },
    { message: { content: 'marker' } },
  ]);
  expect((await his.call('query', 'sync.changes', { chat_id: group_id })).error.reason).toBe(
    'chat_not_found',
  );
});

test('client_ids raced on both nodes are stored once, with dense numbers', async () => {
  const [alice] = await world.users('alice');
  const chat_id = await directChat(alice, alice);
  const sockets = [await openSocket(world.url, alice.token), await openSocket(far.url, alice.token)];

  for (let n = 1; n <= 25; n++) {
    const input = { chat_id, content: `m${n}`, client_id: `c${n}` };
    const [here, there] = await Promise.all(
      sockets.map(({ call }) => call('mutation', 'messages.send', input)),
    );
    expect(here.data).toMatchObject({ seq: n });
    expect(there.data).toEqual(here.data);
  }
  expect(await texts(alice, chat_id)).toHaveLength(25);
});

test("ending a session closes its socket on another node, and not the other session's", async () => {
  const [bob] = await world.users('bob');
  const { token } = await world.connect().login({ username: bob.username, password: bob.password });
  const [ended, kept] = [await record(far.url, bob.token), await record(far.url, token)];

  await bob.client.logout();

  expect(await ended.closed).toEqual({ code: 4401, reason: 'session_ended' });
  expect((await kept.call('query', 'users.me')).data.id).toBe(bob.id);
});

test('a node that lost the bus says resync, and one that stops says restart and leaves nobody online', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  await directChat(alice, bob);
  const { REDIS_URL } = world.parts.config;
  const bus = await world.proxy(REDIS_URL ?? world.databaseUrl);
  const node = await world.addNode({ [REDIS_URL ? 'REDIS_URL' : 'DATABASE_URL']: bus.url });
  const hers = await record(world.url, alice.token);
  const his = await record(node.url, bob.token);
  await hers.hears({ type: 'presence', user_id: bob.id, online: true });

  const before = his.events('resync').length;
  bus.cut();
  await expect.poll(() => his.events('resync').length).toBeGreaterThan(before);
  await node.stop();

  expect(await his.closed).toEqual({ code: 1012, reason: 'restart' });
  await hers.hears({ type: 'presence', user_id: bob.id, online: false });
});
