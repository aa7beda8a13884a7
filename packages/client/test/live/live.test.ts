import { expect, onTestFinished, test, vi } from 'vitest';
import { directChat, groupChat, say, sharedWorld } from '../../../server/test/support/steps.ts';
import { openDevice } from '../support/device.ts';

const world = await sharedWorld();

async function scene() {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  await say(alice, chat_id, 'old');
  const device = await openDevice(world, bob);
  await device.live.open(chat_id);
  return { alice, bob, chat_id, device };
}

test('what was sent and deleted during a drop shows on return, and is heard once', async () => {
  const { alice, chat_id, device } = await scene();
  await say(alice, chat_id, 'm1');
  const m2 = await say(alice, chat_id, 'm2');
  await expect.poll(() => device.heard).toEqual(['m1', 'm2']);

  await device.goOffline();
  await alice.api.messages.delete.mutate({ chat_id, message_id: m2.id });
  await say(alice, chat_id, 'm3');
  device.network.up();

  await expect.poll(() => device.shown(chat_id)).toEqual(['old', 'm1', 'm3']);
  await device.live.send(chat_id, 'mine');
  await say(alice, chat_id, 'm4');
  await expect.poll(() => device.heard).toEqual(['m1', 'm2', 'm3', 'm4']);
});

test('chats that began during a drop are heard from the moment of joining', async () => {
  const { alice, bob, device } = await scene();
  const [carol] = await world.users('carol');
  await device.goOffline();
  await say(carol, await directChat(carol, bob), 'hello stranger');
  const group_id = await groupChat(alice);
  await say(alice, group_id, 'before bob');
  await alice.api.groups.update.mutate({ group_id, user_id: bob.id });
  await say(alice, group_id, 'welcome');

  device.goOnline();

  await expect.poll(() => device.heard.toSorted()).toEqual(['hello stranger', 'welcome']);
  await expect.poll(() => device.live.state.users.get(carol.id)?.username).toBe(carol.username);
});

test('a chat that moves up the list while the list is loading does not replay its history', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  await say(alice, chat_id, 'old');
  const { db } = world.parts;
  const now = new Date();
  const filler = {
    type: 'group',
    title: 'Filler',
    member_count: 1,
    created_at: now,
    active_at: now,
  } as const;
  const page = await db.insertInto('chats').values(Array(200).fill(filler)).returning('id').execute();
  const seat = { user_id: bob.id, role: 'owner', joined_at: now, joined_seq: 0, read_seq: 0 } as const;
  await db
    .insertInto('members')
    .values(page.map(({ id }) => ({ ...seat, chat_id: id })))
    .execute();
  const realFetch = fetch;
  let moved: Promise<unknown> | undefined;
  const spy = vi.spyOn(globalThis, 'fetch').mockImplementation(async (url, init) => {
    const reply = await realFetch(url, init);
    if (String(url).includes('chats.list')) await (moved ??= say(alice, chat_id, 'meanwhile'));
    return reply;
  });
  onTestFinished(() => spy.mockRestore());

  const device = await openDevice(world, bob);
  await say(alice, chat_id, 'new');

  await expect.poll(() => device.heard).toContain('new');
  expect(device.heard).not.toContain('old');
});

test('unread goes 2, 1, 0 on every device', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const devices = [await openDevice(world, bob), await openDevice(world, bob)];
  const chat_id = await directChat(alice, bob);
  const unread = () => devices.map((device) => device.chat(chat_id)?.unread_count);

  await say(alice, chat_id, 'one');
  const { id } = await say(alice, chat_id, 'two');
  await expect.poll(unread).toEqual([2, 2]);
  await alice.api.messages.delete.mutate({ chat_id, message_id: id });
  await expect.poll(unread).toEqual([1, 1]);
  devices[0]!.live.markRead(chat_id, 1);
  await expect.poll(unread).toEqual([0, 0]);
});

test('a clock that is five minutes slow does not change the order', async () => {
  const { alice, chat_id, device } = await scene();
  await device.goOffline();
  await say(alice, chat_id, 'first');
  const slow = vi.spyOn(Date, 'now').mockReturnValue(Date.now() - 300_000);
  void device.live.send(chat_id, 'second');
  slow.mockRestore();
  device.goOnline();
  await expect.poll(() => device.shown(chat_id)).toEqual(['old', 'first', 'second']);
});

test('a snapshot opens with no network, then catches up and pages back', async () => {
  const { alice, bob, chat_id, device } = await scene();
  const written = ['old', ...Array.from({ length: 60 }, (_, n) => `m${n}`)];
  for (const content of written.slice(1)) await say(alice, chat_id, content);
  await expect.poll(() => device.shown(chat_id)).toEqual(written);
  const snapshot = structuredClone(device.live.snapshot());
  await say(alice, chat_id, 'since');

  expect(bob.client.live({ snapshot }).state.chats.get(chat_id)!.history!.messages).toHaveLength(50);
  const restored = await openDevice(world, bob, { snapshot });
  await restored.live.loadOlder(chat_id);
  expect([restored.shown(chat_id), restored.heard]).toEqual([[...written, 'since'], ['since']]);
  await expect(alice.client.live({ snapshot }).ready).rejects.toMatchObject({ reason: 'session_ended' });
});

test('a chat further behind than max_catch_up is loaded afresh', async () => {
  const { alice, bob, chat_id, device } = await scene();
  const snapshot = device.live.snapshot();
  for (const content of ['a', 'b', 'c']) await say(alice, chat_id, content);
  const restored = await openDevice(world, bob, { snapshot, max_catch_up: 2 });
  expect([restored.shown(chat_id), restored.heard]).toEqual([['old', 'a', 'b', 'c'], []]);
});

test("the other person's presence, typing, new name and deletion show", async () => {
  const { alice, chat_id, device } = await scene();
  const her = () => device.live.state.users.get(alice.id);
  const { live } = await openDevice(world, alice);
  await expect.poll(her).toMatchObject({ online: true });
  live.setTyping(chat_id);
  await expect.poll(() => device.live.state.typing.get(chat_id)).toEqual([alice.id]);
  await live.send(chat_id, 'done');
  await expect.poll(() => device.live.state.typing.size, { timeout: 4000 }).toBe(0);
  await alice.api.users.update.mutate({ user_id: alice.id, firstname: 'Alicia' });
  await expect.poll(her).toMatchObject({ firstname: 'Alicia' });

  await alice.api.users.delete.mutate({ user_id: alice.id });

  await expect
    .poll(() => [live.state.connection, device.chat(chat_id)?.read_only])
    .toEqual(['signed_out', true]);
  await expect.poll(her, { timeout: 5000 }).toMatchObject({ deleted: true, firstname: '' });
});
