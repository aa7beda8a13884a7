import { expect, test } from 'vitest';
import { adminOf, bearer, outcome, stage, stopClock } from '../api/stage.ts';
import { register } from './steps.ts';

async function closedServer() {
  const world = await stage();
  const [admin, member] = [await adminOf(world), await world.user('member')];
  await admin.api.admin.updateSettings.mutate({ registration_open: false });
  const group = await admin.api.groups.create.mutate({ title: 'Hikers' });
  return { world, admin, member, group_id: group.id };
}

test('an invitation lets in as many as it says, on any node, into its groups and the default ones', async () => {
  const { world, admin, group_id } = await closedServer();
  const nodes = [world, await world.addNode()];
  const lobby = await admin.api.groups.create.mutate({ title: 'Lobby' });
  await admin.rest('PUT', `/api/admin/default-groups/${lobby.id}`);
  const { body: made } = await admin.rest('POST', '/api/invitations', `max_uses=2&group_ids=${group_id}`);

  expect(await outcome(register(world, 'uninvited'))).toBe('403 registration_closed');
  // A refusal spends no use.
  expect(await outcome(register(world, 'member', made.code))).toBe('409 username_taken');
  const typed = [made.code, made.url, ` ${made.code.toUpperCase()} `, `${made.url}/?from=mail`];
  for (const code of typed) await world.connect().api.invitations.check.mutate({ code });
  const replies = await Promise.all(typed.map((code, n) => register(nodes[n % 2]!, `guest${n}`, code)));
  expect(replies.map(({ status }) => status).sort()).toEqual([201, 201, 403, 403]);

  const { token } = replies.find(({ status }) => status === 201)!.body;
  const { items } = (await world.rest('GET', '/api/chats', undefined, bearer(token))).body;
  expect(items.map((chat) => [chat.title, chat.member_count]).sort()).toEqual([
    ['Hikers', 3],
    ['Lobby', 3],
  ]);
  expect((await admin.api.invitations.list.query()).items).toEqual([]);
});

test('an invitation ends when it expires or is withdrawn', async () => {
  const { world, admin, member } = await closedServer();
  const pass = stopClock();
  const brief = await admin.api.invitations.create.mutate({ expires_in: 60 });
  const lasting = await admin.api.invitations.create.mutate();
  pass(60);
  expect(await outcome(register(world, 'late', brief.code))).toBe('403 invitation_invalid');
  expect(await outcome(member.rest('DELETE', `/api/invitations/${lasting.id}`))).toBe(
    '404 invitation_not_found',
  );
  expect(await outcome(register(world, 'early', lasting.code))).toBe('201 ok');
  await admin.rest('DELETE', `/api/invitations/${lasting.id}`);
  expect(await outcome(register(world, 'late', lasting.code))).toBe('403 invitation_invalid');
});

test('a ban withdraws the link that its account came by, unless anyone may register', async () => {
  const { world, admin, group_id } = await closedServer();
  const invitation = await admin.api.invitations.create.mutate();
  const groupLink = await admin.api.invites.create.mutate({ group_id });
  async function comeBackAfterBan(username: string, code: string) {
    const { token } = (await register(world, username, code)).body;
    const { id } = (await world.rest('GET', '/api/me', undefined, bearer(token))).body;
    await admin.api.admin.users.ban.mutate({ user_id: id });
    return outcome(register(world, `${username}_again`, code));
  }

  await admin.api.admin.updateSettings.mutate({ registration_open: true });
  expect(await comeBackAfterBan('one', invitation.code)).toBe('201 ok');
  await admin.api.admin.updateSettings.mutate({ registration_open: false });
  expect(await comeBackAfterBan('two', invitation.code)).toBe('403 invitation_invalid');
  expect(await comeBackAfterBan('three', groupLink.code)).toBe('403 invitation_invalid');
});

test("a member's invitations and group links let people in only while members may invite", async () => {
  const { world, admin, member, group_id } = await closedServer();
  const invite = (body = {}) => member.rest('POST', '/api/invitations', body);
  const own = await member.api.groups.create.mutate({ title: 'Own' });
  const link = await member.api.invites.create.mutate({ group_id: own.id });
  expect(await outcome(invite())).toBe('403 server_admin_required');
  expect(await outcome(register(world, 'one', link.code))).toBe('403 invitation_invalid');

  await admin.api.admin.updateSettings.mutate({ members_invite: true });
  expect(await outcome(invite({ group_ids: [group_id] }))).toBe('404 chat_not_found');
  const { code } = (await invite({ group_ids: [own.id] })).body;
  expect(await outcome(register(world, 'one', link.code))).toBe('201 ok');
  expect(await outcome(register(world, 'two', code))).toBe('201 ok');
  expect((await admin.api.invitations.list.query()).items).toMatchObject([
    { maker_username: 'member', uses: 1, code: null, url: null },
  ]);

  await admin.api.admin.users.ban.mutate({ user_id: member.id });
  expect(await outcome(register(world, 'three', code))).toBe('403 invitation_invalid');
  expect(await outcome(register(world, 'three', link.code))).toBe('403 invitation_invalid');
});

test('someone with an account joins by an invitation, unless banned or its maker has left', async () => {
  const { admin, member, group_id } = await closedServer();
  const { code } = await admin.api.invitations.create.mutate({ group_ids: [group_id] });
  const accept = () => outcome(member.rest('POST', '/api/invitations/accept', { code }));
  expect([await accept(), await accept()]).toEqual(['200 ok', '200 ok']);
  expect((await admin.api.invitations.list.query()).items).toMatchObject([{ uses: 1 }]);

  await admin.rest('PUT', `/api/groups/${group_id}/bans/${member.id}`);
  expect(await accept()).toBe('403 banned_from_group');
  await admin.rest('DELETE', `/api/groups/${group_id}/bans/${member.id}`);
  await admin.api.groups.update.mutate({ group_id, people: [member.id] });
  await admin.api.groups.removeMember.mutate({ group_id, user_id: admin.id });
  expect((await member.api.invitations.check.mutate({ code })).groups).toEqual([]);
});

test("a ban from one of an invitation's groups does not close the others", async () => {
  const { admin, member, group_id } = await closedServer();
  const other = await admin.api.groups.create.mutate({ title: 'Cyclists' });
  const { code } = await admin.api.invitations.create.mutate({ group_ids: [group_id, other.id] });
  await admin.rest('PUT', `/api/groups/${group_id}/bans/${member.id}`);
  await member.api.invitations.accept.mutate({ code });
  expect((await member.api.chats.list.query()).items).toMatchObject([{ title: 'Cyclists' }]);
});
