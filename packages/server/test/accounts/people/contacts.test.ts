import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { everyPage, refusal, sharedWorld } from '../../support/steps.ts';

const world = await sharedWorld();

test('contacts are added by id, username or phone, then paged, renamed and removed', async () => {
  const [alice, bob, carol, dan] = await world.users('alice', 'bob', 'carol', 'dan');
  const path = `/api/users/${alice.id}/contacts`;

  expect(await alice.rest('POST', path, { contact_id: bob.id })).toMatchObject({
    status: 201,
    body: { user_id: alice.id, contact_id: bob.id, contact_name: bob.firstname, user: { phone: null } },
  });
  expect(
    (await alice.rest('POST', path, { username: `@${carol.username.toUpperCase()}`, contact_name: 'خاله' }))
      .body,
  ).toMatchObject({ contact_id: carol.id, contact_name: 'خاله' });
  expect((await alice.rest('POST', path, { phone: dan.phone.replace('+98', '0') })).body.user).toMatchObject({
    id: dan.id,
    phone: dan.phone,
  });
  expect((await everyPage(alice, `${path}?limit=2`)).map((page) => page.length)).toEqual([2, 1]);

  const rename = (contact_name: string) => alice.rest('PATCH', `${path}/${bob.id}`, { contact_name });
  expect((await rename('b'.repeat(129))).body.contact_name).toHaveLength(129);
  expect(await rename('b'.repeat(130))).toMatchObject(refusal(400, 'too_long', 'contact_name'));
  expect((await carol.rest('GET', `/api/users/${bob.id}`)).body.contact_name).toBeNull();

  expect((await alice.rest('DELETE', `${path}/${bob.id}`)).body).toEqual({ ok: true });
  expect(await alice.rest('DELETE', `${path}/${bob.id}`)).toMatchObject(refusal(404, 'contact_not_found'));
  expect(await rename('Bobby')).toMatchObject(refusal(404, 'contact_not_found'));
});

test("a contact is one other person, once, and nobody reaches another's list", async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const path = `/api/users/${alice.id}/contacts`;
  const add = (body: object) => alice.rest('POST', path, body);
  await add({ contact_id: bob.id });

  expect(await add({ contact_id: bob.id })).toMatchObject(refusal(409, 'contact_exists'));
  expect(await add({ contact_id: alice.id })).toMatchObject(refusal(400, 'contact_is_self'));
  expect(await add({})).toMatchObject(refusal(400, 'missing_field'));
  expect(await add({ contact_id: bob.id, phone: bob.phone })).toMatchObject(refusal(400, 'invalid_input'));
  for (const body of [{ contact_id: 999999 }, { username: 'nobody' }, { phone: '09350000000' }]) {
    expect(await add(body)).toMatchObject(refusal(404, 'user_not_found'));
  }
  for (const reply of [
    await bob.rest('GET', path),
    await bob.rest('POST', path, { contact_id: bob.id }),
    await bob.rest('PATCH', `${path}/${bob.id}`, { contact_name: 'Boss' }),
    await bob.rest('DELETE', `${path}/${bob.id}`),
  ]) {
    expect(reply).toMatchObject(refusal(403, 'not_your_account'));
  }
});

test('the 5,000th contact is the last', async () => {
  const [alice, bob, carol] = await world.users('alice', 'bob', 'carol');
  await sql`with crowd as (
      insert into users (firstname, search_key, created_at) select 'x', '', now() from generate_series(1, 4999) returning id)
    insert into contacts (user_id, contact_id, contact_name) select ${alice.id}, id, 'x' from crowd`.execute(
    world.parts.db,
  );
  const add = (contact_id: number) => alice.rest('POST', `/api/users/${alice.id}/contacts`, { contact_id });

  expect((await add(bob.id)).status).toBe(201);
  expect(await add(carol.id)).toMatchObject(refusal(403, 'too_many_contacts'));
});
