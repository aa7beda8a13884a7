import sharp from 'sharp';
import { expect, test } from 'vitest';
import { online, outcome, stage } from '../../api/stage.ts';
import type { Person } from '../../support/harness.ts';

async function record(person: Person) {
  const events = [];
  person.api.events.stream.subscribe(undefined, { onData: (batch) => events.push(...batch) });
  await expect.poll(() => events.length).toBeGreaterThan(0);
  return (type: string) => events.filter((event) => event.type === type);
}

test.each([
  ['everyone', true, true],
  ['contacts', true, false],
  ['nobody', false, false],
] as const)('what shows to %s holds on every path', async (audience, friendSees, otherSees) => {
  const world = await stage();
  const pixel = await sharp({ create: { width: 1, height: 1, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  const alice = await world.user('alice', {
    bio: 'Hello',
    image: `data:image/png;base64,${pixel.toString('base64')}`,
  });
  const [friend, other] = [await world.user('friend'), await world.user('other')];
  await alice.api.contacts.add.mutate({ user_id: alice.id, contact_id: friend.id });
  const privacy = { phone: audience, image: audience, bio: audience, last_seen: audience };
  expect((await alice.rest('PATCH', `/api/users/${alice.id}/privacy`, privacy)).body).toEqual({
    ...privacy,
    find_by_phone: 'everyone',
    group_invites: 'everyone',
    calls: 'everyone',
    read_receipts: true,
  });
  const group = await alice.api.groups.create.mutate({ title: 'All', people: [friend.id, other.id] });
  const { image } = await alice.api.users.me.query();
  const marker = await world.user('marker');

  const viewers = [];
  for (const [viewer, sees] of [
    [friend, friendSees],
    [other, otherSees],
  ] as const) {
    const contact = await viewer.api.contacts.add.mutate({ user_id: viewer.id, username: 'alice' });
    await viewer.api.contacts.add.mutate({ user_id: viewer.id, contact_id: marker.id });
    viewers.push({ viewer, sees, contact, events: await record(viewer) });
  }
  await online(alice.client);
  await online(marker.client);

  for (const { viewer, sees, contact, events } of viewers) {
    await expect
      .poll(() => events('presence'))
      .toContainEqual(expect.objectContaining({ user_id: marker.id }));
    expect(events('presence').some((event) => event.user_id === alice.id)).toBe(sees);
    const views = [
      await viewer.api.users.get.query({ user_id: alice.id }),
      (await viewer.client.searchUsers('alice'))[0],
      (await viewer.api.contacts.list.query({ user_id: viewer.id })).items[0].user,
      (await viewer.api.groups.members.query({ group_id: group.id })).items[0].user,
    ];
    const shown = { phone: alice.phone, image, bio: 'Hello', online: true, last_seen: expect.any(Date) };
    const hidden = { phone: null, image: null, bio: null, online: null, last_seen: null };
    for (const view of views) expect(view).toMatchObject(sees ? shown : hidden);
    expect(contact.user.phone).toBe(sees ? alice.phone : null);
    expect((await viewer.rest('GET', image)).status).toBe(sees ? 200 : 404);
    expect((await viewer.client.searchUsers(alice.phone))[0].phone).toBe(alice.phone);
  }
  expect((await world.rest('GET', image)).status).toBe(otherSees ? 200 : 404);
});

test('the defaults hide only the phone, and a contact added by number keeps showing that number alone', async () => {
  const world = await stage();
  const [alice, bob] = [await world.user('alice'), await world.user('bob')];
  expect(await alice.api.privacy.get.query({ user_id: alice.id })).toEqual({
    phone: 'contacts',
    find_by_phone: 'everyone',
    group_invites: 'everyone',
    calls: 'everyone',
    image: 'everyone',
    bio: 'everyone',
    last_seen: 'everyone',
    read_receipts: true,
  });
  await bob.api.contacts.add.mutate({ user_id: bob.id, phone: alice.phone });
  expect((await bob.api.users.get.query({ user_id: alice.id })).phone).toBe(alice.phone);
  await alice.api.users.update.mutate({ user_id: alice.id, phone: '09351112233' });
  expect((await bob.api.users.get.query({ user_id: alice.id })).phone).toBeNull();
});

test('with receipts off, reading clears the count on my devices and tells nobody else', async () => {
  const world = await stage();
  const [alice, bob] = [await world.user('alice'), await world.user('bob')];
  const { id: chat_id } = await alice.api.chats.create.mutate({ user_id: bob.id });
  const [hers, his] = [await record(alice), await record(bob)];
  for (const read_receipts of [false, true]) {
    await bob.api.privacy.update.mutate({ user_id: bob.id, read_receipts });
    const { seq } = await alice.api.messages.send.mutate({ chat_id, content: 'Seen?' });
    await bob.api.chats.read.mutate({ chat_id, seq });
    expect((await bob.api.chats.get.query({ chat_id })).unread_count).toBe(0);
    expect((await alice.api.chats.get.query({ chat_id })).others_read_seq).toBe(read_receipts ? seq : 0);
  }
  await expect.poll(() => his('read').map((event) => event.seq)).toEqual([1, 2]);
  await expect.poll(() => hers('read').map((event) => event.seq)).toEqual([2]);
});

test('blocking stops messages, typing, presence and being added to groups, until it is lifted', async () => {
  const world = await stage();
  const [alice, bob, carol] = [await world.user('alice'), await world.user('bob'), await world.user('carol')];
  const { id: chat_id } = await bob.api.chats.create.mutate({ user_id: alice.id });
  const group = await bob.api.groups.create.mutate({ title: 'Trap' });
  const [hers, his] = [await record(alice), await online(bob.client)];
  for (const { id } of [bob, carol])
    expect(await outcome(alice.rest('PUT', `/api/blocks/${id}`))).toBe('200 ok');
  expect((await alice.rest('GET', '/api/blocks')).body.items).toMatchObject([
    { id: bob.id, blocked: true },
    { id: carol.id },
  ]);

  const send = (who: Person) =>
    outcome(who.rest('POST', `/api/chats/${chat_id}/messages`, { content: 'Hi' }));
  expect([await send(bob), await send(alice)]).toEqual(['403 blocked', '403 blocked']);
  expect(await outcome(carol.rest('POST', '/api/chats', { user_id: alice.id }))).toBe('403 blocked');
  expect(await outcome(bob.rest('PATCH', `/api/groups/${group.id}`, { user_id: alice.id }))).toBe(
    '403 blocked',
  );
  expect(await outcome(bob.rest('POST', '/api/groups', { title: 'Again', people: [alice.id] }))).toBe(
    '403 blocked',
  );
  await expect.poll(() => his.state.chats.get(chat_id).chat.read_only).toBe(true);
  await expect
    .poll(() => his.state.users.get(alice.id))
    .toMatchObject({ online: null, last_seen: null, blocked: false });
  await bob.api.chats.typing.mutate({ chat_id });

  await alice.api.blocks.remove.mutate({ user_id: bob.id });
  expect(await send(bob)).toBe('201 ok');
  await expect.poll(() => hers('message')).toHaveLength(1);
  expect(hers('typing')).toEqual([]);
  await expect.poll(() => his.state.users.get(alice.id).online).toBe(true);
});
