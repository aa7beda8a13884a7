import { expect, test } from 'vitest';
import { record } from '../../support/recorder.ts';
import { directChat, groupChat, refusal, say, sharedWorld } from '../../support/steps.ts';

const world = await sharedWorld();

async function conversation() {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await groupChat(alice, bob);
  const message = await say(bob, chat_id, 'First');
  return { alice, bob, chat_id, message, path: `/api/chats/${chat_id}/messages/${message.id}` };
}

test('an edit is marked, arrives live and shows in changes; only the author may, and not in a forward', async () => {
  const { alice, bob, chat_id, message, path } = await conversation();
  const hers = await record(world.url, alice.token);
  expect(await alice.rest('PATCH', path, { content: 'Mine' })).toMatchObject(
    refusal(403, 'not_your_message'),
  );
  expect(await bob.rest('PATCH', path, { content: ' ' })).toMatchObject(refusal(400, 'message_blank'));
  expect(await bob.rest('PATCH', path, { content: 'x'.repeat(301) })).toMatchObject(
    refusal(400, 'message_too_long'),
  );
  const { body } = await bob.rest('PATCH', path, { content: 'Second' });
  expect(body).toMatchObject({
    content: 'Second',
    seq: message.seq,
    version: message.seq + 1,
    edited_at: expect.any(String),
  });
  await hers.hears({ type: 'message', message: { id: message.id, content: 'Second' } });
  expect(hers.events('message')[0].message).not.toHaveProperty('words');
  expect((await alice.rest('GET', `/api/chats/${chat_id}/changes?after=${message.seq}`)).body.items).toEqual([
    body,
  ]);
  const copy = await alice.api.messages.forward.mutate({
    chat_id,
    message_id: message.id,
    to_chat_id: chat_id,
  });
  expect(
    await alice.rest('PATCH', `/api/chats/${chat_id}/messages/${copy.id}`, { content: 'Forged' }),
  ).toMatchObject(refusal(403, 'forwarded_message'));
});

test('a reply names a message of its own chat, and its quote goes with the original', async () => {
  const { alice, bob, chat_id, message } = await conversation();
  const elsewhere = `/api/chats/${await directChat(alice, bob)}/messages`;
  expect(await alice.rest('POST', elsewhere, { content: 'Re', reply_to: message.id })).toMatchObject(
    refusal(404, 'message_not_found'),
  );
  await alice.api.reactions.add.mutate({ chat_id, message_id: message.id, emoji: '👍' });
  await alice.api.pins.add.mutate({ chat_id, message_id: message.id });
  await bob.api.messages.delete.mutate({ chat_id, message_id: message.id });
  expect(
    await alice.api.messages.send.mutate({ chat_id, content: 'Re', reply_to: message.id }),
  ).toMatchObject({ reply_to: message.id });
  const quoted = await alice.rest('GET', `/api/chats/${chat_id}/messages/batch?ids=${message.id}`);
  expect(quoted.body.items).toMatchObject([{ deleted: true, content: '', reactions: [], pinned_at: null }]);
  expect((await alice.rest('GET', `${elsewhere}/batch?ids=${message.id}`)).body.items).toEqual([]);
});

test('reactions count each person once, whatever the form of the emoji', async () => {
  const { alice, bob, chat_id, message, path } = await conversation();
  const react = (who, emoji: string) => who.rest('PUT', `${path}/reaction`, { emoji });
  for (const text of ['ok', '👍👍', '', '1'])
    expect(await react(alice, text)).toMatchObject(refusal(400, 'invalid_emoji'));
  for (const [who, emoji] of [
    [alice, '❤'],
    [alice, '❤️'],
    [bob, '❤️'],
    [bob, '👍🏽'],
    [bob, '🇮🇷'],
    [bob, '❤‍🔥'],
  ] as const) {
    expect((await react(who, emoji)).status).toBe(200);
  }
  await bob.rest('DELETE', `${path}/reaction`, { emoji: '🇮🇷' });
  const latest = async () => (await alice.api.chats.get.query({ chat_id })).last_message;
  expect(await latest()).toMatchObject({
    version: message.seq + 6,
    reactions: [
      { emoji: '❤️', count: 2, user_ids: [alice.id, bob.id] },
      { emoji: '👍🏽', count: 1 },
      { emoji: '❤️‍🔥' },
    ],
  });
  await bob.rest('DELETE', `${path}/reaction`);
  expect((await latest()).reactions).toEqual([{ emoji: '❤️', count: 1, user_ids: [alice.id] }]);
  for (let n = 0; n < 19; n++) await react(bob, String.fromCodePoint(0x1f600 + n));
  expect(await react(bob, '🎉')).toMatchObject(refusal(403, 'too_many_reactions'));
  expect((await react(bob, '❤')).status).toBe(200);
});

test('admins pin in a group, and either person in a direct chat', async () => {
  const { alice, bob, chat_id, message, path } = await conversation();
  const pins = async () =>
    (await bob.rest('GET', `/api/chats/${chat_id}/pins`)).body.items.map((pin) => pin.id);
  expect(await bob.rest('PUT', `${path}/pin`)).toMatchObject(refusal(403, 'admin_required'));
  expect((await alice.rest('PUT', `${path}/pin`)).body.version).toBe(message.seq + 1);
  expect(await pins()).toEqual([message.id]);
  await alice.rest('DELETE', `${path}/pin`);
  expect(await pins()).toEqual([]);
  const direct = await say(alice, await directChat(alice, bob), 'Keep this');
  expect(
    (await bob.api.pins.add.mutate({ chat_id: direct.chat_id, message_id: direct.id })).pinned_at,
  ).toBeInstanceOf(Date);
});

test("muting, pinning and archiving reach all of one's devices, and nobody else", async () => {
  const { alice, bob, chat_id } = await conversation();
  const otherDevice = await record(world.url, alice.token);
  const flags = { muted: true, pinned: true, archived: true };
  expect((await alice.rest('PATCH', `/api/chats/${chat_id}`, flags)).body).toMatchObject(flags);
  await otherDevice.hears({ type: 'chat', chat: flags });
  expect((await alice.api.sync.heads.query()).chats).toMatchObject([flags]);
  expect(await bob.api.chats.get.query({ chat_id })).toMatchObject({
    muted: false,
    pinned: false,
    archived: false,
  });
});
