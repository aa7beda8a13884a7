import { expect, test } from 'vitest';
import { newSetupLink } from '../../src/accounts/admission/setup-code.ts';
import { setAdmin } from '../../src/admin/grant.ts';
import { recoverFromRewind } from '../../src/epoch/renew.ts';
import { outcome, stage } from '../api/stage.ts';
import { register } from './steps.ts';

test('of those who race with the set-up links of two nodes, one becomes the admin', async () => {
  const world = await stage({ REGISTRATION_OPEN: 'off' });
  const nodes = [world.parts, (await world.addNode()).parts];
  const links = await Promise.all(nodes.map(newSetupLink));
  expect(links[0]).toMatch(/\/setup#\w{32}$/);
  expect((await world.rest('GET', '/api/info')).body.setup_needed).toBe(true);

  const tries = [0, 1, 2, 3].map((n) => outcome(register(nodes[n % 2]!, `racer${n}`, links[n >> 1])));
  expect((await Promise.all(tries)).sort()).toEqual(['201 ok', ...Array(3).fill('403 invitation_invalid')]);
  expect(await world.parts.db.selectFrom('users').select('role').execute()).toEqual([{ role: 'admin' }]);
  expect((await world.rest('GET', '/api/info')).body.setup_needed).toBe(false);
  expect(await newSetupLink(world.parts)).toBeUndefined();
  expect(world.logs.join()).not.toContain(links[0]!.split('#')[1]);
});

test('a set-up link ends with the first admin and with a restore, and works on an existing account', async () => {
  const world = await stage();
  const { db } = world.parts;
  const beforeRestore = await newSetupLink(world.parts);
  await db.transaction().execute(recoverFromRewind);
  expect(await outcome(register(world, 'late', beforeRestore))).toBe('403 invitation_invalid');

  const first = await world.user('first');
  expect(await outcome(first.rest('GET', '/api/admin/users'))).toBe('403 server_admin_required');
  const beforeAdmin = await newSetupLink(world.parts);
  await setAdmin(db, 'first', true);
  await setAdmin(db, 'first', false);
  expect(await outcome(register(world, 'late', beforeAdmin))).toBe('403 invitation_invalid');

  await first.api.invitations.accept.mutate({ code: (await newSetupLink(world.parts))! });
  expect(await outcome(first.rest('GET', '/api/admin/users'))).toBe('200 ok');
});
