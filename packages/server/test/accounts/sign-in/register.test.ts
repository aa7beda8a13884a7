import { expect, test } from 'vitest';
import { refusal, sharedWorld } from '../../support/steps.ts';

const world = await sharedWorld();
const password = 'correct horse 7!';
const FAMILY = '👨‍👩‍👧‍👦';
let count = 0;

function register(fields: object = {}) {
  const fresh = {
    firstname: 'Sara',
    username: `user${++count}`,
    phone: `0935${1_000_000 + count}`,
    password,
  };
  return world.rest('POST', '/api/register', { ...fresh, ...fields });
}

const login = (username: string, typed = password) =>
  world.rest('POST', '/api/login', { username, password: typed });

test('registering signs in, by token and by cookie, and stores only an argon2id hash', async () => {
  const { status, body, headers } = await register({ lastname: 'Karimi', bio: 'Hello' });
  expect(status).toBe(201);
  expect(body.user).toMatchObject({
    firstname: 'Sara',
    lastname: 'Karimi',
    bio: 'Hello',
    image: null,
    deleted: false,
  });
  expect(JSON.stringify(body)).not.toMatch(/argon2|correct horse/);

  const cookie = headers.getSetCookie().find((line) => line.startsWith('access_token='))!;
  expect(cookie).toMatch(/HttpOnly.*SameSite=Lax/);
  for (const proof of [{ authorization: `bearer ${body.token}` }, { cookie: cookie.split(';')[0] }]) {
    expect((await world.rest('GET', '/api/me', undefined, proof)).body.id).toBe(body.user.id);
  }
  const row = await world.parts.db
    .selectFrom('users')
    .selectAll()
    .where('id', '=', body.user.id)
    .executeTakeFirst();
  expect(row!.password_hash).toMatch(/^\$argon2id\$/);
});

test.each([
  ['firstname', 'آ'.repeat(63) + FAMILY, 'a'.repeat(65), 'too_long'],
  ['firstname', 'A', ' \u200c ', 'missing_field'],
  ['lastname', 'a'.repeat(64), 'a'.repeat(65), 'too_long'],
  ['bio', FAMILY.repeat(100), 'a'.repeat(101), 'too_long'],
  ['bio', 'a' + '\u0301'.repeat(3199), 'a' + '\u0301'.repeat(3200), 'too_long'],
  ['username', 'abc', 'ab', 'invalid_username'],
  ['username', 'a'.repeat(32), 'b'.repeat(33), 'invalid_username'],
  ['username', 'a_b_9', 'a-b-9', 'invalid_username'],
  ['password', 'kq7 wz2!', 'kq7 wz2', 'password_too_short'],
  ['password', 'kq7 wz2!'.repeat(32), 'kq7 wz2!'.repeat(32) + 'x', 'too_long'],
  ['phone', '+6834002', '+683400', 'invalid_phone'],
  ['phone', '+491234567890123', '+4912345678901234', 'invalid_phone'],
  ['phone', '(0936) 111.2233', '0936 call me', 'invalid_phone'],
])('%s stops at its limit (%#)', async (field, inside, outside, reason) => {
  expect(await register({ [field]: inside })).toMatchObject({ status: 201 });
  expect(await register({ [field]: outside })).toMatchObject(refusal(400, reason, field));
});

test.each(['firstname', 'phone', 'username', 'password'])('a missing %s is named', async (field) => {
  expect(await register({ [field]: undefined })).toMatchObject(refusal(400, 'missing_field', field));
  expect(await register({ [field]: null })).toMatchObject(refusal(400, 'missing_field', field));
  expect(await register({ [field]: { a: 1 } })).toMatchObject(refusal(400, 'invalid_input', field));
});

test.each(['firstname', 'lastname', 'phone', 'username', 'password', 'bio', 'image'])(
  'U+0000 or half a surrogate pair in %s is named',
  async (field) => {
    for (const text of ['abcdefgh\0b', 'abcdefgh\ud83d']) {
      expect(await register({ [field]: text })).toMatchObject(refusal(400, 'invalid_text', field));
    }
  },
);

test('a phone number is one number however it is written', async () => {
  expect((await register({ phone: '۰۹۱۲ ۱۲۳ ۴۵۶۷' })).body.user.phone).toBe('+989121234567');
  for (const phone of [
    '0912-123-4567',
    '+98 912 123 4567',
    '00989121234567',
    '٠٩١٢١٢٣٤٥٦٧',
    9121234567,
    '989121234567',
    '+98 (0)912 123 4567',
  ]) {
    expect(await register({ phone })).toMatchObject(refusal(409, 'phone_taken', 'phone'));
  }
});

test('an accepted phone number can be typed again as the server shows it', async () => {
  for (const phone of ['1234567', '5551234567', '1234567890123', '123456789012345']) {
    const { body } = await register({ phone });
    expect(await register({ phone: body.user.phone })).toMatchObject(refusal(409, 'phone_taken'));
  }
});

test('a username is unique whatever its case, and its owner may change the case', async () => {
  const sara = await world.user('sara_x');
  expect(await register({ username: 'Sara_X' })).toMatchObject(refusal(409, 'username_taken', 'username'));
  expect(await login(' SARA_X ')).toMatchObject({ status: 200, body: { user: { username: 'sara_x' } } });
  expect((await sara.rest('PATCH', `/api/users/${sara.id}`, { username: 'Sara_X' })).body.username).toBe(
    'Sara_X',
  );
});

test('a race for one username has one winner', async () => {
  const replies = await Promise.all([1, 2, 3, 4].map(() => register({ username: 'wanted' })));
  expect(replies.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
});

test('login tells an unknown user from a wrong password, and takes either keyboard', async () => {
  await register({ username: 'reza', password: 'کلید من ۱۲۳۴!' });
  expect(await login('nobody')).toMatchObject(refusal(404, 'user_not_found'));
  expect(await login('reza')).toMatchObject(refusal(401, 'wrong_password'));
  expect(await login('@reza', 'كليد من 1234!')).toMatchObject({ status: 200 });
});
