import { expect, test } from 'vitest';
import { online, outcome } from '../../api/stage.ts';
import { upload } from '../../files/samples.ts';
import { groupChat, refusal, say, sharedWorld, texts } from '../../support/steps.ts';

const world = await sharedWorld();

async function hikers() {
  const [owner, bob, eve] = await world.users('owner', 'bob', 'eve');
  const group_id = await groupChat(owner, bob, eve);
  const { code } = await owner.api.invites.create.mutate({ group_id });
  const path = `/api/groups/${group_id}`;
  const join = (person: typeof bob) => outcome(person.rest('POST', `/api/invites/${code}`));
  const post = (person: typeof bob, more = {}) =>
    outcome(person.rest('POST', `/api/chats/${group_id}/messages`, { content: 'Hi', ...more }));
  const leave = (person: typeof bob) =>
    person.api.groups.removeMember.mutate({ group_id, user_id: person.id });
  return { owner, bob, eve, group_id, path, join, post, leave };
}

test('a ban holds against a link, an add and a request, until it is lifted', async () => {
  const { owner, bob, eve, group_id, path, join, post } = await hikers();
  await say(eve, group_id, 'Kept');
  expect(await outcome(owner.rest('PUT', `${path}/bans/${eve.id}`))).toBe('200 ok');

  expect(await post(eve)).toBe('404 chat_not_found');
  expect(await join(eve)).toBe('403 banned_from_group');
  for (const adder of [bob, owner])
    expect(await outcome(adder.rest('PATCH', path, { user_id: eve.id }))).toBe('403 banned_from_group');
  await owner.rest('PATCH', path, { approve_joins: true });
  expect(await join(eve)).toBe('403 banned_from_group');
  expect(await texts(bob, group_id)).toEqual(['Kept']);
  expect((await owner.rest('GET', `${path}/bans`)).body.items).toMatchObject([{ user: { id: eve.id } }]);

  await owner.rest('DELETE', `${path}/bans/${eve.id}`);
  await owner.rest('PATCH', path, { approve_joins: false });
  expect(await join(eve)).toBe('200 ok');
  const log = (await owner.rest('GET', `${path}/actions`)).body.items;
  expect(log.map(({ action }) => action)).toEqual(['change_rules', 'unban', 'change_rules', 'ban']);
  expect(log[3]).toMatchObject({ admin: { id: owner.id }, user: { id: eve.id } });
});

test("only a higher role bans, and a banned admin's links die", async () => {
  const { owner, bob, eve, group_id, path } = await hikers();
  const ban = (by: typeof bob, { id }: { id: number }) => outcome(by.rest('PUT', `${path}/bans/${id}`));
  expect(await ban(bob, eve)).toBe('403 admin_required');
  for (const list of ['bans', 'requests', 'actions'])
    expect(await outcome(bob.rest('GET', `${path}/${list}`))).toBe('403 admin_required');
  for (const { id } of [bob, eve])
    await owner.api.groups.setRole.mutate({ group_id, user_id: id, role: 'admin' });
  const { code } = await eve.api.invites.create.mutate({ group_id });

  expect([await ban(bob, eve), await ban(bob, owner)]).toEqual(['403 owner_required', '403 owner_required']);
  expect([await ban(owner, owner), await ban(owner, { id: 1e9 })]).toEqual([
    '400 invalid_input',
    '404 user_not_found',
  ]);
  expect(await ban(owner, eve)).toBe('200 ok');
  expect(await outcome(world.rest('GET', `/api/invites/${code}`))).toBe('404 invite_not_found');
});

test('a ban can take hundreds of messages and their files with it, on every screen', async () => {
  const { owner, bob, eve, group_id, path } = await hikers();
  const file = (await upload(eve, 'offer.txt', 'Pills')).body;
  await eve.api.messages.send.mutate({ chat_id: group_id, attachment_ids: [file.id] });
  await say(bob, group_id, 'Stop it');
  const spam = { chat_id: group_id, sender: eve.id, content: 'Buy', attachments: [] };
  await Promise.all(
    Array.from({ length: 450 }, () => world.parts.writer.send({ ...spam, client_id: null } as never)),
  );
  const live = await online(bob.client);
  await live.open(group_id);

  await owner.rest('PUT', `${path}/bans/${eve.id}`, { delete_messages: true });

  expect(await texts(bob, group_id)).toEqual(['Stop it']);
  expect((await eve.rest('GET', file.url)).status).toBe(404);
  const shown = () =>
    live.state.chats.get(group_id)!.history!.messages.filter(({ sender }) => sender === eve.id);
  await expect.poll(shown).toEqual([]);
});

test('the job finishes a deletion that a crash cut short', async () => {
  const { bob, eve, group_id } = await hikers();
  const { seq } = await say(eve, group_id, 'Before');
  await say(eve, group_id, 'After coming back');
  const payload = { chat_id: group_id, user_id: eve.id, up_to: seq };
  await world.parts.locks.onChat(group_id, (tx) =>
    world.parts.groupJobs.deleteWritten.add(tx, [{ payload }]),
  );
  await expect.poll(() => texts(bob, group_id)).toEqual(['After coming back']);
});

test('a mute stops posting, editing, reacting and adding, and outlasts leaving', async () => {
  const { owner, bob, eve, group_id, path, join, post, leave } = await hikers();
  const message = `/api/chats/${group_id}/messages/${(await say(eve, group_id, 'Hi')).id}`;
  await owner.rest('PUT', `${path}/mutes/${eve.id}`, { expires_in: 3600 });
  await leave(eve);
  await join(eve);

  expect([
    await post(eve),
    await outcome(eve.rest('PATCH', message, { content: 'Buy' })),
    await outcome(eve.rest('PUT', `${message}/reaction`, { emoji: '👍' })),
    await outcome(eve.rest('PATCH', path, { user_id: bob.id })),
  ]).toEqual(Array(4).fill('403 muted_in_group'));
  expect(await post(bob)).toBe('201 ok');
  expect(await owner.rest('PUT', `${path}/mutes/${owner.id}`, { expires_in: 9 })).toMatchObject(
    refusal(400, 'invalid_input'),
  );

  await owner.rest('DELETE', `${path}/mutes/${eve.id}`);
  expect(await post(eve)).toBe('201 ok');
});

test("a mute's end reaches the member's devices", async () => {
  const { owner, eve, group_id } = await hikers();
  const live = await online(eve.client);
  const chat = () => live.state.chats.get(group_id)!.chat;
  const mute = (expires_in: number) => owner.api.mutes.add.mutate({ group_id, user_id: eve.id, expires_in });
  const muted = await mute(3600);
  await expect.poll(chat).toMatchObject({ read_only: true, ...muted });
  await mute(1);
  await expect.poll(chat, { timeout: 10_000 }).toMatchObject({ read_only: false, posting_muted_until: null });
});

test('admins choose what members may do, and are not bound by it', async () => {
  const { owner, bob, eve, group_id, path, post } = await hikers();
  const message = `/api/chats/${group_id}/messages/${(await say(bob, group_id, 'Hi')).id}`;
  const withFile = async (person: typeof bob) => ({
    attachment_ids: [(await upload(person, 'a.txt', 'A')).body.id],
  });
  expect(await outcome(bob.rest('PATCH', path, { members_pin: true }))).toBe('403 admin_required');
  expect(await outcome(bob.rest('PUT', `${message}/pin`))).toBe('403 admin_required');

  await owner.rest('PATCH', path, { members_pin: true, members_add: false, members_send_media: false });
  expect(await outcome(bob.rest('PUT', `${message}/pin`))).toBe('200 ok');
  expect(await outcome(bob.rest('PATCH', path, { user_id: eve.id }))).toBe('403 admin_required');
  expect([await post(bob), await post(bob, await withFile(bob))]).toEqual([
    '201 ok',
    '403 media_not_allowed',
  ]);

  await owner.rest('PATCH', path, { members_post: false });
  expect(await post(bob)).toBe('403 chat_read_only');
  expect(await outcome(bob.rest('PATCH', message, { content: 'Buy' }))).toBe('403 chat_read_only');
  expect(await outcome(bob.rest('PUT', `${message}/reaction`, { emoji: '👍' }))).toBe('200 ok');
  expect(await post(owner, await withFile(owner))).toBe('201 ok');

  const channel = await owner.api.groups.create.mutate({ title: 'News', type: 'channel' });
  expect(await owner.rest('PATCH', `/api/groups/${channel.id}`, { members_pin: true })).toMatchObject(
    refusal(400, 'invalid_input', 'members_pin'),
  );
});

test('where joins are approved, a link only asks', async () => {
  const { owner, bob, eve, group_id, path, join, post, leave } = await hikers();
  await owner.rest('PATCH', path, { approve_joins: true });
  expect(await join(bob)).toBe('200 ok');
  await Promise.all([leave(bob), leave(eve)]);
  const live = await online(owner.client);
  const waiting = () => live.state.chats.get(group_id)!.chat.join_request_count;

  expect([await join(bob), await join(bob), await join(eve)]).toEqual(Array(3).fill('403 join_requested'));
  await expect.poll(waiting).toBe(2);
  const { body } = await owner.rest('GET', `${path}/requests?limit=1`);
  const next = await owner.rest('GET', `${path}/requests?cursor=${body.next_cursor}`);
  expect([...body.items, ...next.body.items].map(({ user_id }) => user_id)).toEqual([bob.id, eve.id]);
  expect(await post(bob)).toBe('404 chat_not_found');

  await owner.rest('PUT', `${path}/requests/${bob.id}`);
  expect((await bob.api.chats.get.query({ chat_id: group_id })).join_request_count).toBe(0);
  await owner.rest('DELETE', `${path}/requests/${eve.id}`);
  expect([await post(bob), await post(eve)]).toEqual(['201 ok', '404 chat_not_found']);
  expect(await outcome(owner.rest('PUT', `${path}/requests/${eve.id}`))).toBe('404 join_request_not_found');
  await expect.poll(waiting).toBe(0);

  const add = (by: typeof bob) => outcome(by.rest('PATCH', path, { user_id: eve.id }));
  expect([await add(bob), await add(owner)]).toEqual(['403 admin_required', '200 ok']);
});
