import { expect, test } from 'vitest';
import { directChat, everyPage, groupChat, refusal, say, sharedWorld, texts } from '../support/steps.ts';

const world = await sharedWorld();

test('a pair has one chat, however it is asked for', async () => {
  const [alice, bob, carol] = await world.users('alice', 'bob', 'carol');
  const open = (body: object) => alice.rest('POST', '/api/chats', body);
  const { status, body } = await open({ user_id: bob.id });
  expect([status, body.type, body.people.toSorted()]).toEqual([201, 'direct', [alice.id, bob.id].sort()]);

  for (const way of [
    { username: bob.username },
    { phone: bob.phone },
    { people: [bob.id] },
    { people: [alice.id, bob.id] },
  ]) {
    expect(await open(way)).toMatchObject({ status: 200, body: { id: body.id } });
  }
  expect(await open({ user_id: alice.id })).toMatchObject({
    status: 201,
    body: { type: 'saved', people: [alice.id] },
  });
  expect(await open({ user_id: 999999 })).toMatchObject(refusal(404, 'user_not_found'));
  expect(await open({ people: [bob.id, carol.id] })).toMatchObject(refusal(400, 'invalid_input', 'people'));
  expect(await open({})).toMatchObject(refusal(400, 'missing_field'));
});

test('ten parallel calls, five from each side, open one chat', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const replies = await Promise.all(
    Array.from({ length: 10 }, (_, n) =>
      (n % 2 ? alice : bob).rest('POST', '/api/chats', { people: [alice.id, bob.id] }),
    ),
  );
  expect(new Set(replies.map(({ body }) => body.id)).size).toBe(1);
  expect(replies.map(({ status }) => status).sort()).toEqual([...Array(9).fill(200), 201]);
});

test('chats are listed by latest activity, in pages', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const [first, second, third] = [
    await directChat(alice, bob),
    await groupChat(bob, alice),
    await groupChat(alice),
  ];
  await say(bob, first, 'news');

  expect(await everyPage(alice, '/api/chats?limit=2')).toMatchObject([
    [{ id: first, unread_count: 1, last_message: { content: 'news' } }, { id: third }],
    [{ id: second, unread_count: 0 }],
  ]);
  for (const query of ['limit=200', 'cursor=999999999999999_1'])
    expect((await alice.rest('GET', `/api/chats?${query}`)).status).toBe(200);
  for (const limit of [0, 201, 1.5, 'many']) {
    expect(await alice.rest('GET', `/api/chats?limit=${limit}`)).toMatchObject(
      refusal(400, 'invalid_input', 'limit'),
    );
  }
  expect(await alice.rest('GET', '/api/chats?cursor=x')).toMatchObject(
    refusal(400, 'invalid_cursor', 'cursor'),
  );
});

test('a deleted direct chat goes for both, and the pair can start afresh', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat = await directChat(alice, bob);
  await say(alice, chat, 'old');

  expect((await bob.rest('DELETE', `/api/chats/${chat}`)).body).toEqual({ ok: true });

  expect(await alice.rest('GET', `/api/chats/${chat}`)).toMatchObject(refusal(404, 'chat_not_found'));
  expect(
    await world.parts.db.selectFrom('messages').select('id').where('chat_id', '=', chat).execute(),
  ).toEqual([]);
  expect(await texts(alice, await directChat(alice, bob))).toEqual([]);
});

test('unread goes 2, 1, 0, and a read position neither moves back nor passes the end', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  const view = async () => (await bob.rest('GET', `/api/chats/${chat_id}`)).body;
  await say(alice, chat_id, 'one');
  const two = await say(alice, chat_id, 'two');
  expect(await view()).toMatchObject({ unread_count: 2 });
  await alice.api.messages.delete.mutate({ chat_id, message_id: two.id });
  expect(await view()).toMatchObject({ unread_count: 1, last_message: { content: 'one' } });

  for (const seq of [999, 1]) await bob.rest('POST', `/api/chats/${chat_id}/read`, { seq });

  expect(await view()).toMatchObject({ unread_count: 0, read_seq: 3 });
  expect((await alice.rest('GET', '/api/sync')).body.chats).toMatchObject([
    { id: chat_id, seq: 3, others_read_seq: 3 },
  ]);
});

test("another's chat answers exactly like one that does not exist", async () => {
  const [alice, bob, eve] = await world.users('alice', 'bob', 'eve');
  const own = await directChat(eve, eve);
  const mine = await say(eve, own, 'mine');

  for (const chat of [await directChat(alice, bob), await groupChat(alice, bob)]) {
    const { id } = await say(alice, chat, 'private');
    const routes = (chat_id: number): [string, string, object?][] => [
      ['GET', `/chats/${chat_id}`],
      ['DELETE', `/chats/${chat_id}`],
      ['GET', `/chats/${chat_id}/messages`],
      ['GET', `/chats/${chat_id}/changes?after=0`],
      ['POST', `/chats/${chat_id}/messages`, { content: 'hi' }],
      ['DELETE', `/chats/${chat_id}/messages/${id}`],
      ['POST', `/chats/${chat_id}/messages/${id}/forward`, { to_chat_id: own }],
      ['POST', `/chats/${own}/messages/${mine.id}/forward`, { to_chat_id: chat_id }],
      ['POST', `/chats/${chat_id}/read`, { seq: 1 }],
      ['POST', `/chats/${chat_id}/typing`],
      ['GET', `/groups/${chat_id}/members`],
      ['PATCH', `/groups/${chat_id}`, { user_id: eve.id }],
      ['PATCH', `/groups/${chat_id}/members/${bob.id}`, { role: 'admin' }],
      ['DELETE', `/groups/${chat_id}/${bob.id}`],
      ['DELETE', `/groups/${chat_id}`],
    ];
    const walk = (chat_id: number) =>
      Promise.all(
        routes(chat_id).map(
          async ([method, path, body]) => (await eve.rest(method, `/api${path}`, body)).body,
        ),
      );

    const hidden = await walk(chat);
    expect(hidden).toEqual(await walk(Number.MAX_SAFE_INTEGER));
    expect(new Set(hidden.map(({ reason }) => reason))).toEqual(new Set(['chat_not_found']));
    for (const reply of [
      await eve.rest('DELETE', `/api/chats/${own}/messages/${id}`),
      await eve.rest('GET', `/api/chats/${own}/messages?around=${id}`),
      await eve.rest('POST', `/api/chats/${own}/messages/${id}/forward`, { to_chat_id: own }),
    ]) {
      expect(reply).toMatchObject(refusal(404, 'message_not_found'));
    }
    expect(await texts(bob, chat)).toEqual(['private']);
  }
});
