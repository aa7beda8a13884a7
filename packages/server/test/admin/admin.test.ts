import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { setAdmin } from '../../src/admin/grant.ts';
import { adminOf, login, online, outcome, stage } from '../api/stage.ts';

test('nobody is an admin by default; granting and revoking work on a token already given out', async () => {
  const world = await stage();
  const alice = await world.user('alice');
  const list = () => outcome(alice.rest('GET', '/api/admin/users'));
  expect(await list()).toBe('403 server_admin_required');
  expect(await setAdmin(world.parts.db, ' @ALICE', true)).toBe('alice is now an admin.');
  expect(await list()).toBe('200 ok');
  await setAdmin(world.parts.db, 'alice', false);
  expect(await list()).toBe('403 server_admin_required');
  await expect(setAdmin(world.parts.db, 'nobody', true)).rejects.toThrow('no user named "nobody"');
});

test('an admin bans, unbans and closes registration, and each is logged', async () => {
  const world = await stage();
  const [alice, admin] = [await world.user('alice'), await adminOf(world)];
  expect(await outcome(admin.rest('PUT', `/api/admin/users/${admin.id}/ban`))).toBe('400 invalid_input');
  await admin.rest('PUT', `/api/admin/users/${alice.id}/ban`);
  expect(await outcome(login(world, alice))).toBe('403 account_banned');
  const recovery = { username: 'alice', recovery_code: alice.recovery_codes[0] };
  expect(await outcome(world.rest('POST', '/api/recover-password', recovery))).toBe('403 account_banned');
  expect((await admin.rest('GET', '/api/admin/users?keyword=ALI')).body.items).toMatchObject([
    { id: alice.id, banned: true, session_count: 0 },
  ]);
  await admin.rest('DELETE', `/api/admin/users/${alice.id}/ban`);
  expect(await outcome(login(world, alice))).toBe('200 ok');

  await admin.rest('PATCH', '/api/admin/settings', 'registration_open=false');
  expect((await world.rest('GET', '/api/info')).body.registration_open).toBe(false);
  await expect(world.user('bob')).rejects.toMatchObject({ reason: 'registration_closed' });
  await admin.api.admin.updateSettings.mutate({ registration_open: true });
  await world.user('bob');

  const { items } = (await admin.rest('GET', '/api/admin/actions')).body;
  expect(items.toReversed().map((item) => [item.admin_username, item.action, item.username])).toEqual([
    [null, 'grant', 'root'],
    ['root', 'ban', 'alice'],
    ['root', 'unban', 'alice'],
    ['root', 'close_registration', null],
    ['root', 'open_registration', null],
  ]);
});

slowTest('the load counts the sockets of every node', async () => {
  const world = await stage();
  const admin = await adminOf(world);
  await online(admin.client);
  await online(world.connect({ url: (await world.addNode()).url, token: admin.token }));
  await expect
    .poll(async () => (await admin.api.admin.load.query()).samples.at(-1))
    .toMatchObject({ nodes: 2, sockets: 2 });
});
