import { expect, test } from 'vitest';
import { request, type Person } from '../../support/harness.ts';
import { refusal, sharedWorld } from '../../support/steps.ts';

const world = await sharedWorld({ RATE_LIMITS: 'on', PHONE_LOOKUPS_PER_HOUR: 4 });

const search = (who: Person, phone: string) => who.rest('GET', `/api/users?keyword=${phone.slice(1)}`);
const open = (who: Person, phone: string) => who.rest('POST', '/api/chats', { phone });
const add = (who: Person, phone: string) => who.rest('POST', `/api/users/${who.id}/contacts`, { phone });
const take = (who: Person, phone: string) => who.rest('PATCH', `/api/users/${who.id}`, { phone });

test('someone who is found only by their contacts looks like nobody to the rest', async () => {
  const [alice, bob, eve] = await world.users('alice', 'bob', 'eve');
  await alice.api.contacts.add.mutate({ user_id: alice.id, contact_id: bob.id });
  await alice.api.privacy.update.mutate({ user_id: alice.id, find_by_phone: 'contacts' });

  expect((await search(eve, alice.phone)).body.items).toEqual([]);
  for (const way of [open, add]) {
    expect((await way(eve, alice.phone)).body).toEqual((await way(eve, '+989350000000')).body);
  }
  expect((await search(bob, alice.phone)).body.items).toMatchObject([{ id: alice.id }]);

  await alice.api.privacy.update.mutate({ user_id: alice.id, find_by_phone: 'nobody' });
  expect(await open(bob, alice.phone)).toMatchObject(refusal(404, 'user_not_found'));
  expect((await eve.rest('POST', '/api/chats', { username: alice.username })).status).toBe(201);
});

test('every way of trying a number shares one limit, which a repeated number and a name do not touch', async () => {
  const [alice, bob, eve] = await world.users('alice', 'bob', 'eve');
  await search(eve, '+989350000001');
  await add(eve, '+989350000002');
  await open(eve, alice.phone);
  expect(await take(eve, bob.phone)).toMatchObject(refusal(409, 'phone_taken'));

  for (const way of [search, open, add, take])
    expect(await way(eve, '+989350000003')).toMatchObject(refusal(429, 'rate_limited'));
  expect((await open(eve, `0${alice.phone.slice(3)}`)).status).toBe(200);
  expect((await take(eve, eve.phone)).status).toBe(200);
  expect((await eve.rest('GET', '/api/users?keyword=alice')).status).toBe(200);
});

test('a burst over two nodes gets no extra numbers', async () => {
  const [eve] = await world.users('eve');
  const urls = [world.url, `http://localhost:${(await world.addNode()).port}`];
  const bearer = { authorization: `Bearer ${eve.token}` };
  const replies = await Promise.all(
    Array.from({ length: 20 }, (_, n) =>
      request(urls[n % 2]!, 'POST', '/api/chats', { phone: `+9893500001${10 + n}` }, bearer),
    ),
  );
  expect(replies.filter(({ status }) => status !== 429)).toHaveLength(4);
});
