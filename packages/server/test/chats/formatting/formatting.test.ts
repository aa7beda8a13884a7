import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { formatting } from '../../../src/db/migrations/012-formatting.ts';
import { formattedOf } from '../../../src/shared/formatting/visible.ts';
import { CASES, show } from '../../shared/formatting/cases.ts';
import { directChat, refusal, say, sharedWorld } from '../../support/steps.ts';
import { unzip } from '../../support/unzip.ts';

const world = await sharedWorld();

async function pair() {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  const path = `/api/chats/${chat_id}/messages`;
  return { alice, bob, chat_id, path, send: (body: object) => alice.rest('POST', path, body) };
}

test('a message keeps its content, and gains its reading', async () => {
  const { alice, bob, chat_id } = await pair();
  for (const [content] of CASES) await say(alice, chat_id, content);
  const { items } = await bob.api.messages.list.query({ chat_id, limit: 100 });
  expect(items.reverse().map((message) => [message.content, show(formattedOf(message))])).toEqual(CASES);
  expect(items[0].formatted).toBeNull();
});

test('with entities the text is literal, through an edit, a forward and the outbox', async () => {
  const { alice, bob, chat_id, send } = await pair();
  expect((await send({ content: '**a**', entities: [] })).body.formatted).toBeNull();

  const live = alice.client.live();
  const entities = [{ type: 'underline' as const, offset: 3, length: 5 }];
  const { id: message_id, formatted } = await live.send(chat_id, '😀 **a**', { entities });
  expect(formatted).toEqual({ text: '😀 **a**', entities });
  const forwarded = await bob.api.messages.forward.mutate({ chat_id, message_id, to_chat_id: chat_id });
  expect(forwarded.formatted).toEqual(formatted);

  const edit = { chat_id, message_id, content: '😀 **a**' };
  expect((await alice.api.messages.edit.mutate({ ...edit, entities })).edited_at).toBeNull();
  expect(show(formattedOf(await alice.api.messages.edit.mutate(edit)))).toBe('😀 bold⟨a⟩');
  await alice.api.messages.delete.mutate({ chat_id, message_id });
  const { items } = await bob.api.messages.getMany.query({ chat_id, ids: [message_id] });
  expect(items).toMatchObject([{ deleted: true, formatted: null }]);
});

test.each([
  { type: 'bold', offset: 2, length: 3 },
  { type: 'bold', offset: -1, length: 1 },
  { type: 'bold', offset: 1, length: 2 },
  { type: 'blink', offset: 0, length: 2 },
  { type: 'text_link', offset: 0, length: 2 },
  { type: 'text_link', offset: 0, length: 2, url: ' JavaScript:alert(1)' },
  { type: 'text_link', offset: 0, length: 2, url: 'data:text/html,x' },
])('%j is refused', async (entity) => {
  const { send } = await pair();
  expect(await send({ content: '😀ab', entities: [entity] })).toMatchObject(
    refusal(400, 'invalid_input', 'entities'),
  );
});

test('entities may come as JSON in a form, with loose case, numbers as text and nulls', async () => {
  const { alice, chat_id, send } = await pair();
  const entities = [{ type: 'Bold', offset: '0', length: 2, url: null, language: null, user_id: null }];
  const form = new URLSearchParams({ content: 'hi', entities: JSON.stringify(entities) });
  for (const { body } of [
    await send({ content: 'hi', entities }),
    await alice.rest('POST', `/api/chats/${chat_id}/messages`, form),
  ])
    expect(body.formatted.entities).toEqual([{ type: 'bold', offset: 0, length: 2 }]);
});

test('a mention names whoever has the username, whatever id is claimed', async () => {
  const { alice, bob, send } = await pair();
  const named = async (body: object) =>
    (await send(body)).body.formatted.entities.map(({ user_id }) => user_id);
  const content = `@${bob.username.toUpperCase()} @nobody_here`;
  expect(await named({ content })).toEqual([bob.id, undefined]);
  const claimed = { type: 'mention', offset: 0, length: bob.username.length + 1, user_id: alice.id };
  expect(await named({ content, entities: [claimed] })).toEqual([bob.id, undefined]);
  expect(await named({ content: 'Bob', entities: [{ ...claimed, length: 3, user_id: bob.id }] })).toEqual([
    bob.id,
  ]);
});

test('an export draws the formatting, and the rest stays text', async () => {
  const { alice, chat_id } = await pair();
  await say(alice, chat_id, '**<i>** [a](https://example.org/"b)');
  const zip = await unzip(Buffer.from(await (await alice.client.exportData()).arrayBuffer()));
  const page = Object.entries(zip).find(
    ([name]) => name.startsWith(`chats/${chat_id}/`) && name.endsWith('.html'),
  );
  expect(String(page?.[1])).toContain('<strong>&lt;i&gt;</strong> <a href="https://example.org/%22b"');
});

test('old messages read right at once, and their mentions are resolved in the background', async () => {
  const { alice, bob, chat_id } = await pair();
  const oldest = await say(alice, chat_id, `_@${bob.username}_`);
  const draft = {
    chat_id,
    sender: alice.id,
    formatted: null,
    client_id: null,
    reply_to: null,
    forwarded_from: null,
  };
  // More than one job's share.
  const contents = Array.from({ length: 1100 }, () => '**old**');
  await Promise.all(
    contents.map((content) => world.parts.writer.send({ ...draft, content, attachments: [] })),
  );
  await world.parts.db
    .transaction()
    .execute((db) => sql.raw(`alter table messages drop formatted; ${formatting}`).execute(db));

  const chat = await bob.api.chats.get.query({ chat_id });
  expect(chat.last_message?.formatted?.text).toBe('old');
  const read = async () => (await bob.api.messages.getMany.query({ chat_id, ids: [oldest.id] })).items[0];
  expect(show(formattedOf(await read()))).toBe(`italic⟨mention⟨@${bob.username}⟩⟩`);
  await world.restart();
  await expect.poll(read).toEqual(oldest);
});
