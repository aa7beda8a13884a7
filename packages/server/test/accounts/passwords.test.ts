import { expect, test } from 'vitest';
import { adminOf, login, outcome, stage, stopClock } from '../api/stage.ts';
import type { World } from '../support/harness.ts';

const recover = (world: World, recovery_code: string, username = 'alice') =>
  world.rest('POST', '/api/recover-password', { username, recovery_code });
const reset = (world: World, { recovery_token }: { recovery_token: string }, password: string) =>
  outcome(world.rest('POST', '/api/reset-password', { recovery_token, password }));

test.each([
  [{}, { seven77: 'password_too_short', eighteig: 'ok' }],
  [
    { PASSWORD_POLICY: 'Strict' },
    {
      'short 1!.': 'password_too_short',
      'no digits here!': 'password_needs_digit',
      'no special 1': 'password_needs_special',
      'I am SARA, 12': 'password_has_username',
      'رمز من ۱۲؟': 'ok',
    },
  ],
  [{ PASSWORD_REQUIRE_DIGIT: 'on' }, { eighteig: 'password_needs_digit', sara5678: 'ok' }],
  [
    { PASSWORD_POLICY: 'strict', PASSWORD_MIN_LENGTH: 4, PASSWORD_REQUIRE_SPECIAL: 'off' },
    { ab1: 'password_too_short', abc1: 'ok' },
  ],
])('the rules under %j', async (settings, cases) => {
  const world = await stage(settings);
  for (const [password, expected] of Object.entries(cases)) {
    expect(
      await world.user('sara', { password }).then(
        () => 'ok',
        (error) => error.reason,
      ),
    ).toBe(expected);
  }
});

test('a password works however its letters and digits are encoded', async () => {
  const world = await stage();
  await world.user('alice', { password: 'caf\u00e9 \u06a9\u06cc \u06f1\u06f2' });
  expect(await outcome(login(world, { username: 'alice', password: 'cafe\u0301 \u0643\u064a 12' }))).toBe(
    '200 ok',
  );
});

test('the last five passwords are refused, on change and on reset; the sixth is free again', async () => {
  const world = await stage();
  const alice = await world.user('alice', { password: 'password 0' });
  const change = (from: number, to: number) =>
    outcome(
      alice.rest('PATCH', `/api/users/${alice.id}`, {
        current_password: `password ${from}`,
        password: `password ${to}`,
      }),
    );
  for (let n = 0; n < 4; n++) expect(await change(n, n + 1)).toBe('200 ok');
  expect(await change(4, 4)).toBe('400 password_reused');
  expect(await change(4, 0)).toBe('400 password_reused');
  expect(await change(4, 5)).toBe('200 ok');
  const { body } = await recover(world, alice.recovery_codes[0]);
  expect(await reset(world, body, 'password 1')).toBe('400 password_reused');
  expect(await reset(world, body, 'password 0')).toBe('200 ok');
  expect(await reset(world, body, 'password 9')).toBe('401 invalid_recovery_token');
  expect(await outcome(login(world, alice))).toBe('200 ok');
});

test('a recovery code works once, for its own account, however it was copied, until renewed', async () => {
  const world = await stage();
  const [alice] = [await world.user('alice'), await world.user('bob')];
  const [first, second] = alice.recovery_codes;
  expect(await outcome(recover(world, first, 'bob'))).toBe('401 wrong_recovery_code');
  expect(await outcome(recover(world, ` ${first.toUpperCase().replaceAll('-', ' ')}\n`))).toBe('200 ok');
  expect(await outcome(recover(world, first))).toBe('401 wrong_recovery_code');
  expect(await alice.api.recovery.codesLeft.query()).toEqual({ count: 7 });
  const { recovery_codes } = await alice.api.recovery.renewCodes.mutate({ current_password: alice.password });
  expect(await outcome(recover(world, second))).toBe('401 wrong_recovery_code');
  expect(await outcome(recover(world, recovery_codes[0]))).toBe('200 ok');
});

test('a recovery token lasts 5 minutes, and an account gets three tries an hour', async () => {
  const [world, pass] = [await stage({ RATE_LIMITS: 'on' }), stopClock()];
  const { recovery_codes: codes } = await world.user('alice');
  const late = (await recover(world, codes[0])).body;
  pass(1);
  const timely = (await recover(world, codes[1])).body;
  pass(299);
  expect(await reset(world, late, 'a new password')).toBe('401 invalid_recovery_token');
  expect(await reset(world, timely, 'a new password')).toBe('200 ok');
  expect(await outcome(recover(world, 'wrong'))).toBe('401 wrong_recovery_code');
  pass(3299);
  expect(await outcome(recover(world, codes[2]))).toBe('429 too_many_attempts');
  pass(1);
  expect(await outcome(recover(world, codes[2]))).toBe('200 ok');
});

test("an admin's link works once, for a day, also after the tries were used up", async () => {
  const [world, pass] = [await stage({ RATE_LIMITS: 'on' }), stopClock()];
  const [alice, admin] = [await world.user('alice'), await adminOf(world)];
  const issue = async () => {
    const { url } = await admin.api.admin.users.recoveryLink.mutate({ user_id: alice.id });
    return new URLSearchParams(new URL(url).hash.slice(1)).get('code');
  };
  for (let n = 0; n < 3; n++) await recover(world, 'wrong');
  const code = await issue();
  expect(await outcome(recover(world, code))).toBe('200 ok');
  expect(await outcome(recover(world, code))).toBe('401 wrong_recovery_code');
  for (const [seconds, expected] of [
    [86_399, '200 ok'],
    [86_400, '401 wrong_recovery_code'],
  ] as const) {
    const another = await issue();
    pass(seconds);
    expect(await outcome(recover(world, another))).toBe(expected);
  }
});
