import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { directChat, groupChat, sharedWorld, texts } from '../../../server/test/support/steps.ts';
import { memoryStore, openDevice } from '../support/device.ts';

const world = await sharedWorld();

async function scene() {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat = await directChat(alice, bob);
  const outbox = memoryStore();
  const device = await openDevice(world, alice, { outbox });
  await device.live.open(chat);
  return { alice, bob, chat, outbox, device, live: device.live };
}

test('messages written offline go out in order, and each is on screen exactly once throughout', async () => {
  const { bob, chat, outbox, device, live } = await scene();
  const written = ['one', 'two', 'three'];
  await device.goOffline();
  const sending = written.map((content) => live.send(chat, content));
  const screens = new Set<string>();
  live.subscribe((state) =>
    screens.add([...device.shown(chat)!, ...state.outbox.map(({ content }) => content)].join()),
  );

  device.goOnline();
  await Promise.all(sending);

  expect(await texts(bob, chat)).toEqual(written);
  await expect.poll(() => [live.state.outbox, outbox.entries.size]).toEqual([[], 0]);
  expect([...screens]).toEqual([written.join()]);
});

test('a send whose acknowledgement is lost is tried again under the same client_id', async () => {
  const { bob, chat, device, live } = await scene();
  device.network.blackHole('replies');
  const sending = live.send(chat, 'once');
  const { client_id } = live.state.outbox[0]!;
  await expect.poll(() => texts(bob, chat)).toEqual(['once']);

  device.network.cut();

  expect(await sending).toMatchObject({ client_id, seq: 1 });
  expect(await texts(bob, chat)).toEqual(['once']);
});

test('a refused message stays with its cause, holds up nothing, and can be retried or discarded', async () => {
  const { alice, bob, chat, outbox, live } = await scene();
  const group_id = await groupChat(bob);
  await expect(live.send(group_id, 'let me in')).rejects.toMatchObject({ reason: 'chat_not_found' });
  void live.send(chat, 'a'.repeat(301));
  await live.send(chat, 'short');
  await expect
    .poll(() => live.state.outbox)
    .toMatchObject([
      { failure: { reason: 'chat_not_found' } },
      { failure: { reason: 'message_too_long', limit: 300 } },
    ]);

  await bob.api.groups.update.mutate({ group_id, user_id: alice.id });
  const [early, long] = live.state.outbox;
  live.retry(early!.client_id);
  live.discard(long!.client_id);

  await expect.poll(() => [live.state.outbox, outbox.entries.size]).toEqual([[], 0]);
  expect(await texts(bob, group_id)).toEqual(['let me in']);
});

test('a message discarded while it waits is never sent', async () => {
  const { bob, chat, device, live } = await scene();
  await device.goOffline();
  void live.send(chat, 'oops');
  const kept = live.send(chat, 'kept');
  live.discard(live.state.outbox[0]!.client_id);
  device.goOnline();
  await kept;
  expect(await texts(bob, chat)).toEqual(['kept']);
});

test('what a closed view left in its store goes out before anything new', async () => {
  const { alice, bob, chat, outbox, device, live } = await scene();
  await device.goOffline();
  for (const content of ['one', 'two']) void live.send(chat, content);
  live.close();

  await alice.client.live({ outbox }).send(chat, 'three');

  await expect.poll(() => texts(bob, chat)).toEqual(['one', 'two', 'three']);
});

test('two views that share a store send each message once', async () => {
  const { alice, bob, chat, outbox, device, live } = await scene();
  await device.goOffline();
  const sending = ['one', 'two', 'three'].map((content) => live.send(chat, content));

  const other = alice.client.live({ outbox });
  device.goOnline();
  await Promise.all([...sending, other.ready]);

  await expect.poll(() => [live.state.outbox, other.state.outbox, outbox.entries.size]).toEqual([[], [], 0]);
  expect(await texts(bob, chat)).toEqual(['one', 'two', 'three']);
});

test('a fault of the server is tried again, but one that lasts does not hold up the chat', async () => {
  const { bob, chat, live } = await scene();
  const { schema } = world.parts.db;
  const faults = () => world.logs.filter((line) => line.includes('call failed')).length;
  for (const content of ['passing', 'lasting']) {
    await schema
      .alterTable('messages')
      .addCheckConstraint(content, sql`content <> ${sql.lit(content)}`)
      .execute();
  }

  const [passing, lasting, next] = ['passing', 'lasting', 'next'].map((content) => live.send(chat, content));
  await expect.poll(faults, { interval: 5 }).toBeGreaterThan(0);
  await schema.alterTable('messages').dropConstraint('passing').execute();

  await Promise.all([passing, next]);
  await expect(lasting).rejects.toMatchObject({ reason: 'internal_error' });
  expect(await texts(bob, chat)).toEqual(['passing', 'next']);
});

test('a store that fails does not stop a message', async () => {
  const { alice, chat } = await scene();
  const fail = () => Promise.reject(new Error('quota exceeded'));
  const live = alice.client.live({ outbox: { load: fail, put: fail, delete: fail } });
  expect(await live.send(chat, 'still goes')).toMatchObject({ seq: 1 });
});
