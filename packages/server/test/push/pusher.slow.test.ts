import { afterAll, expect, test } from 'vitest';
import { directChat, say, sharedWorld } from '../support/steps.ts';
import { startPushService } from './push-service.ts';

const service = await startPushService();
afterAll(service.stop);
const world = await sharedWorld({ PUSH_HOSTS: service.host });

/** Alice writes to Bob, whose browser has subscribed. */
async function pair() {
  const [alice, bob] = await world.users('alice', 'bob');
  const browser = service.newBrowser();
  await bob.api.push.subscribe.mutate(browser.subscription);
  const bodies = () => browser.received.map(({ body }) => body);
  return { alice, bob, browser, bodies, chat_id: await directChat(alice, bob) };
}

const jobs = () => world.parts.db.selectFrom('jobs').selectAll().execute();
const heldForAnHour = async () =>
  (await jobs()).filter(({ held_until }) => Number(held_until) > Date.now() + 3_000_000);

async function letTimePass() {
  await world.parts.db.updateTable('jobs').set({ held_until: null }).execute();
  world.parts.queue.wake();
}

test('a push waits as long as it is told to, holds no text, and outlives a restart', async () => {
  const { alice, browser, bodies, chat_id } = await pair();
  browser.state.faults.push((response) => response.writeHead(429, { 'retry-after': '3600' }).end());
  await say(alice, chat_id, 'Overtaken');
  await expect.poll(heldForAnHour).toHaveLength(1);
  const { id } = await say(alice, chat_id, 'Secret');
  await world.restart();
  await expect.poll(heldForAnHour).toMatchObject([{ payload: { message_id: id } }]);
  expect(JSON.stringify(await jobs())).not.toContain('Secret');

  await letTimePass();
  await expect.poll(jobs).toEqual([]);
  expect(bodies()).toEqual(['Secret']);
});

test('a waiting push is called off when its message is deleted or read', async () => {
  const [deleted, read] = [await pair(), await pair()];
  const inAnHour = new Date(Date.now() + 3_600_000).toUTCString();
  for (const { browser } of [deleted, read])
    browser.state.faults.push((response) => response.writeHead(429, { 'retry-after': inAnHour }).end());
  const { id } = await say(deleted.alice, deleted.chat_id, 'Regretted');
  const { seq } = await say(read.alice, read.chat_id, 'Seen');
  await expect.poll(heldForAnHour).toHaveLength(2);

  await deleted.alice.api.messages.delete.mutate({ chat_id: deleted.chat_id, message_id: id });
  await read.bob.api.chats.read.mutate({ chat_id: read.chat_id, seq });
  await letTimePass();
  await expect.poll(jobs).toEqual([]);
  expect([deleted.bodies(), read.bodies()]).toEqual([[], []]);
});

test('with two nodes a message is pushed once, even if its node stops, and a reaction not at all', async () => {
  const { alice, bodies, chat_id } = await pair();
  const node = await world.addNode();
  const { id } = await say(world.connect({ url: node.url, token: alice.token }), chat_id, 'First');
  await node.stop();
  await expect.poll(bodies).toEqual(['First']);

  await world.addNode();
  await alice.api.reactions.add.mutate({ chat_id, message_id: id, emoji: '👍' });
  const later = await pair();
  await say(later.alice, later.chat_id, 'Second');
  await expect.poll(later.bodies).toContain('Second');
  await expect.poll(jobs).toEqual([]);
  expect([bodies(), later.bodies()]).toEqual([['First'], ['Second']]);
});
