import { expect, test } from 'vitest';
import { directChat, everyPage, groupChat, refusal, say, sharedWorld, texts } from '../../support/steps.ts';

const world = await sharedWorld();

test('every field can be changed or cleared, by its owner alone', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const path = `/api/users/${alice.id}`;
  const changes = {
    firstname: 'علی\u200cرضا',
    lastname: "<b>O'Neil</b>",
    username: 'Renamed',
    phone: '+442079460958',
    bio: 'a\nb',
  };

  expect(await alice.rest('PATCH', path, changes)).toMatchObject({ status: 200, body: changes });
  expect((await bob.rest('GET', path)).body).toMatchObject({ ...changes, phone: null });
  expect((await alice.rest('PATCH', path, { lastname: null, bio: '' })).body).toMatchObject({
    ...changes,
    lastname: null,
    bio: null,
  });

  expect(await bob.rest('PATCH', path, { bio: 'mine now' })).toMatchObject(refusal(403, 'not_your_account'));
  expect(await bob.rest('DELETE', path)).toMatchObject(refusal(403, 'not_your_account'));
  expect(await alice.rest('PATCH', path, { frist_name: 'A' })).toMatchObject(refusal(400, 'missing_field'));
  expect(await alice.rest('PATCH', path, { username: bob.username })).toMatchObject(
    refusal(409, 'username_taken'),
  );
  expect(await alice.rest('PATCH', path, { phone: bob.phone })).toMatchObject(refusal(409, 'phone_taken'));
  expect(await alice.rest('GET', '/api/users/999999')).toMatchObject(refusal(404, 'user_not_found'));
});

test('a new password needs the current one, and ends the other sessions', async () => {
  const [alice] = await world.users('alice');
  const { username, password: old } = alice;
  const other = world.connect();
  await other.login({ username, password: old });
  const password = 'another horse 8!';
  const change = (current_password?: string) =>
    alice.rest('PATCH', `/api/users/${alice.id}`, { password, current_password });

  expect(await change()).toMatchObject(refusal(400, 'missing_field', 'current_password'));
  expect(await change('a wrong guess')).toMatchObject(refusal(403, 'wrong_current_password'));
  expect(await change(old)).toMatchObject({ status: 200 });

  await expect(other.api.users.me.query()).rejects.toMatchObject({ reason: 'session_ended' });
  await expect(other.login({ username, password: old })).rejects.toMatchObject({ reason: 'wrong_password' });
  expect((await other.login({ username, password })).user.id).toBe(alice.id);
  expect((await alice.rest('GET', '/api/me')).status).toBe(200);
});

test('profiles come in batches of up to 200, without unknown ids', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const batch = (ids: number[]) => alice.rest('GET', `/api/users/batch?ids=${ids.join()}`);
  expect((await batch([bob.id, 999999, alice.id])).body.items).toMatchObject([
    { id: bob.id },
    { id: alice.id },
  ]);
  expect((await batch(Array(200).fill(bob.id))).status).toBe(200);
  expect(await batch(Array(201).fill(bob.id))).toMatchObject(refusal(400, 'invalid_input', 'ids'));
});

test('search ignores case, separators, marks and the keyboard', async () => {
  const [seeker] = await world.users('seeker');
  await world.user('ali_reza', { firstname: 'X', phone: '09127654321' });
  await world.user('named', { firstname: 'Ali', lastname: 'Reza' });
  const arabic = await world.user('arabic', { firstname: '\u0643تاب عل\u064a' });
  await world.user('persian', { firstname: '\u06a9او\u06cc' });
  await world.user('marked', { firstname: 'مُحَمَّد\u200cحسن' });
  const search = (keyword: string) => seeker.rest('GET', `/api/users?keyword=${encodeURIComponent(keyword)}`);
  const found = async (keyword: string) =>
    (await search(keyword)).body.items.map((user: any) => user.username);

  for (const keyword of ['alireza', 'ALIREZ', '"lireza"'])
    expect(await found(keyword)).toEqual(['ali_reza', 'named']);
  for (const keyword of ['989127654321', '09127654321', '۰۹۱۲۷۶۵۴۳۲۱'])
    expect(await found(keyword)).toEqual(['ali_reza']);
  expect(await found('9127654')).toEqual([]);
  expect((await search('\u06a9تابعل\u06cc')).body.items).toMatchObject([{ firstname: arabic.firstname }]);
  expect(await found('\u0643او\u064a')).toEqual(['persian']);
  for (const keyword of ['محمدحسن', 'مُحمد\u200cحسن']) expect(await found(keyword)).toEqual(['marked']);
  for (const keyword of ['', 'ali reza', 'ali_reza', '%', "a'--", '""']) {
    expect(await search(keyword)).toMatchObject(refusal(400, 'invalid_keyword', 'keyword'));
  }
  for (const typed of ['@ali_reza', '+98 912 765-4321'])
    expect((await seeker.client.searchUsers(typed))[0]!.username).toBe('ali_reza');
  expect(await seeker.client.searchUsers(' _ ')).toEqual([]);
});

test('search pages, with the exact username first', async () => {
  for (const name of ['zed1', 'zed2', 'zed3', 'zed4']) await world.user(name);
  const pages = await everyPage(await world.user('zed'), '/api/users?keyword=zed&limit=2');
  expect(pages.map((page) => page.map((user) => user.username))).toEqual([
    ['zed', 'zed1'],
    ['zed2', 'zed3'],
    ['zed4'],
  ]);
});

test('a deleted account is erased, and the other person keeps a read-only chat', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chats = [
    await directChat(alice, bob),
    await directChat(alice, alice),
    await groupChat(alice),
  ] as const;
  for (const chat of chats) await say(alice, chat, 'goodbye');
  await bob.api.contacts.add.mutate({ user_id: bob.id, contact_id: alice.id });

  expect(await alice.rest('DELETE', `/api/users/${alice.id}`)).toMatchObject({
    status: 200,
    body: { ok: true },
  });

  expect(await alice.rest('GET', '/api/me')).toMatchObject(refusal(401, 'session_ended'));
  expect((await bob.rest('GET', `/api/users/${alice.id}`)).body).toMatchObject({
    deleted: true,
    firstname: '',
    username: null,
    phone: null,
  });
  expect(await bob.client.searchUsers(alice.username)).toEqual([]);
  expect((await bob.api.contacts.list.query({ user_id: bob.id })).items).toEqual([]);
  expect((await bob.rest('GET', `/api/chats/${chats[0]}`)).body.read_only).toBe(true);
  expect(await texts(bob, chats[0])).toEqual(['goodbye']);
  expect(await bob.rest('POST', `/api/chats/${chats[0]}/messages`, { content: 'wait' })).toMatchObject(
    refusal(403, 'chat_read_only'),
  );
  expect(await bob.rest('POST', '/api/groups', { title: 'T', people: [alice.id] })).toMatchObject(
    refusal(404, 'user_not_found'),
  );

  const heir = await world.user(alice.username, { phone: alice.phone });
  expect((await heir.api.chats.list.query()).items).toEqual([]);

  const stored = world.parts.db.selectFrom('messages').select('chat_id').where('chat_id', 'in', chats);
  expect(await stored.execute()).toEqual([{ chat_id: chats[0] }]);
  await bob.api.users.delete.mutate({ user_id: bob.id });
  expect(await stored.execute()).toEqual([]);
});

test('an owned group passes to its longest-standing admin, else member', async () => {
  const [dan, alice, bob, carol] = await world.users('dan', 'alice', 'bob', 'carol');
  const group_id = await groupChat(alice, bob);
  for (const { id } of [dan, carol]) await alice.api.groups.update.mutate({ group_id, user_id: id });
  await alice.api.groups.setRole.mutate({ group_id, user_id: carol.id, role: 'admin' });
  const owners = async () =>
    (await dan.api.groups.members.query({ group_id })).items.filter(({ role }) => role === 'owner');

  await alice.api.users.delete.mutate({ user_id: alice.id });
  expect(await owners()).toMatchObject([{ user_id: carol.id }]);
  await carol.api.users.delete.mutate({ user_id: carol.id });
  expect(await owners()).toMatchObject([{ user_id: bob.id }]);
});
