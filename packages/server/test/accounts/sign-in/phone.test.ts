import { expect, test } from 'vitest';
import { setAdmin } from '../../../src/admin/grant.ts';
import { refusal, sharedWorld } from '../../support/steps.ts';

const world = await sharedWorld({ RATE_LIMITS: 'on', FAILURES_PER_MINUTE: 1000 });
const login = (body: object) => world.rest('POST', '/api/login', body);

test('a number signs in however it is written', async () => {
  const { id, password } = await world.user('alice', { phone: '+989351112233' });
  for (const phone of ['+98 935 111 2233', '۰۹۳۵۱۱۱۲۲۳۳', '00989351112233'])
    expect((await login({ phone, password })).body.user.id).toBe(id);
  expect(await login({ phone: 'alice', password })).toMatchObject(refusal(400, 'invalid_phone', 'phone'));
  expect(await login({ password })).toMatchObject(refusal(400, 'missing_field', 'username'));
});

test('a number that nobody has is answered like a wrong password, down to being blocked', async () => {
  const answers = async (phone: string) => {
    const seen = [];
    for (let tries = 0; tries < 7; tries++) {
      const { status, body } = await login({ phone, password: 'a guess' });
      seen.push(`${status} ${body.reason} ${body.field}`);
    }
    return seen;
  };
  const known = await answers((await world.user('dara')).phone);
  expect(known.slice(-2).join()).toMatch(/^401 wrong_password.*429 too_many_attempts/);
  expect(await answers('09350000000')).toEqual(known);
});

test('guesses by number and by username count together', async () => {
  const { username, phone, password } = await world.user('bob');
  for (const who of [{ username }, { phone }])
    for (let tries = 0; tries < 3; tries++) await login({ ...who, password: 'a guess' });
  expect(await login({ phone, password })).toMatchObject(refusal(429, 'too_many_attempts'));
});

test('the number can be optional, and those without one keep their accounts when it is required again', async () => {
  const [admin, carol] = await world.users('admin', 'carol');
  await setAdmin(world.parts.db, admin.username, true);
  const register = (username: string, phone?: string) =>
    world.rest('POST', '/api/register', { firstname: 'N', username, phone, password: carol.password });
  const setPhone = (phone: string | null) => carol.rest('PATCH', `/api/users/${carol.id}`, { phone });
  expect(await setPhone(null)).toMatchObject(refusal(400, 'missing_field', 'phone'));

  await admin.api.admin.updateSettings.mutate({ phone_required: false });
  expect((await register('absent')).body.user.phone).toBeNull();
  expect((await register('blank', ' ')).body.user.phone).toBeNull();
  expect(await register('wrong', '12')).toMatchObject(refusal(400, 'invalid_phone'));
  expect((await setPhone('')).body.phone).toBeNull();

  await admin.api.admin.updateSettings.mutate({ phone_required: true });
  expect(await register('late')).toMatchObject(refusal(400, 'missing_field', 'phone'));
  expect((await setPhone(null)).status).toBe(200);
});
