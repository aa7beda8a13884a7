import { expect, test } from 'vitest';
import { adminOf } from '../../api/stage.ts';
import { picture } from '../../files/samples.ts';
import type { Person } from '../../support/harness.ts';
import { directChat, refusal, say, sharedWorld } from '../../support/steps.ts';

const world = await sharedWorld();
const image = `data:image/png;base64,${(await picture().png().toBuffer()).toString('base64')}`;

/** Reads a thing, or the first of a list, sends all of it back, and expects to read the same again. */
async function writeBack(person: Person, read: string, write = read) {
  const get = async () => {
    const { body } = await person.rest('GET', `/api/${read}`);
    return body.items?.[0] ?? body;
  };
  const before = await get();
  const reply = await person.rest('PATCH', `/api/${write.replace(':id', before.id)}`, before);
  expect([write, reply.status, reply.body.reason]).toEqual([write, 200, undefined]);
  expect(await get()).toEqual(before);
  return before;
}

test('a profile is written back with the URL of its photo, which stays', async () => {
  const [alice, bob] = [await world.user('alice', { image }), await world.user('bob', { image })];
  const profile = await writeBack(alice, `users/${alice.id}`);
  const patch = (body: object) => alice.rest('PATCH', `/api/users/${alice.id}`, body);
  expect((await patch({ image: world.url + profile.image })).body).toEqual(profile);
  expect((await patch({ ...profile, bio: 'New' })).body).toEqual({ ...profile, bio: 'New' });
  expect((await alice.rest('GET', profile.image)).status).toBe(200);
  expect(await patch({ image: (await bob.api.users.me.query()).image })).toMatchObject(
    refusal(400, 'invalid_image', 'image'),
  );
  await writeBack(alice, `users/${alice.id}/privacy`);
});

test.each(['0912 765 4321', '+1 202 555 0100', '1234567', '0012345678', '+999123456789012'])(
  'the phone number %s is written back as it is read',
  async (phone) => {
    const person = await world.user(`u${phone.replace(/\D/g, '')}`, { phone });
    await writeBack(person, `users/${person.id}`);
  },
);

test.each(['group', 'channel'] as const)('a %s and its owner are written back unchanged', async (type) => {
  const [alice] = await world.users('alice');
  const [bob] = await world.users('bob');
  const { id } = await alice.api.groups.create.mutate({ type, title: 'Hikers', people: [bob.id], image });
  const group = await writeBack(alice, `chats/${id}`, `groups/${id}`);
  expect((await alice.rest('GET', group.image)).status).toBe(200);
  await writeBack(alice, `chats/${id}`);
  await writeBack(alice, `groups/${id}/members`, `groups/${id}/members/${alice.id}`);
});

test('a contact with the longest name, and a message over a lowered limit, are written back', async () => {
  const [alice] = await world.users('alice');
  const long = await world.user('long', { firstname: 'a'.repeat(64), lastname: 'b'.repeat(64) });
  await alice.api.contacts.add.mutate({ user_id: alice.id, contact_id: long.id });
  await writeBack(alice, `users/${alice.id}/contacts`, `users/${alice.id}/contacts/${long.id}`);
  const chat_id = await directChat(alice, long);
  await say(alice, chat_id, 'Longer than five');
  await world.restart(undefined, { MESSAGE_MAX_LENGTH: 5 });
  await writeBack(alice, `chats/${chat_id}/messages`, `chats/${chat_id}/messages/:id`);
});

test("an admin's objects are written back", async () => {
  const admin = await adminOf(world);
  const make = async (things: string, body: object) =>
    (await admin.rest('POST', `/api/admin/${things}`, body)).body.id;
  const quotas = { max_requests: 1, max_spaces: 1, max_sessions: 1, session_minutes: 1 };
  const plan_id = await make('plans', { name: 'Plan', ...quotas });
  await make('subscriptions', { user_id: admin.id, plan_id, ends_at: '2099-01-01' });
  await make('organizations', { name: 'Lab' });
  await make('gateways', { name: 'Own', url: 'http://localhost/v1', api_key: 'key', models: ['m'] });
  await writeBack(admin, 'admin/settings');
  for (const things of ['plans', 'subscriptions', 'organizations', 'gateways'])
    await writeBack(admin, `admin/${things}`, `admin/${things}/:id`);
  const { body } = await admin.rest('POST', '/api/admin/services', { name: 'S', model: 'm', abstract: '' });
  expect((await admin.rest('PATCH', `/api/admin/services/${body.id}`, body)).body).toEqual(body);
});
