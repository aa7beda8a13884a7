import { once } from 'node:events';
import { decodeJwt } from 'jose';
import { expect, test } from 'vitest';
import WebSocket from 'ws';
import { slowTest } from '../../../../../test/support/slow.ts';
import { hashSecret } from '../../../src/accounts/tokens.ts';
import {
  adminOf,
  bearer,
  cookiesOf,
  from,
  login,
  online,
  outcome,
  stage,
  stopClock,
} from '../../api/stage.ts';
import type { World } from '../../support/harness.ts';

const me = (world: World, headers: object) => outcome(world.rest('GET', '/api/me', undefined, headers));
const refresh = (world: World, refresh_token: string, headers = {}) =>
  world.rest('POST', '/api/refresh', { refresh_token }, headers);

test('an access token names user, session, role and address, and lasts 60 minutes', async () => {
  const [world, pass] = [await stage(), stopClock()];
  const alice = await world.user('alice');
  const { token } = (await login(world, alice, from('203.0.113.7'))).body;
  expect(decodeJwt(token)).toMatchObject({ sub: String(alice.id), sid: 2, role: 'user', ip: '203.0.113.7' });
  pass(3599);
  expect(await me(world, bearer(token))).toBe('200 ok');
  pass(1);
  expect(await me(world, bearer(token))).toBe('401 token_expired');
  expect(await alice.api.users.me.query()).toMatchObject({ id: alice.id });
});

test('a refresh token rotates, is stored hashed, and ends the session if replayed after the grace', async () => {
  const [world, pass] = [await stage(), stopClock()];
  const alice = await world.user('alice');
  expect(await world.parts.db.selectFrom('refresh_tokens').select('hash').execute()).toEqual([
    { hash: hashSecret(alice.refresh_token) },
  ]);
  const first = (await refresh(world, alice.refresh_token)).body;
  expect(first.refresh_token).not.toBe(alice.refresh_token);
  pass(29);
  expect(await outcome(refresh(world, alice.refresh_token))).toBe('200 ok');
  expect(await me(world, bearer(first.token))).toBe('200 ok');
  pass(1);
  expect(await outcome(refresh(world, alice.refresh_token))).toBe('401 session_ended');
  expect(await me(world, bearer(first.token))).toBe('401 session_ended');
  expect(await outcome(refresh(world, first.refresh_token))).toBe('401 session_ended');
});

test('two tabs may refresh at once, but their tokens cannot go on as two chains', async () => {
  const [world, pass] = [await stage(), stopClock()];
  const alice = await world.user('alice');
  const [one, two] = await Promise.all([1, 2].map(() => refresh(world, alice.refresh_token)));
  expect([one.status, two.status]).toEqual([200, 200]);
  pass(3600);
  expect(await outcome(refresh(world, two.body.refresh_token))).toBe('200 ok');
  pass(3600);
  expect(await outcome(refresh(world, one.body.refresh_token))).toBe('401 session_ended');
});

test('an unused session lasts 30 days', async () => {
  const [world, pass] = [await stage(), stopClock()];
  const [alice, bob] = [await world.user('alice'), await world.user('bob')];
  pass(30 * 86_400 - 1);
  expect(await outcome(refresh(world, alice.refresh_token))).toBe('200 ok');
  pass(1);
  expect(await outcome(refresh(world, bob.refresh_token))).toBe('401 session_ended');
});

test.each([
  ['http://localhost:3000', false],
  ['https://chat.example.org', true],
])('cookies at %s are HttpOnly and Lax; Secure: %s', async (PUBLIC_URL, secure) => {
  const world = await stage({ PUBLIC_URL });
  const cookies = (await login(world, await world.user('alice'))).headers.getSetCookie();
  expect(cookies.map((cookie) => cookie.split('=')[0]).sort()).toEqual([
    'access_token',
    'device',
    'refresh_token',
  ]);
  for (const cookie of cookies) {
    expect(cookie).toMatch(/HttpOnly.*SameSite=Lax/);
    expect(cookie.includes('Secure')).toBe(secure);
  }
});

test('pages lead to login and back, on this origin only', async () => {
  const [world, pass] = [await stage(), stopClock()];
  const cookies = cookiesOf(await login(world, await world.user('alice')));
  const where = async (path: string, headers = {}) =>
    (await world.rest('GET', path, undefined, headers)).headers.get('location');
  expect(await where('/chats/7?x=1')).toBe('/login?next=%2Fchats%2F7%3Fx%3D1');
  expect(await where('/login')).toBeNull();
  expect(await where('/recover')).toBeNull();
  expect(await where('/login?next=%2Fchats%2F7', cookies)).toBe('/chats/7');
  for (const next of ['//example.org', '/\\example.org', 'https://example.org', '/\t/example.org']) {
    expect(await where(`/login?next=${encodeURIComponent(next)}`, cookies)).toBe('/');
  }
  pass(3600);
  expect(await where('/chats/7', cookies)).toBeNull();
  pass(30 * 86_400);
  expect(await where('/chats/7', cookies)).toBe('/login?next=%2Fchats%2F7');
});

test('people list their devices, see a changed address, and end any of their own', async () => {
  const world = await stage();
  const [alice, bob] = [await world.user('alice'), await world.user('bob')];
  const { token } = (await login(world, alice, { ...from('203.0.113.7'), 'user-agent': 'Phone' })).body;
  expect(await me(world, { ...bearer(token), ...from('203.0.113.8') })).toBe('200 ok');
  const [phone, current] = (await alice.rest('GET', '/api/sessions')).body.items;
  expect(phone).toMatchObject({
    device: 'Phone',
    first_ip: '203.0.113.7',
    ip: '203.0.113.8',
    current: false,
  });
  expect(current.current).toBe(true);
  expect(await outcome(bob.rest('DELETE', `/api/sessions/${phone.id}`))).toBe('404 session_not_found');
  expect(await outcome(alice.rest('DELETE', `/api/sessions/${phone.id}`))).toBe('200 ok');
  expect(await me(world, bearer(token))).toBe('401 session_ended');
});

test('with SESSION_BIND_ADDRESS, a changed address ends the session', async () => {
  const world = await stage({ SESSION_BIND_ADDRESS: 'on' });
  const [alice, bob] = [await world.user('alice'), await world.user('bob')];
  expect(await me(world, bearer(alice.token))).toBe('200 ok');
  expect(await me(world, { ...bearer(alice.token), ...from('203.0.113.8') })).toBe('401 session_ended');
  expect(await me(world, bearer(alice.token))).toBe('401 session_ended');
  expect(await outcome(refresh(world, bob.refresh_token, from('203.0.113.8')))).toBe('401 session_ended');
});

slowTest.each(['logout', 'revocation', 'password change', 'reset', 'ban', 'admin', 'deletion'])(
  '%s closes an open socket on another node',
  async (cause) => {
    const world = await stage();
    const [alice, admin] = [await world.user('alice'), await adminOf(world)];
    const url = (await world.addNode()).url;
    const device = world.connect({ url });
    const { token } = await device.login(alice);
    const [live, bystander] = [await online(device), await online(admin.client)];
    const password = 'another password';
    const causes = {
      logout: () => world.rest('POST', '/api/logout', undefined, bearer(token)),
      revocation: () => alice.api.sessions.endOthers.mutate(),
      'password change': () =>
        alice.api.users.update.mutate({ user_id: alice.id, password, current_password: alice.password }),
      reset: async () => {
        const started = await alice.api.recovery.start.mutate({
          username: 'alice',
          recovery_code: alice.recovery_codes[0],
        });
        await alice.api.recovery.reset.mutate({ ...started, password });
      },
      ban: () => admin.api.admin.users.ban.mutate({ user_id: alice.id }),
      admin: () => admin.api.admin.users.endSessions.mutate({ user_id: alice.id }),
      deletion: () => alice.api.users.delete.mutate({ user_id: alice.id }),
    };
    await causes[cause]();
    await expect.poll(() => live.state.connection, { timeout: 10_000 }).toBe('signed_out');
    expect(bystander.state.connection).toBe('online');
    const survives = ['logout', 'revocation', 'password change'].includes(cause);
    expect(await me(world, bearer(alice.token))).toBe(survives ? '200 ok' : '401 session_ended');
  },
);

slowTest('a socket is closed when its token expires', async () => {
  const world = await stage({ ACCESS_TOKEN_TTL: 3 });
  const { token, expires_at } = await world.user('alice');
  const socket = new WebSocket(`${world.url.replace('http', 'ws')}/trpc`, { headers: bearer(token) });
  socket.on('open', () => socket.send('{"id":1,"method":"subscription","params":{"path":"events.stream"}}'));
  const [code, reason] = await once(socket, 'close');
  expect([code, String(reason)]).toEqual([4401, 'token_expired']);
  expect(Date.now()).toBeGreaterThanOrEqual(expires_at.getTime() - 5);
});

test('cookies change nothing from another origin; a bearer token needs nothing extra', async () => {
  const world = await stage();
  const alice = await world.user('alice');
  const cookies = cookiesOf(await login(world, alice));
  const multipart = new FormData();
  multipart.set('title', 'Ours');
  for (const body of [{ title: 'Ours' }, new URLSearchParams({ title: 'Ours' }), multipart]) {
    const post = (headers: object) => outcome(world.rest('POST', '/api/groups', body, headers));
    for (const foreign of [
      { origin: 'https://example.org' },
      { origin: 'null' },
      { 'sec-fetch-site': 'same-site' },
    ]) {
      expect(await post({ ...cookies, ...foreign })).toBe('403 foreign_origin');
    }
    expect(await post({ ...cookies, origin: world.url })).toBe('201 ok');
    expect(await post({ ...bearer(alice.token), origin: 'https://example.org' })).toBe('201 ok');
  }
  const foreign = { ...cookies, origin: 'https://example.org' };
  expect(await outcome(world.rest('POST', '/api/refresh', undefined, foreign))).toBe('403 foreign_origin');
  expect((await world.rest('POST', '/trpc/auth.logout', {}, foreign)).status).toBe(403);
  expect((await world.rest('GET', '/trpc/auth.logout', undefined, cookies)).status).toBe(405);
  expect((await login(world, alice, foreign)).headers.getSetCookie()).toEqual([]);
});
