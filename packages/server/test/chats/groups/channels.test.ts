import { expect, test } from 'vitest';
import { stopClock } from '../../api/stage.ts';
import { picture } from '../../files/samples.ts';
import { record } from '../../support/recorder.ts';
import { groupChat, refusal, say, sharedWorld } from '../../support/steps.ts';

const world = await sharedWorld();

test('in a channel only admins post, and subscribers learn nothing of each other', async () => {
  const [owner, reader, other] = await world.users('owner', 'reader', 'other');
  const { id: chat_id } = await owner.api.groups.create.mutate({
    title: 'News',
    type: 'channel',
    people: [reader.id],
  });
  const heard = await record(world.url, reader.token);
  const { code } = await owner.api.invites.create.mutate({ group_id: chat_id });
  await other.api.invites.accept.mutate({ code });
  const post = await say(owner, chat_id, 'Today');
  expect(await other.rest('POST', `/api/chats/${chat_id}/messages`, { content: 'Me too' })).toMatchObject(
    refusal(403, 'chat_read_only'),
  );
  await other.api.reactions.add.mutate({ chat_id, message_id: post.id, emoji: '👍' });
  await other.api.chats.typing.mutate({ chat_id });
  await other.api.chats.read.mutate({ chat_id, seq: post.seq });
  expect((await other.api.reactions.mine.query({ chat_id, message_ids: [post.id] })).items).toEqual([
    { message_id: post.id, emoji: '👍' },
  ]);
  expect(await reader.rest('GET', `/api/groups/${chat_id}/members`)).toMatchObject(
    refusal(403, 'admin_required'),
  );
  expect(await reader.rest('PATCH', `/api/groups/${chat_id}`, { user_id: other.id })).toMatchObject(
    refusal(403, 'admin_required'),
  );
  expect(await reader.api.chats.get.query({ chat_id })).toMatchObject({
    people: [reader.id],
    member_count: 3,
    read_only: true,
    others_read_seq: 0,
    messages: [{ action: { type: 'created' } }, { reactions: [{ count: 1, user_ids: [] }] }],
  });
  expect((await owner.api.chats.get.query({ chat_id })).people).toHaveLength(3);

  await other.api.groups.removeMember.mutate({ group_id: chat_id, user_id: other.id });
  await owner.api.groups.setRole.mutate({ group_id: chat_id, user_id: reader.id, role: 'admin' });
  await say(reader, chat_id, 'Now I may');
  await heard.hears({ message: { content: 'Now I may' } });
  expect([heard.events('typing'), heard.events('read')]).toEqual([[], []]);
  expect(heard.events('message').filter((event) => event.message.system)).toEqual([]);
});

test('an invite link admits people until it expires or is revoked', async () => {
  const pass = stopClock();
  const [owner, member, early, late] = await world.users('owner', 'member', 'early', 'late');
  const id = await groupChat(owner, member);
  expect(await member.rest('POST', `/api/groups/${id}/invites`)).toMatchObject(
    refusal(403, 'admin_required'),
  );
  const brief = (await owner.rest('POST', `/api/groups/${id}/invites`, { expires_in: 60 })).body;
  const lasting = (await owner.rest('POST', `/api/groups/${id}/invites`)).body;
  expect(brief.url).toBe(`${world.url}/join/${brief.code}`);
  expect((await world.rest('GET', `/api/invites/${brief.code}`)).body).toEqual({
    id,
    type: 'group',
    approve_joins: false,
    title: 'Hikers',
    description: null,
    member_count: 2,
  });
  pass(59);
  for (let twice = 0; twice < 2; twice++) {
    expect((await early.rest('POST', `/api/invites/${brief.code}`)).body).toMatchObject({
      member_count: 3,
      seq: 2,
      last_message: { action: { type: 'joined' } },
    });
  }
  pass(1);
  expect((await owner.rest('GET', `/api/groups/${id}/invites`)).body.items).toEqual([lasting]);
  await owner.rest('DELETE', `/api/groups/${id}/invites/${lasting.id}`);
  for (const { code } of [brief, lasting])
    expect(await late.rest('POST', `/api/invites/${code}`)).toMatchObject(refusal(404, 'invite_not_found'));
});

test('admins set the photo and description, which members see; the owner can hand over', async () => {
  const [owner, member, outsider] = await world.users('owner', 'member', 'outsider');
  const id = await groupChat(owner, member);
  const details = {
    description: 'Up early',
    image: `data:image/png;base64,${(await picture().png().toBuffer()).toString('base64')}`,
  };
  expect(await member.rest('PATCH', `/api/groups/${id}`, details)).toMatchObject(
    refusal(403, 'admin_required'),
  );
  const { image, description } = (await owner.rest('PATCH', `/api/groups/${id}`, details)).body;
  expect(description).toBe('Up early');
  expect([(await member.rest('GET', image)).status, (await outsider.rest('GET', image)).status]).toEqual([
    200, 404,
  ]);
  await owner.rest('PATCH', `/api/groups/${id}/members/${member.id}`, { role: 'owner' });
  expect(
    (await member.api.groups.members.query({ group_id: id })).items.map((item) => [item.user_id, item.role]),
  ).toEqual(
    expect.arrayContaining([
      [owner.id, 'admin'],
      [member.id, 'owner'],
    ]),
  );
  expect(await owner.rest('DELETE', `/api/groups/${id}`)).toMatchObject(refusal(403, 'owner_required'));
});
