import { expect, test } from 'vitest';
import { upload } from '../files/samples.ts';
import type { Person } from '../support/harness.ts';
import { lockRows, lockWaiters } from '../support/locks.ts';
import { directChat, groupChat, refusal, say, sharedWorld, texts } from '../support/steps.ts';
import { unzip } from '../support/unzip.ts';

const world = await sharedWorld();

const clear = (person: Person, chat_id: number) => person.rest('DELETE', `/api/chats/${chat_id}?for=me`);
const listed = async (person: Person) => (await person.api.chats.list.query()).items;

async function sendFile(person: Person, chat_id: number) {
  const file = (await upload(person, 'secret.txt', 'secret bytes')).body;
  const message = await person.api.messages.send.mutate({
    chat_id,
    content: 'secret words',
    attachment_ids: [file.id],
  });
  return { file, message_id: message.id };
}

test('a chat deleted for me is gone from every place that I read, and whole for the other', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  const { file, message_id } = await sendFile(bob, chat_id);
  await alice.api.pins.add.mutate({ chat_id, message_id });
  await alice.api.reactions.add.mutate({ chat_id, message_id, emoji: '👍' });
  const before = await bob.api.chats.get.query({ chat_id });

  expect((await clear(alice, chat_id)).status).toBe(200);
  expect(await bob.api.chats.get.query({ chat_id })).toEqual(before);
  await bob.api.messages.edit.mutate({ chat_id, message_id, content: 'secret, edited' });
  expect(await listed(alice)).toEqual([]);
  expect((await alice.api.sync.heads.query()).chats).toEqual([]);
  expect(await alice.api.export.summary.query()).toMatchObject({ chats: 0, files: 0 });

  await bob.api.messages.send.mutate({ chat_id, content: 'news', reply_to: message_id });
  expect(await listed(alice)).toMatchObject([{ unread_count: 1, last_message: { content: 'news' } }]);
  expect(await texts(alice, chat_id)).toEqual(['news']);
  const chat = `/api/chats/${chat_id}`;
  for (const path of [
    chat,
    `${chat}/messages?around_seq=1`,
    `${chat}/messages/batch?ids=${message_id}`,
    `${chat}/changes?after=0`,
    `${chat}/changes?after=2`,
    `${chat}/pins`,
    '/api/search?q=secret',
    `/api/search?q=secret&limit=1&chat_id=${chat_id}`,
  ]) {
    const [mine, theirs] = [await alice.rest('GET', path), await bob.rest('GET', path)];
    expect([path, mine.status, mine.bytes.includes('secret')]).toEqual([path, 200, false]);
    expect(theirs.bytes.includes('secret'), path).toBe(true);
  }
  expect((await alice.api.reactions.mine.query({ chat_id, message_ids: [message_id] })).items).toEqual([]);
  for (const reply of [
    await alice.rest('GET', `${chat}/messages?around=${message_id}`),
    await alice.rest('POST', `${chat}/messages/${message_id}/forward`, { to_user_id: alice.id }),
    await alice.rest('PUT', `${chat}/messages/${message_id}/reaction`, { emoji: '👍' }),
    await alice.rest('PUT', `${chat}/messages/${message_id}/pin`),
  ])
    expect(reply).toMatchObject(refusal(404, 'message_not_found'));
  expect((await alice.rest('GET', file.url)).status).toBe(404);
  expect((await bob.rest('GET', file.url)).status).toBe(200);
  const exported = Object.entries(await unzip((await alice.rest('GET', '/api/export')).bytes)).join();
  expect([exported.includes('news'), exported.includes('secret')]).toEqual([true, false]);
});

test('my devices drop it, whether online or away, and hear no more of its old messages', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  const { id: message_id } = await say(bob, chat_id, 'old');
  const node = await world.addNode();
  const live = world.connect({ url: node.url, token: alice.token }).live();
  await live.ready;
  await live.open(chat_id);
  const snapshot = live.snapshot();
  const heard: string[] = [];
  const { hub } = node.parts;
  const listener = { user_id: alice.id, push: (event: object) => heard.push(JSON.stringify(event)) };
  await hub.add(listener as never);

  await clear(alice, chat_id);
  await expect.poll(() => live.state.chats.has(chat_id)).toBe(false);
  await bob.api.messages.edit.mutate({ chat_id, message_id, content: 'old, edited' });
  await say(bob, chat_id, 'new');
  await expect.poll(() => live.state.chats.get(chat_id)?.chat.unread_count).toBe(1);
  expect(heard.join()).not.toContain('old, edited');
  hub.remove(listener as never);

  const away = world.connect({ token: alice.token }).live({ snapshot });
  const shown = () => away.state.chats.get(chat_id)?.history?.messages.map(({ content }) => content);
  await expect.poll(shown).toEqual(['new']);
});

test('opening the chat again lists it, empty; a member clears a group and stays in it', async () => {
  const [alice, bob, eve] = await world.users('alice', 'bob', 'eve');
  const [chat_id, group] = [await directChat(alice, bob), await groupChat(bob, alice)];
  await say(bob, group, 'old');
  for (const id of [chat_id, group]) await clear(alice, id);
  expect(await listed(alice)).toEqual([]);
  expect(await directChat(alice, bob)).toBe(chat_id);
  expect(await listed(alice)).toMatchObject([{ id: chat_id, last_message: null }]);
  await say(alice, group, 'new');
  expect([await texts(alice, group), await texts(bob, group)]).toEqual([['new'], ['old', 'new']]);

  expect(await clear(eve, group)).toMatchObject(refusal(404, 'chat_not_found'));
  const misspelt = await alice.rest('DELETE', `/api/chats/${chat_id}?for=mee`);
  expect(misspelt).toMatchObject(refusal(400, 'invalid_input', 'for'));
  expect((await alice.rest('DELETE', `/api/chats/${chat_id}?for=ME`)).status).toBe(200);
  expect(await listed(bob)).toHaveLength(2);
});

test.each(['clears it too', 'deletes their account'])('when the other %s, nothing is kept', async (how) => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  await sendFile(alice, chat_id);
  await clear(alice, chat_id);
  await say(alice, chat_id, 'new');
  if (how === 'clears it too') await clear(bob, chat_id);
  else await bob.api.users.delete.mutate({ user_id: bob.id });
  const stored = world.parts.db.selectFrom('messages').select('content').where('chat_id', '=', chat_id);
  expect(await stored.orderBy('seq').execute()).toEqual([{ content: '' }, { content: 'new' }]);
  expect((await alice.api.files.usage.query()).used_bytes).toBe(0);
});

test("someone who is blocked can take nothing out of the blocker's copy", async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  const { file, message_id } = await sendFile(bob, chat_id);
  await bob.api.reactions.add.mutate({ chat_id, message_id, emoji: '👎' });
  const evidence = await alice.api.pins.add.mutate({ chat_id, message_id });
  await alice.api.blocks.add.mutate({ user_id: bob.id });
  await bob.api.blocks.add.mutate({ user_id: alice.id });

  const message = `/api/chats/${chat_id}/messages/${message_id}`;
  for (const path of [`/api/chats/${chat_id}`, message, `${message}/pin`, `${message}/reaction`])
    expect(await bob.rest('DELETE', path), path).toMatchObject(refusal(403, 'blocked'));
  expect(await bob.rest('PATCH', message, { content: 'kind' })).toMatchObject(refusal(403, 'blocked'));
  await bob.api.files.discard.mutate({ file_id: file.id });
  expect((await clear(bob, chat_id)).status).toBe(200);
  await bob.api.users.delete.mutate({ user_id: bob.id });
  expect((await alice.api.chats.get.query({ chat_id })).messages).toEqual([evidence]);
  expect((await alice.rest('GET', file.url)).status).toBe(200);
});

test('nor can they with a call that is in flight while their account is deleted', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  await alice.api.blocks.add.mutate({ user_id: bob.id });
  const release = await lockRows(world, 'chats', chat_id);
  const deletion = bob.rest('DELETE', `/api/chats/${chat_id}`);
  await expect.poll(() => lockWaiters(world)).toBeGreaterThan(0);
  const erasure = bob.api.users.delete.mutate({ user_id: bob.id });
  await expect.poll(async () => (await alice.api.users.get.query({ user_id: bob.id })).deleted).toBe(true);
  await release();
  await erasure;
  expect([403, 404]).toContain((await deletion).status);
  expect(await listed(alice)).toHaveLength(1);
  expect((await alice.api.blocks.list.query()).items).toEqual([]);
});

test('the blocker may still delete the chat for both', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  await alice.api.blocks.add.mutate({ user_id: bob.id });
  await alice.api.chats.delete.mutate({ chat_id });
  expect(await listed(bob)).toEqual([]);
});
