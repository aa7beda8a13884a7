import { expect, test } from 'vitest';
import { setAdmin } from '../../../src/admin/grant.ts';
import { resetTotp } from '../../../src/admin/reset-totp.ts';
import { recoverFromRewind } from '../../../src/epoch/renew.ts';
import { appCode, turnOnTotp } from '../../support/authenticator.ts';
import { request, type Person } from '../../support/harness.ts';
import { refusal, sharedWorld } from '../../support/steps.ts';

const world = await sharedWorld({ RATE_LIMITS: 'on', FAILURES_PER_MINUTE: 1000 });

const login = ({ username, password }: Person, more = {}, url = world.url) =>
  request(url, 'POST', '/api/login', { username, password, ...more });
const addNode = async (settings = {}) => `http://localhost:${(await world.addNode(settings)).port}`;

test('it takes the password and a first code to turn on, which signs other devices out', async () => {
  const [alice] = await world.users('alice');
  expect(await alice.rest('POST', '/api/totp', {})).toMatchObject(refusal(400, 'missing_field', 'password'));
  expect(await alice.rest('POST', '/api/totp', { password: 'a guess' })).toMatchObject(
    refusal(403, 'wrong_current_password'),
  );
  const { secret, uri } = (await alice.rest('POST', '/api/totp', { password: alice.password })).body;
  expect(uri).toContain(`otpauth://totp/Payam:${alice.username}?issuer=Payam&secret=${secret}`);

  const other = world.connect({ token: (await login(alice)).body.token });
  const confirm = (code: string) => alice.rest('POST', '/api/totp/confirm', { code });
  expect(await confirm(appCode(secret, 5))).toMatchObject(refusal(403, 'wrong_current_code'));
  const first = appCode(secret);
  expect((await confirm(first)).body.recovery_codes).toHaveLength(8);

  await expect(other.api.users.me.query()).rejects.toMatchObject({ reason: 'session_ended' });
  expect(await login(alice)).toMatchObject(refusal(401, 'code_required', 'code'));
  expect(await login(alice, { code: first })).toMatchObject(refusal(401, 'wrong_code'));
  expect(await alice.rest('POST', '/api/totp', { password: alice.password })).toMatchObject(
    refusal(409, 'totp_already_on'),
  );
});

test('a code works in any digits, and a wrong password does not spend it', async () => {
  const [alice] = await world.users('alice');
  const { secret } = await turnOnTotp(alice);
  const code = appCode(secret, 1)
    .replace(/\d/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'[+digit]!)
    .replace(/.../, '$& ');
  expect(await login(alice, { code, password: 'a guess' })).toMatchObject(refusal(401, 'wrong_password'));
  expect((await login(alice, { code })).status).toBe(200);
});

test('of several sign-ins with one code, on two nodes, one gets in', async () => {
  const [alice] = await world.users('alice');
  const { secret, recovery_codes } = await turnOnTotp(alice);
  const nodes = [world.url, await addNode()];
  for (const code of [appCode(secret, 1), recovery_codes[0]!.toUpperCase()]) {
    const replies = await Promise.all([...nodes, ...nodes].map((url) => login(alice, { code }, url)));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401]);
  }
});

test('a burst gets six guesses, though each has the right password', async () => {
  const [alice] = await world.users('alice');
  const { secret } = await turnOnTotp(alice);
  const replies = await Promise.all(
    Array.from({ length: 10 }, () => login(alice, { code: appCode(secret, 9) })),
  );
  expect(replies.filter(({ body }) => body.reason === 'wrong_code')).toHaveLength(6);
  expect(await login(alice, { code: appCode(secret, 1) })).toMatchObject(refusal(429, 'too_many_attempts'));
});

test("neither a phone number, a recovery code nor an admin's link gets round it", async () => {
  const [alice, admin] = await world.users('alice', 'admin');
  await setAdmin(world.parts.db, admin.username, true);
  const { recovery_codes } = await turnOnTotp(alice);
  const { username, phone } = alice;
  expect(await login(alice, { username: undefined, phone })).toMatchObject(refusal(401, 'code_required'));

  const link = await admin.api.admin.users.recoveryLink.mutate({ user_id: alice.id });
  for (const recovery_code of [link.recovery_code, alice.recovery_codes[0]!]) {
    const password = `new ${recovery_code}`;
    const { recovery_token } = await admin.api.recovery.start.mutate({ username, recovery_code });
    await admin.api.recovery.reset.mutate({ recovery_token, password });
    expect(await login(alice, { password })).toMatchObject(refusal(401, 'code_required'));
    expect(await login(alice, { password, code: alice.recovery_codes[1] })).toMatchObject(
      refusal(401, 'wrong_code'),
    );
  }
  await expect(
    admin.api.recovery.start.mutate({ username, recovery_code: recovery_codes[0]! }),
  ).rejects.toMatchObject({ reason: 'wrong_recovery_code' });
});

test('new recovery codes, and turning it off, take both steps', async () => {
  const [alice] = await world.users('alice');
  const { password } = alice;
  const { recovery_codes: old } = await turnOnTotp(alice);
  const renewed = await alice.rest('POST', '/api/totp/recovery-codes', { password, code: old[0] });
  const [code] = renewed.body.recovery_codes;
  const disable = (proof: object) => alice.rest('POST', '/api/totp/disable', proof);
  expect(await disable({ password, code: old[1] })).toMatchObject(refusal(403, 'wrong_current_code'));
  expect(await disable({ password: 'a guess', code })).toMatchObject(refusal(403, 'wrong_current_password'));
  await disable({ password, code });
  expect(await alice.api.auth.methods.query()).toMatchObject({ totp: false, totp_codes_left: 0 });
  expect((await login(alice)).status).toBe(200);
});

test('an admin or the command line turns it off for someone else, and that is logged', async () => {
  const [alice, admin] = await world.users('alice', 'admin');
  await setAdmin(world.parts.db, admin.username, true);
  await Promise.all([turnOnTotp(alice), turnOnTotp(admin)]);
  expect(await admin.rest('DELETE', `/api/admin/users/${admin.id}/totp`)).toMatchObject(
    refusal(400, 'invalid_input'),
  );
  await admin.rest('DELETE', `/api/admin/users/${alice.id}/totp`);
  await resetTotp(world.parts.db, `@${admin.username}`);

  for (const person of [alice, admin]) expect((await login(person)).status).toBe(200);
  expect((await admin.api.admin.actions.query({ limit: 2 })).items).toMatchObject([
    { action: 'reset_totp', admin_id: null, user_id: admin.id },
    { action: 'reset_totp', admin_id: admin.id, user_id: alice.id },
  ]);
});

test('a secret is sealed, and comes under TOTP_KEY when it is next used', async () => {
  const [alice] = await world.users('alice');
  const { secret, recovery_codes } = await turnOnTotp(alice);
  expect(JSON.stringify(await world.parts.db.selectFrom('totp_secrets').selectAll().execute())).not.toContain(
    secret,
  );

  const code = appCode(secret, 1);
  expect((await login(alice, { code }, await addNode({ TOTP_KEY: 'kept elsewhere' }))).status).toBe(200);
  expect(await login(alice, { code })).toMatchObject(refusal(403, 'totp_unreadable'));
  expect((await login(alice, { code: recovery_codes[0] })).status).toBe(200);
});

test('requiring it closes the admin area, and nothing else, to an admin who lacks it', async () => {
  const [first, second] = await world.users('first', 'second');
  for (const { username } of [first, second]) await setAdmin(world.parts.db, username, true);
  const require = (on: boolean) =>
    first.rest('PATCH', '/api/admin/settings', { totp_required_for_admins: on });
  expect(await require(true)).toMatchObject(refusal(403, 'totp_required'));
  await turnOnTotp(first);
  await require(true);

  expect(await second.rest('GET', '/api/admin/users')).toMatchObject(refusal(403, 'totp_required'));
  expect((await login(second)).status).toBe(200);
  await turnOnTotp(second);
  expect((await second.rest('GET', '/api/admin/users')).status).toBe(200);
  await require(false);
});

test('its recovery codes outlast a restore', async () => {
  const [alice] = await world.users('alice');
  const { recovery_codes } = await turnOnTotp(alice);
  await world.parts.db.transaction().execute(recoverFromRewind);
  expect((await login(alice, { code: recovery_codes[0] })).status).toBe(200);
});
