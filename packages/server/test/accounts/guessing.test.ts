import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { bearer, cookiesOf, from, login, online, outcome, stage, stopClock } from '../api/stage.ts';

const limited = (settings = {}) => stage({ RATE_LIMITS: 'on', ...settings });
const guess = { username: 'alice', password: 'not the password' };

test('the sixth wrong password blocks that account from that address for 30 minutes', async () => {
  const [world, pass] = [await limited(), stopClock()];
  const [alice, bob] = [await world.user('alice'), await world.user('bob')];
  const here = from('203.0.113.1');
  for (let n = 0; n < 5; n++) expect(await outcome(login(world, guess, here))).toBe('401 wrong_password');
  expect(await outcome(login(world, alice, here))).toBe('200 ok');
  for (let n = 0; n < 6; n++) {
    pass(60);
    expect(await outcome(login(world, guess, here))).toBe('401 wrong_password');
  }
  const blocked = await login(world, alice, here);
  expect([blocked.status, blocked.body.reason, blocked.headers.get('retry-after')]).toEqual([
    429,
    'too_many_attempts',
    '1800',
  ]);
  expect(await outcome(login(world, bob, here))).toBe('200 ok');
  expect(await outcome(login(world, alice, from('203.0.113.2')))).toBe('200 ok');
  await world.restart();
  pass(1799);
  expect(await outcome(login(world, alice, here))).toBe('429 too_many_attempts');
  pass(1);
  expect(await outcome(login(world, alice, here))).toBe('200 ok');
});

test('a burst of guesses gets six tries, and one IPv6 subscriber is one address', async () => {
  const world = await limited();
  await world.user('alice');
  const replies = await Promise.all(
    Array.from({ length: 12 }, (_, n) => login(world, guess, from(`2001:db8::${n}`))),
  );
  expect(replies.filter((reply) => reply.status === 401)).toHaveLength(6);
  expect(replies.filter((reply) => reply.status === 429)).toHaveLength(6);
});

test('guesses at current_password count too', async () => {
  const world = await limited();
  const alice = await world.user('alice');
  const renew = (current_password: string) =>
    outcome(alice.rest('POST', '/api/recovery-codes', { current_password }));
  for (let n = 0; n < 6; n++) expect(await renew('wrong')).toBe('403 wrong_current_password');
  expect(await renew(alice.password)).toBe('429 too_many_attempts');
});

slowTest(
  '30 guesses from many addresses stop new devices for an hour, but not those used before',
  async () => {
    const [world, pass] = [await limited(), stopClock()];
    const alice = await world.user('alice');
    const browser = cookiesOf(await login(world, alice, from('198.51.100.1')));
    const stranger = cookiesOf(await login(world, await world.user('bob')));
    for (let n = 0; n < 30; n++)
      expect(await outcome(login(world, guess, from(`203.0.113.${n}`)))).toBe('401 wrong_password');
    expect(await outcome(login(world, alice, { ...stranger, ...from('198.51.100.2') }))).toBe(
      '429 too_many_attempts',
    );
    expect(await outcome(login(world, alice, from('198.51.100.1')))).toBe('200 ok');
    expect(await outcome(login(world, alice, { ...browser, ...from('198.51.100.3') }))).toBe('200 ok');
    pass(3599);
    expect(await outcome(login(world, alice, from('198.51.100.2')))).toBe('429 too_many_attempts');
    pass(1);
    expect(await outcome(login(world, alice, from('198.51.100.2')))).toBe('200 ok');
  },
);

test('an address gets 15 failed logins or recoveries a minute, whatever X-Forwarded-For says without TRUST_PROXY', async () => {
  const [world, pass] = [await limited({ TRUST_PROXY: 'off' }), stopClock()];
  const alice = await world.user('alice');
  for (let n = 0; n < 14; n++) {
    expect(await outcome(login(world, { ...guess, username: 'nobody' }, from(`203.0.113.${n}`)))).toBe(
      '404 user_not_found',
    );
  }
  expect(await outcome(login(world, alice))).toBe('200 ok');
  const recovery = world.rest('POST', '/api/recover-password', { username: 'alice', recovery_code: 'x' });
  expect(await outcome(recovery)).toBe('401 wrong_recovery_code');
  pass(59);
  expect(await outcome(login(world, alice))).toBe('429 rate_limited');
  pass(1);
  expect(await outcome(login(world, alice))).toBe('200 ok');
});

slowTest('an address gets 60 registrations a minute', async () => {
  const [world, pass] = [await limited(), stopClock()];
  await Promise.all(Array.from({ length: 60 }, (_, n) => world.user(`user${n}`)));
  pass(59);
  await expect(world.user('late')).rejects.toMatchObject({ reason: 'rate_limited', retry_after: 1 });
  pass(1);
  await expect(world.user('late')).resolves.toMatchObject({ username: 'late' });
});

test('sends count the same over REST, a tRPC batch and the socket', async () => {
  const [world, pass] = [await limited({ SENDS_PER_MINUTE: 4 }), stopClock()];
  const alice = await world.user('alice');
  const { id: chat_id } = await alice.api.chats.create.mutate({ user_id: alice.id });
  const viaRest = () => outcome(alice.rest('POST', `/api/chats/${chat_id}/messages`, { content: 'rest' }));
  expect(await viaRest()).toBe('201 ok');
  await (await online(alice.client)).send(chat_id, 'socket');
  const call = { json: { chat_id, content: 'batch' } };
  const path = '/trpc/messages.send,messages.send,messages.send?batch=1';
  const batch = await world.rest('POST', path, { 0: call, 1: call, 2: call }, bearer(alice.token));
  expect(batch.body.map((reply) => reply.error?.json.data.reason ?? 'ok')).toEqual([
    'ok',
    'ok',
    'rate_limited',
  ]);
  pass(59);
  expect(await viaRest()).toBe('429 rate_limited');
  pass(1);
  expect(await viaRest()).toBe('201 ok');
});

test('searches have a limit of their own', async () => {
  const world = await limited({ SEARCHES_PER_MINUTE: 1 });
  const alice = await world.user('alice');
  expect(await outcome(alice.rest('GET', '/api/users?keyword=a'))).toBe('200 ok');
  expect(await outcome(alice.rest('GET', '/api/users?keyword=a'))).toBe('429 rate_limited');
  expect(await outcome(alice.rest('GET', '/api/me'))).toBe('200 ok');
});
