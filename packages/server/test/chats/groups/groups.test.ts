import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { directChat, everyPage, groupChat, refusal, say, sharedWorld, texts } from '../../support/steps.ts';

const world = await sharedWorld();
const done = { status: 200, body: { ok: true } };

test('what happens to a group is in its history, which a newcomer can read but has no need to', async () => {
  const [alice, bob, carol] = await world.users('alice', 'bob', 'carol');
  const { status, body } = await alice.rest('POST', '/api/groups', {
    title: 'کوه\u200cنوردان',
    people: [bob.id, bob.id, alice.id],
  });
  expect([status, body]).toMatchObject([
    201,
    { type: 'group', title: 'کوه\u200cنوردان', member_count: 2, role: 'owner' },
  ]);
  const path = `/api/groups/${body.id}`;
  await say(alice, body.id, 'before carol');

  for (const twice of [1, 2])
    expect((await bob.rest('PATCH', path, { user_id: carol.id })).body.member_count, `add ${twice}`).toBe(3);
  await alice.rest('PATCH', path, { title: 'Walkers' });
  expect((await everyPage(carol, `${path}/members?limit=2`)).map((page) => page.length)).toEqual([2, 1]);
  expect(await bob.rest('DELETE', `${path}/${bob.id}`)).toMatchObject(done);

  expect((await carol.rest('GET', `/api/chats/${body.id}`)).body).toMatchObject({
    title: 'Walkers',
    member_count: 2,
    unread_count: 0,
    messages: [
      { system: true, action: { type: 'created' } },
      { content: 'before carol' },
      { sender: bob.id, action: { type: 'added', user_ids: [carol.id] } },
      { action: { type: 'renamed', title: 'Walkers' } },
      { action: { type: 'left', user_ids: [bob.id] } },
    ],
  });
  expect(await bob.rest('GET', `/api/chats/${body.id}/changes?after=0`)).toMatchObject(
    refusal(404, 'chat_not_found'),
  );
});

test('members, admins and the owner each stop at their own rights', async () => {
  const [owner, admin, peer, member, outsider] = await world.users(
    'owner',
    'admin',
    'peer',
    'member',
    'outsider',
  );
  const group = await groupChat(owner, admin, peer, member);
  const path = `/api/groups/${group}`;
  for (const { id } of [admin, peer])
    expect(await owner.rest('PATCH', `${path}/members/${id}`, { role: 'admin' })).toMatchObject(done);
  const message = `/api/chats/${group}/messages/${(await say(peer, group, 'spam')).id}`;

  expect(await member.rest('PATCH', path, { title: 'Mine', user_id: outsider.id })).toMatchObject(
    refusal(403, 'admin_required'),
  );
  expect(await member.rest('DELETE', `${path}/${admin.id}`)).toMatchObject(refusal(403, 'admin_required'));
  expect(await member.rest('DELETE', message)).toMatchObject(refusal(403, 'not_your_message'));
  for (const target of [`${path}/${owner.id}`, `${path}/${peer.id}`, path, `/api/chats/${group}`]) {
    expect(await admin.rest('DELETE', target)).toMatchObject(refusal(403, 'owner_required'));
  }
  expect(await admin.rest('PATCH', `${path}/members/${member.id}`, { role: 'admin' })).toMatchObject(
    refusal(403, 'owner_required'),
  );
  expect(await owner.rest('PATCH', `${path}/members/${owner.id}`, { role: 'member' })).toMatchObject(
    refusal(400, 'invalid_input'),
  );
  expect(await owner.rest('DELETE', `${path}/${outsider.id}`)).toMatchObject(
    refusal(404, 'member_not_found'),
  );

  expect(await admin.rest('DELETE', message)).toMatchObject(done);
  expect(await texts(member, group)).toEqual([]);
  expect(await admin.rest('DELETE', `${path}/${member.id}`)).toMatchObject(done);
  expect(await owner.rest('DELETE', `${path}/${peer.id}`)).toMatchObject(done);
  expect(await owner.rest('DELETE', `${path}/${owner.id}`)).toMatchObject(done);
  expect(await admin.rest('DELETE', path)).toMatchObject(done);
  expect(
    await world.parts.db.selectFrom('messages').select('id').where('chat_id', '=', group).execute(),
  ).toEqual([]);
});

test('a title has 128 characters, and a direct chat is not a group', async () => {
  const [alice, bob, carol] = await world.users('alice', 'bob', 'carol');
  const create = (title: string) => alice.rest('POST', '/api/groups', { title });
  expect((await create('t'.repeat(128))).status).toBe(201);
  expect(await create('t'.repeat(129))).toMatchObject(refusal(400, 'too_long', 'title'));
  expect(await create(' ')).toMatchObject(refusal(400, 'missing_field', 'title'));
  expect(await create('a\0b')).toMatchObject(refusal(400, 'invalid_text', 'title'));

  const path = `/api/groups/${await directChat(alice, bob)}`;
  expect(await alice.rest('PATCH', path, { user_id: carol.id })).toMatchObject(
    refusal(404, 'chat_not_found'),
  );
  expect(await alice.rest('DELETE', `${path}/${alice.id}`)).toMatchObject(refusal(404, 'chat_not_found'));
});

test('a group takes 1,000 people a call and 10,000 in all, and lists 200 of them', async () => {
  const [alice] = await world.users('alice');
  const path = `/api/groups/${await groupChat(alice)}`;
  const { rows } = await sql<{ id: number }>`insert into users (firstname, search_key, created_at)
    select 'x', '', now() from generate_series(1, 10000) returning id`.execute(world.parts.db);
  const add = (from: number, to: number) =>
    alice.rest('PATCH', path, { people: rows.slice(from, to).map(({ id }) => id) });

  expect(await add(0, 1001)).toMatchObject(refusal(400, 'invalid_input', 'people'));
  for (let from = 0; from < 9000; from += 1000) await add(from, from + 1000);
  const { member_count, people } = (await add(9000, 9999)).body;
  expect([member_count, people.length]).toEqual([10_000, 200]);
  expect(await add(9999, 10_000)).toMatchObject(refusal(403, 'group_full'));
});
