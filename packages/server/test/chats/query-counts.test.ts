import pg from 'pg';
import { expect, test, vi } from 'vitest';
import type { Person } from '../support/harness.ts';
import { directChat, groupChat, say, sharedWorld } from '../support/steps.ts';

const world = await sharedWorld();

/** Over HTTP, each call first looks its session up. `changes` also begins and commits a snapshot. */
const EXPECTED = { chatList: 2, history: 3, send: 2, heads: 2, changes: 5 };

/**
 * Counts at the driver, so that every connection is seen, the writer's own too. Timers and new connections also
 * run queries, but they can only add to a count, so the lowest of several tries is the call's own.
 */
async function countQueries(call: () => Promise<unknown>) {
  const query = vi.spyOn(pg.Client.prototype, 'query');
  try {
    const counts: number[] = [];
    for (let tries = 0; tries < 8; tries++) {
      query.mockClear();
      await call();
      counts.push(query.mock.calls.length);
    }
    return Math.min(...counts);
  } finally {
    query.mockRestore();
  }
}

async function countAll(person: Person, chat_id: number) {
  const { api } = person;
  return {
    chatList: await countQueries(() => api.chats.list.query()),
    history: await countQueries(() => api.messages.list.query({ chat_id })),
    heads: await countQueries(() => api.sync.heads.query()),
    changes: await countQueries(() => api.sync.changes.query({ chat_id })),
    send: await countQueries(() => say(person, chat_id, 'One more')),
  };
}

test('someone with one chat and one message costs a fixed number of queries', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  await say(bob, chat_id, 'Hello');

  expect(await countAll(alice, chat_id)).toEqual(EXPECTED);
});

test('many chats, members, messages, replies and reactions cost no more', async () => {
  const [alice, ...others] = await world.users('alice', 'bob', 'carol', 'dave');
  for (const other of others) {
    await say(other, await directChat(other, alice), 'Hello');
    for (let n = 0; n < 4; n++) await say(other, await groupChat(other, alice), 'Welcome');
  }
  const chat_id = await groupChat(alice, ...others);
  for (const other of others) {
    const sent = await Promise.all(Array.from({ length: 20 }, (_, n) => say(other, chat_id, `Line ${n}`)));
    const message_id = sent[0]!.id;
    await alice.api.messages.send.mutate({ chat_id, content: 'Agreed', reply_to: message_id });
    await alice.api.reactions.add.mutate({ chat_id, message_id, emoji: '👍' });
  }
  expect((await alice.api.chats.list.query()).items).toHaveLength(16);

  expect(await countAll(alice, chat_id)).toEqual(EXPECTED);
});
