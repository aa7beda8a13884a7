import { decodeJwt } from 'jose';
import { expect, test } from 'vitest';
import { setAdmin } from '../../src/admin/grant.ts';
import { bearer, login, outcome, stage, stopClock } from '../api/stage.ts';
import type { Person } from '../support/harness.ts';
import { sharedWorld } from '../support/steps.ts';

const world = await sharedWorld();
const me = (token: string) => outcome(world.rest('GET', '/api/me', undefined, bearer(token)));
const refresh = (refresh_token: string) => world.rest('POST', '/api/refresh', { refresh_token });
const dashboard = (token: string) => outcome(world.rest('GET', '/api/dashboard', undefined, bearer(token)));
const openDashboard = ({ api }: Person) =>
  api.services.sessions.create.mutate({ service_id: 1, audience: 'internal' });

test('a refresh whose reply was lost can be repeated, however much later', async () => {
  const pass = stopClock();
  const [alice] = await world.users('alice');
  await refresh(alice.refresh_token);
  pass(31);
  expect(await me(alice.token)).toBe('200 ok');
  expect(await outcome(refresh(alice.refresh_token))).toBe('200 ok');
  pass(86_400);
  const page = await world.rest('GET', '/chats/7', undefined, {
    cookie: `refresh_token=${alice.refresh_token}`,
  });
  expect(page.headers.get('location')).toBeNull();
  const { token } = (await refresh(alice.refresh_token)).body;
  expect(await me(token)).toBe('200 ok');

  expect(await outcome(refresh(alice.refresh_token))).toBe('401 session_ended');
  expect(await me(token)).toBe('401 session_ended');
});

test('a refresh token whose successor was spent is a copy, and ends the session', async () => {
  const pass = stopClock();
  const [alice] = await world.users('alice');
  const second = (await refresh(alice.refresh_token)).body;
  const third = (await refresh(second.refresh_token)).body;
  pass(31);
  expect(await outcome(refresh(alice.refresh_token))).toBe('401 session_ended');
  expect(await me(third.token)).toBe('401 session_ended');
});

test('a REFRESH_GRACE that the operator set is a hard limit', async () => {
  const [strict, pass] = [await stage({ REFRESH_GRACE: 5 }), stopClock()];
  const { refresh_token } = await strict.user('alice');
  const again = () => outcome(strict.rest('POST', '/api/refresh', { refresh_token }));
  expect(await again()).toBe('200 ok');
  pass(5);
  expect(await again()).toBe('401 session_ended');
});

test('a token does not open a later session that has the same id', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const { db } = world.parts;
  const [hers, his] = [await openDashboard(alice), await openDashboard(bob)];
  await db.deleteFrom('service_sessions').where('id', '=', hers.id).execute();
  await db.updateTable('service_sessions').set({ id: hers.id }).where('id', '=', his.id).execute();
  expect(await dashboard(hers.token)).toBe('401 service_session_ended');

  const { token } = (await login(world, alice)).body;
  const [id, later] = [alice.token, token].map((jwt) => decodeJwt(jwt).sid as number);
  await db.deleteFrom('refresh_tokens').where('session_id', '=', later).execute();
  await db.deleteFrom('sessions').where('id', '=', id).execute();
  await db.updateTable('sessions').set({ id }).where('id', '=', later).execute();
  expect(await me(alice.token)).toBe('401 session_ended');
});

test('tokens of the first release, which have no nonce, open only the sessions of that release', async () => {
  const [alice] = await world.users('alice');
  const { db, tokens } = world.parts;
  const [sub, hour] = [String(alice.id), new Date(Date.now() + 3600_000)];
  const token = await tokens.sign('messenger', { sub, sid: decodeJwt(alice.token).sid }, hour);
  const service = await tokens.sign('internal', { sub, sid: (await openDashboard(alice)).id }, hour);
  expect([await me(token), await dashboard(service)]).toEqual([
    '401 session_ended',
    '401 service_session_ended',
  ]);
  for (const table of ['sessions', 'service_sessions'] as const)
    await db.updateTable(table).set({ nonce: null }).where('user_id', '=', alice.id).execute();
  expect([await me(token), await dashboard(service)]).toEqual(['200 ok', '200 ok']);
  expect(await me((await refresh(alice.refresh_token)).body.token)).toBe('200 ok');
});

test.each(['password change', 'reset', 'ban', 'admin'])('%s ends service sessions', async (cause) => {
  const [alice, admin] = await world.users('alice', 'admin');
  await setAdmin(world.parts.db, admin.username, true);
  const [hers, his] = [await openDashboard(alice), await openDashboard(admin)];
  const [user_id, password] = [alice.id, 'another password'];
  const causes = {
    'password change': () =>
      alice.api.users.update.mutate({ user_id, password, current_password: alice.password }),
    async reset() {
      const code = { username: alice.username, recovery_code: alice.recovery_codes[0] };
      await alice.api.recovery.reset.mutate({ ...(await alice.api.recovery.start.mutate(code)), password });
    },
    async ban() {
      await admin.api.admin.users.ban.mutate({ user_id });
      await admin.api.admin.users.unban.mutate({ user_id });
    },
    admin: () => admin.api.admin.users.endSessions.mutate({ user_id }),
  };
  await causes[cause]();
  expect([await dashboard(hers.token), await dashboard(his.token)]).toEqual([
    '401 service_session_ended',
    '200 ok',
  ]);
});

test('Authorization works with and without Bearer, and another scheme leaves the cookie to speak', async () => {
  const [alice] = await world.users('alice');
  const get = (headers: object) => outcome(world.rest('GET', '/api/me', undefined, headers));
  for (const scheme of ['', 'Bearer ', 'bearer   '])
    expect(await get({ authorization: scheme + alice.token })).toBe('200 ok');
  for (const authorization of ['Basic YTpi', 'Bearer', 'Negotiate'])
    expect(await get({ authorization, cookie: `access_token=${alice.token}` })).toBe('200 ok');
  expect(await get({ authorization: 'nonsense' })).toBe('401 invalid_token');
});

test('ENVIRONMENT=production makes cookies Secure', async () => {
  const production = await stage({ ENVIRONMENT: 'Production' });
  const cookies = (await login(production, await production.user('alice'))).headers.getSetCookie();
  expect(cookies.map((cookie) => cookie.includes('; Secure'))).toEqual([true, true, true]);
});

test('/recover-password is open to all, and /logout leads a stranger to login', async () => {
  const [alice] = await world.users('alice');
  const where = async (path: string, headers = {}) =>
    (await world.rest('GET', path, undefined, headers)).headers.get('location');
  expect(await where('/recover-password')).toBeNull();
  expect(await where('/logout')).toBe('/login');
  expect(await where('/logout', { cookie: `access_token=${alice.token}` })).toBeNull();
  expect(await me(alice.token)).toBe('200 ok');
});

test('a signed-in person can confirm who they are with their password', async () => {
  const [alice] = await world.users('alice');
  const confirm = (body: object) => outcome(alice.rest('POST', '/api/confirm-identity', body));
  expect(await confirm({ current_password: alice.password })).toBe('200 ok');
  expect(await confirm({ current_password: 'wrong' })).toMatch(/wrong_current_password/);
  expect(await confirm({ credential: { id: 'x', response: {} } })).toMatch(/invalid_passkey/);
  expect(await confirm({})).toBe('400 missing_field');
});
