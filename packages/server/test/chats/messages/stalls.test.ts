import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../../test/support/slow.ts';
import { sweep } from '../../../src/wiring/sweeps.ts';
import { upload } from '../../files/samples.ts';
import { request, type Person } from '../../support/harness.ts';
import { lockRows, lockWaiters } from '../../support/locks.ts';
import { directChat, groupChat, refusal, say, sharedWorld, texts } from '../../support/steps.ts';

const world = await sharedWorld({ DATABASE_POOL_SIZE: 4, LOCK_TIMEOUT: 25 });
const { db } = world.parts;

const someoneWaits = () => expect.poll(() => lockWaiters(world), { timeout: 10_000 }).toBeGreaterThan(0);
const times = <T>(length: number, make: (n: number) => Promise<T>) =>
  Promise.all(Array.from({ length }, (_, n) => make(n)));
const chatsOf = ({ id }: Person) =>
  db.selectFrom('members').select('chat_id').where('user_id', '=', id).execute();

/** Straight to the writer, so that the order of arrival is certain. */
const write = ({ id: sender }: Person, chat_id: number, content: string, attachments = []) =>
  world.parts.writer.send({
    formatted: null,
    chat_id,
    sender,
    content,
    attachments,
    client_id: null,
    reply_to: null,
    forwarded_from: null,
  });

test('sends go on while many chats are locked, and each of those keeps its order', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const [free, brief] = [await directChat(alice, bob), await groupChat(alice)];
  const locked = await times(12, () => groupChat(alice));
  const release = await lockRows(world, 'chats', ...locked);
  const releaseBrief = await lockRows(world, 'chats', brief);
  const early = [...locked, brief].flatMap((id) => [write(alice, id, 'one'), write(alice, id, 'two')]);
  await write(alice, free, 'in the same batch');
  const late = locked.map((id) => write(alice, id, 'three'));
  await say(bob, free, 'later');

  await releaseBrief();
  await early.at(-1);
  expect(await texts(alice, brief)).toEqual(['one', 'two']);

  await release();
  await Promise.all([...early, ...late, ...locked.map((id) => write(alice, id, 'four'))]);
  for (const id of locked) expect(await texts(alice, id)).toEqual(['one', 'two', 'three', 'four']);
});

test('a locked file holds up only the chat that it is sent to, and a locked user none', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const [free, chat_id] = [await directChat(alice, bob), await groupChat(alice)];
  const file = (await upload(alice, 'a.txt', 'words')).body;
  await lockRows(world, 'users', alice.id, bob.id);
  const release = await lockRows(world, 'files', file.id);
  const held = [write(alice, chat_id, 'file', [file] as never), write(alice, chat_id, 'after')];
  const { message } = await write(alice, free, 'meanwhile');
  await bob.api.messages.forward.mutate({ chat_id: free, message_id: message.id, to_user_id: alice.id });
  await release();
  await Promise.all(held);
  expect(await texts(alice, chat_id)).toEqual(['file', 'after']);
});

test('calls that wait for locked chats leave the pool to the others', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const [chat_id, free] = [await directChat(alice, bob), await groupChat(alice)];
  const groups = await times(6, () => groupChat(alice));
  const { id: message_id } = await say(alice, chat_id, 'popular');
  const release = await lockRows(world, 'chats', chat_id, ...groups);
  const react = (n: number) =>
    bob.api.reactions.add.mutate({ chat_id, message_id, emoji: String.fromCodePoint(0x1f600 + n) });
  const waiting = [
    times(20, react),
    ...groups.map((group_id) => alice.api.groups.update.mutate({ group_id, title: 'New' })),
  ];
  await someoneWaits();
  expect((await alice.rest('POST', `/api/chats/${free}/messages`, { content: 'hi' })).status).toBe(201);
  expect((await alice.rest('POST', '/api/chats', { user_id: bob.id })).status).toBe(200);
  await release();
  await Promise.all(waiting);
  expect((await alice.api.chats.get.query({ chat_id })).last_message?.reactions).toHaveLength(20);
});

slowTest('a chat that stays locked answers 503, stores nothing, and takes the retry', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  const { id } = await say(alice, chat_id, 'before');
  const { url } = await world.addNode({ LOCK_TIMEOUT: 1 });
  const call = (method: string, path: string, body: object) =>
    request(url, method, `/api/chats/${chat_id}/${path}`, body, { authorization: `Bearer ${alice.token}` });
  const send = () => call('POST', 'messages', { content: 'retried', client_id: 'a' });
  const release = await lockRows(world, 'chats', chat_id);
  for (const reply of await Promise.all([send(), call('PATCH', `messages/${id}`, { content: 'edited' })])) {
    expect(reply).toMatchObject(refusal(503, 'overloaded'));
    expect(reply.headers.get('retry-after')).toBe('1');
  }
  await release();
  expect((await send()).status).toBe(201);
  expect(await texts(bob, chat_id)).toEqual(['before', 'retried']);
});

slowTest('an account leaves its chats in pieces, and a start finishes what was cut short', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const groups = (await times(25, () => groupChat(alice, bob))).sort((a, b) => a - b);
  const stuck = groups[12]!;
  const release = await lockRows(world, 'chats', stuck);
  const node = await world.addNode({ LOCK_TIMEOUT: 1 });
  const bearer = { authorization: `Bearer ${alice.token}` };
  expect((await request(node.url, 'DELETE', `/api/users/${alice.id}`, undefined, bearer)).status).toBe(200);
  await node.stop();
  expect(await chatsOf(alice)).toEqual([{ chat_id: stuck }]);
  expect((await alice.rest('GET', '/api/me')).status).toBe(401);

  await release();
  await world.addNode();
  await expect.poll(() => chatsOf(alice), { timeout: 10_000 }).toEqual([]);
  const chat = await bob.api.chats.get.query({ chat_id: stuck });
  expect(chat).toMatchObject({ role: 'owner', member_count: 1 });
  expect(chat.messages.filter(({ action }) => action?.type === 'left')).toHaveLength(1);
});

test('a large channel is gone for everyone at once, and a sweep finishes removing it', async () => {
  const [alice] = await world.users('alice');
  const { id } = await alice.api.groups.create.mutate({ title: 'News', type: 'channel' });
  await sql`
    with crowd as (
      insert into users (firstname, search_key, created_at) select '', '', now() from generate_series(1, 2100) returning id
    ), joined as (
      insert into members (chat_id, user_id, role, joined_at, joined_seq, read_seq)
      select ${id}, id, 'member', now(), 0, 0 from crowd
    ), written as (
      insert into messages (chat_id, seq, version, sender, content, created_at)
      select ${id}, n, n, ${alice.id}, 'news', now() from generate_series(2, 2100) n
    ) update chats set seq = 2100, member_count = 2101 where id = ${id}`.execute(db);
  // Members go in the order of their ids, so he is not in the first piece.
  const [bob] = await world.users('bob');
  await alice.api.groups.update.mutate({ group_id: id, user_id: bob.id });
  // Stands for a crash after the chat was closed.
  await sql`
    create function fail() returns trigger language plpgsql as 'begin raise exception ''crash''; end';
    create trigger fail before delete on members for each row when (old.user_id = ${sql.lit(bob.id)}) execute function fail()`.execute(
    db,
  );
  expect((await alice.rest('DELETE', `/api/groups/${id}`)).status).toBe(200);
  expect(await chatsOf(bob)).toHaveLength(1);
  expect(await bob.rest('GET', `/api/chats/${id}/messages`)).toMatchObject(refusal(404, 'chat_not_found'));
  expect((await bob.api.chats.list.query()).items).toEqual([]);
  expect((await bob.api.search.messages.query({ q: 'news' })).items).toEqual([]);

  await sql`drop function fail cascade`.execute(db);
  await sweep(world.parts);
  expect(await db.selectFrom('chats').select('id').where('id', '=', id).execute()).toEqual([]);
});
