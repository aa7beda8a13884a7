import { expect, test } from 'vitest';
import { picture } from '../../files/samples.ts';
import type { Person } from '../../support/harness.ts';
import { everyPage, groupChat, refusal, say, sharedWorld, texts } from '../../support/steps.ts';

const world = await sharedWorld();

const publish = (who: Person, group_id: number, username: string | null) =>
  who.rest('PUT', `/api/groups/${group_id}/username`, { username });
const found = async (who: Person, q: string) =>
  (await who.api.directory.list.query({ q })).items.map(({ username }) => username);

test('a group with a username is listed, found and joined, until it is private again', async () => {
  const [alice, bob, carol, dave] = await world.users('alice', 'bob', 'carol', 'dave');
  const [group_id, small] = [await groupChat(alice, bob), await groupChat(alice)];
  const join = (who: Person) => who.rest('POST', `/api/groups/${group_id}/join`);
  await say(alice, group_id, 'Welcome');
  expect(await join(carol)).toMatchObject(refusal(404, 'chat_not_found'));
  expect(await publish(bob, group_id, 'walks')).toMatchObject(refusal(403, 'owner_required'));
  expect(await publish(alice, group_id, 'a b')).toMatchObject(refusal(400, 'invalid_username'));

  expect((await publish(alice, group_id, ' @Walks')).body.username).toBe('Walks');
  await publish(alice, small, 'small');
  const photo = `data:image/png;base64,${(await picture().png().toBuffer()).toString('base64')}`;
  const { image } = await alice.api.groups.update.mutate({ group_id, title: 'کوه‌نوردی', image: photo });
  expect(await everyPage(carol, '/api/directory?limit=1')).toMatchObject([
    [{ id: group_id, joined: false }],
    [{ id: small }],
  ]);
  for (const q of ['كوهنوردي', '@WALK']) expect(await found(carol, q)).toEqual(['Walks']);
  expect(await found(carol, '%')).toEqual([]);
  expect((await carol.rest('GET', image!)).status).toBe(200);
  expect((await world.rest('GET', image!)).status).toBe(404);

  expect((await join(carol)).status).toBe(200);
  expect(await texts(carol, group_id)).toEqual(['Welcome']);
  expect((await carol.rest('GET', '/api/usernames/walks')).body).toMatchObject({
    user: null,
    group: { id: group_id, joined: true, member_count: 3 },
  });
  expect((await carol.rest('GET', `/api/usernames/${bob.username}`)).body.user.id).toBe(bob.id);

  await publish(alice, group_id, null);
  expect(await join(dave)).toMatchObject(refusal(404, 'chat_not_found'));
  expect(await dave.rest('GET', '/api/usernames/walks')).toMatchObject(refusal(404, 'username_not_found'));
});

test('bans and approval hold for a public group as for a link', async () => {
  const [alice, bob, eve] = await world.users('alice', 'bob', 'eve');
  const group_id = await groupChat(alice, eve);
  const join = (who: Person) => who.rest('POST', `/api/groups/${group_id}/join`);
  await publish(alice, group_id, 'guarded');
  await alice.api.bans.add.mutate({ group_id, user_id: eve.id });
  expect(await join(eve)).toMatchObject(refusal(403, 'banned_from_group'));

  await alice.api.groups.update.mutate({ group_id, approve_joins: true });
  expect((await join(bob)).body.reason).toBe('join_requested');
  expect((await bob.api.chats.list.query()).items).toEqual([]);
  await alice.api.joinRequests.approve.mutate({ group_id, user_id: bob.id });
  expect((await join(bob)).status).toBe(200);
});

test('people and groups share one set of usernames, and a race has one winner', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const [first, second] = [await groupChat(alice), await groupChat(alice)];
  const rename = (username: string) => bob.rest('PATCH', `/api/users/${bob.id}`, { username });
  const taken = refusal(409, 'username_taken', 'username');

  expect(await publish(alice, first, bob.username.toUpperCase())).toMatchObject(taken);
  await publish(alice, first, 'Club');
  expect(await rename('club')).toMatchObject(taken);
  await expect(world.user('CLUB')).rejects.toMatchObject({ reason: 'username_taken' });

  for (let round = 0; round < 10; round++) {
    const name = `prize${round}`;
    const replies = await Promise.all([
      publish(alice, first, name),
      rename(name),
      publish(alice, second, name),
    ]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
  }

  await publish(alice, first, 'club');
  await alice.api.groups.delete.mutate({ group_id: first });
  expect((await rename('club')).status).toBe(200);
});

test("the server's admin takes a group out of the directory, on the record", async () => {
  const [eve, admin] = await world.users('eve', 'admin');
  await world.parts.db.updateTable('users').set({ role: 'admin' }).where('id', '=', admin.id).execute();
  const group_id = await groupChat(eve);
  await publish(eve, group_id, 'scam');

  await admin.api.directory.unlist.mutate({ group_id });

  expect(await found(eve, 'scam')).toEqual([]);
  expect((await admin.api.admin.actions.query({})).items).toMatchObject([
    { action: 'unlist_group', detail: '@scam' },
  ]);
});
