import { expect, test } from 'vitest';
import type { Person } from '../support/harness.ts';
import { directChat, groupChat, refusal, say, sharedWorld } from '../support/steps.ts';

const world = await sharedWorld({ RATE_LIMITS: 'on', NEW_ACCOUNT_STRANGERS: 1, NEW_ACCOUNT_ADDS: 2 });

const open = (who: Person, { id }: Person) => who.rest('POST', '/api/chats', { user_id: id });
const tooMany = refusal(429, 'too_many_strangers');

test('people choose who may add them to a group, and can still join by a link', async () => {
  const [alice, bob, eve] = await world.users('alice', 'bob', 'eve');
  await alice.api.contacts.add.mutate({ user_id: alice.id, contact_id: bob.id });
  await alice.api.privacy.update.mutate({ user_id: alice.id, group_invites: 'contacts' });
  const restricted = refusal(403, 'group_invites_restricted');
  const group_id = await groupChat(eve);

  expect(await eve.rest('POST', '/api/groups', { title: 'Ads', people: [alice.id] })).toMatchObject(
    restricted,
  );
  expect(await eve.rest('PATCH', `/api/groups/${group_id}`, { user_id: alice.id })).toMatchObject(restricted);
  expect((await alice.api.chats.list.query()).items).toEqual([]);

  await groupChat(bob, alice);
  await alice.api.invites.accept.mutate(await eve.api.invites.create.mutate({ group_id }));
  expect((await alice.api.chats.list.query()).items).toHaveLength(2);
});

test('a new account reaches only a few strangers, by whichever way, until it is a day old', async () => {
  const [eve, alice, bob, carol, friend, caller] = await world.users(
    'eve',
    'alice',
    'bob',
    'carol',
    'friend',
    'caller',
  );
  const chat_id = await directChat(eve, alice);
  const group_id = await groupChat(eve, alice, bob);
  await eve.api.chats.delete.mutate({ chat_id });
  const { id } = await say(eve, group_id, 'Offer');

  expect(await open(eve, carol)).toMatchObject(tooMany);
  expect(await eve.rest('PATCH', `/api/groups/${group_id}`, { user_id: carol.id })).toMatchObject(tooMany);
  expect(await eve.rest('POST', '/api/groups', { title: 'Ads', people: [carol.id] })).toMatchObject(tooMany);
  const forward = `/api/chats/${group_id}/messages/${id}/forward`;
  expect(await eve.rest('POST', forward, { to_user_id: carol.id })).toMatchObject(tooMany);

  await friend.api.contacts.add.mutate({ user_id: friend.id, contact_id: eve.id });
  await directChat(caller, eve);
  await eve.api.groups.update.mutate({ group_id, people: [friend.id, caller.id] });
  expect(await open(eve, bob)).toMatchObject(tooMany);
  for (const known of [alice, friend, eve]) expect((await open(eve, known)).status).toBe(201);

  const created_at = new Date(Date.now() - 25 * 3_600_000);
  await world.parts.db.updateTable('users').set({ created_at }).where('id', '=', eve.id).execute();
  expect((await open(eve, carol)).status).toBe(201);
});

test('asking for many at once gets no more', async () => {
  const [eve, ...others] = await world.users('eve', 'ann', 'ben', 'cat', 'dan', 'eli');
  const groups = await Promise.all(others.map(() => groupChat(eve)));
  const replies = await Promise.all(
    others.map(({ id }, n) => eve.rest('PATCH', `/api/groups/${groups[n]}`, { user_id: id })),
  );
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 429, 429, 429]);
});
