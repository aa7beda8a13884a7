import { expect, test } from 'vitest';
import { request } from '../support/harness.ts';
import { directChat, sharedWorld, texts } from '../support/steps.ts';

const world = await sharedWorld({ LOG_LEVEL: 'debug' });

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

test('database connections that die silently are given up, and sending goes on', async () => {
  const { bob, chat, database, live } = await nodeWithDistantDatabase();
  database.blackHole();
  void live.send(chat, 'after');
  await expect
    .poll(() => texts(bob, chat), { timeout: 45_000, interval: 250 })
    .toEqual(['before', 'after'])
    .finally(database.cut);
});
