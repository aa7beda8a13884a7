import { expect, test } from 'vitest';
import { directChat, say, sharedWorld } from '../../../server/test/support/steps.ts';
import type { Live } from '../../src/index.ts';

const world = await sharedWorld();
const HOUR = 3_600_000;

const shown = (live: Live, chat_id: number) =>
  live.state.chats.get(chat_id)?.history?.messages.flatMap(({ system, content }) => (system ? [] : content));

async function scene() {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  await say(alice, chat_id, 'stays');
  await alice.api.chats.update.mutate({ chat_id, auto_delete: 3600 });
  const secret = await say(alice, chat_id, 'secret');
  await alice.api.pins.add.mutate({ chat_id, message_id: secret.id });
  await alice.api.messages.send.mutate({ chat_id, content: 'secret too', reply_to: secret.id });
  const live = bob.client.live();
  await live.ready;
  await live.open(chat_id);
  expect(shown(live, chat_id)).toEqual(['stays', 'secret', 'secret too']);
  return { bob, chat_id, snapshot: live.snapshot() };
}

test('a stored view opens without what has expired since, before any answer from the server', async () => {
  const { bob, chat_id, snapshot } = await scene();
  const live = bob.client.live({
    snapshot: { ...snapshot, lifetime: { clock_offset: 2 * HOUR, retention: null } },
  });

  expect(shown(live, chat_id)).toEqual(['stays']);
  const { chat, history } = live.state.chats.get(chat_id)!;
  expect(JSON.stringify([chat, history, [...history!.quoted]])).not.toContain('secret');

  // The server's clock then shows that this one was fast.
  await expect.poll(() => shown(live, chat_id)).toEqual(['stays', 'secret', 'secret too']);
});

test('a retention hides old messages too, and they return if it was lifted meanwhile', async () => {
  const { bob, chat_id, snapshot } = await scene();
  const live = bob.client.live({ snapshot: { ...snapshot, lifetime: { clock_offset: 5000, retention: 1 } } });

  expect(shown(live, chat_id)).toEqual([]);
  await expect.poll(() => shown(live, chat_id)).toEqual(['stays', 'secret', 'secret too']);
});
