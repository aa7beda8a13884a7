import { expect, test } from 'vitest';
import { adminOf, login, outcome, stage } from '../api/stage.ts';

test('two admins who step down at once leave one', async () => {
  const world = await stage();
  const [root, alice] = [await adminOf(world), await world.user('alice')];
  expect(await outcome(root.rest('DELETE', `/api/admin/users/${root.id}/admin`))).toBe('409 last_admin');
  await root.rest('PUT', `/api/admin/users/${alice.id}/admin`);
  const tries = [root, alice].map((admin) =>
    outcome(admin.rest('DELETE', `/api/admin/users/${admin.id}/admin`)),
  );
  expect((await Promise.all(tries)).sort()).toEqual(['200 ok', '409 last_admin']);
});

test('an admin makes an account on a closed server, and its owner chooses the password', async () => {
  const world = await stage();
  const admin = await adminOf(world);
  await admin.api.admin.updateSettings.mutate({ registration_open: false });
  const lobby = await admin.api.groups.create.mutate({ title: 'Lobby' });
  await admin.api.defaultGroups.add.mutate({ group_id: lobby.id });

  const account = { firstname: 'Nima', username: 'nima', phone: '0935 123 4567' };
  const { recovery_code } = (await admin.rest('POST', '/api/admin/users', account)).body;
  expect(await outcome(admin.rest('POST', '/api/admin/users', account))).toMatch(/^409/);
  const { recovery } = world.connect().api;
  const { recovery_token } = await recovery.start.mutate({ username: 'nima', recovery_code });
  await recovery.reset.mutate({ recovery_token, password: 'my own password' });
  expect(await outcome(login(world, { username: 'nima', password: 'my own password' }))).toBe('200 ok');
  expect(await admin.api.chats.get.query({ chat_id: lobby.id })).toMatchObject({ member_count: 2 });
  expect((await admin.api.admin.actions.query()).items[0]).toMatchObject({ action: 'create_account' });
});

test('the last admin may delete their own account, and the server then needs setting up', async () => {
  const world = await stage();
  const [root] = [await adminOf(world), await world.user('alice')];
  expect(await outcome(root.rest('DELETE', `/api/users/${root.id}`))).toBe('200 ok');
  expect((await world.rest('GET', '/api/info')).body.setup_needed).toBe(true);
});

test('of two admins who ban each other, one stays', async () => {
  const world = await stage();
  const [root, alice] = [await adminOf(world), await world.user('alice')];
  await root.rest('PUT', `/api/admin/users/${alice.id}/admin`);
  const replies = await Promise.all([
    root.rest('PUT', `/api/admin/users/${alice.id}/ban`),
    alice.rest('PUT', `/api/admin/users/${root.id}/ban`),
  ]);
  expect(replies.filter(({ status }) => status === 200)).toHaveLength(1);
});
