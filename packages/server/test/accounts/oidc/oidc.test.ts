import { afterAll, expect, test } from 'vitest';
import { setAdmin } from '../../../src/admin/grant.ts';
import { loadConfig } from '../../../src/config/config.ts';
import { appCode, turnOnTotp } from '../../support/authenticator.ts';
import { request, type Person } from '../../support/harness.ts';
import { startProvider } from '../../support/identity-provider.ts';
import { refusal, sharedWorld } from '../../support/steps.ts';
import { unzip } from '../../support/unzip.ts';

const provider = await startProvider();
const world = await sharedWorld({
  ...provider.settings,
  OIDC_ADMIN_CLAIM: 'realm.roles',
  OIDC_ADMIN_VALUE: 'chief',
});
provider.serve(world.url);
afterAll(provider.stop);
const admin = await world.user('admin');
await setAdmin(world.parts.db, admin.username, true);

const returnAs = async (who: string) =>
  provider.visit((await world.rest('POST', '/api/oidc/login/begin')).body, who);
const finish = (body: object, url = world.url) => request(url, 'POST', '/api/oidc/login', body);
const login = async (who: string, url?: string) => finish(await returnAs(who), url);
const addNode = async (settings = {}) =>
  `http://localhost:${(await world.addNode({ PUBLIC_URL: world.url, ...settings })).port}`;
const change = (settings: object) => admin.rest('PATCH', '/api/admin/settings', settings);

async function link(person: Person, who: string) {
  const begun = await person.api.oidc.beginLink.mutate({ current_password: person.password });
  return person.rest('POST', '/api/oidc/link', await provider.visit(begun, who));
}

test('a first sign-in makes an account, which the subject opens again on any node, whatever its names become', async () => {
  provider.people.mina = {
    given_name: 'مینا',
    family_name: 'راد',
    preferred_username: 'Mina.Rad@example.org',
  };
  const { user } = (await login('mina')).body;
  expect(user).toMatchObject({
    firstname: 'مینا',
    lastname: 'راد',
    username: 'mina_rad',
    phone: null,
    role: 'user',
  });
  provider.people.mina = { preferred_username: 'other' };
  const node = await addNode({ OIDC_AUTH_METHOD: 'client_secret_basic' });
  expect((await login('mina', node)).body.user).toMatchObject({ id: user.id, username: 'mina_rad' });
  expect(await world.rest('POST', '/api/login', { username: 'mina_rad', password: '' })).toMatchObject(
    refusal(401, 'wrong_password'),
  );
});

test("a matching username opens nobody's account, and odd claims still make one", async () => {
  provider.people.namesake = { preferred_username: 'ADMIN', name: `a\0\n${'b'.repeat(500)}`, given_name: 7 };
  const { user } = (await login('namesake')).body;
  expect(user).toMatchObject({
    username: expect.stringMatching(/^admin\d+$/),
    firstname: `a ${'b'.repeat(62)}`,
    role: 'user',
  });
});

test('two first sign-ins at once make one account', async () => {
  const answers = [await returnAs('twice'), await returnAs('twice')];
  const [one, other] = await Promise.all(answers.map((answer) => finish(answer)));
  expect(one!.body.user.id).toBe(other!.body.user.id);
});

test('an answer works once, and only with the flow that asked for it', async () => {
  const [mine, theirs] = [await returnAs('sara'), await returnAs('sara')];
  expect(await finish({ ...mine, answer: theirs.answer })).toMatchObject(refusal(403, 'oidc_failed'));
  expect((await finish(theirs)).status).toBe(200);
  expect(await finish(theirs)).toMatchObject(refusal(403, 'oidc_failed'));
  expect(await finish({ ...theirs, code: '123456' })).toMatchObject(refusal(403, 'oidc_failed'));
  expect(world.logs.join()).not.toContain(new URLSearchParams(theirs.answer).get('code'));
});

test("a code that was asked for in another flow is refused, even under this flow's state", async () => {
  const [mine, theirs] = [await returnAs('sara'), await returnAs('mina')];
  const answer = new URLSearchParams(mine.answer);
  answer.set('code', new URLSearchParams(theirs.answer).get('code')!);
  expect(await finish({ ...mine, answer: answer.toString() })).toMatchObject(refusal(403, 'oidc_failed'));
});

test('linking takes the password and the same user at both ends, and an identity has one account', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  expect(await alice.rest('POST', '/api/oidc/link/begin', {})).toMatchObject(refusal(400, 'missing_field'));
  const begun = await bob.api.oidc.beginLink.mutate({ current_password: bob.password });
  for (const answer of [await provider.visit(begun, 'bob'), await returnAs('bob')])
    expect(await alice.rest('POST', '/api/oidc/link', answer)).toMatchObject(refusal(403, 'oidc_failed'));

  await link(alice, 'alice');
  expect((await login('alice')).body.user.id).toBe(alice.id);
  const zip = await unzip((await alice.rest('GET', '/api/export')).bytes);
  expect(JSON.parse(zip['single-sign-on.json'].toString())).toMatchObject({
    issuer: provider.url,
    subject: 'alice',
  });
  expect(await link(bob, 'alice')).toMatchObject(refusal(409, 'oidc_taken'));
  await alice.rest('POST', '/api/oidc/unlink', { current_password: alice.password });
  expect((await login('alice')).body.user.id).not.toBe(alice.id);
});

test('the second step is asked for here too', async () => {
  const [carol] = await world.users('carol');
  await link(carol, 'carol');
  const { secret, recovery_codes } = await turnOnTotp(carol);
  const answer = await returnAs('carol');
  expect(await finish(answer)).toMatchObject(refusal(401, 'code_required'));
  expect(await finish({ ...answer, code: appCode(secret, 9) })).toMatchObject(refusal(401, 'wrong_code'));
  expect((await finish({ ...answer, code: appCode(secret, 1) })).body.user.id).toBe(carol.id);
  expect(await finish({ ...answer, code: recovery_codes[0] })).toMatchObject(refusal(403, 'oidc_failed'));
});

test('the claim makes an admin, and its absence takes back only what it gave', async () => {
  provider.people.chief = { realm: { roles: ['staff', 'chief'] } };
  const { user } = (await login('chief')).body;
  expect(user.role).toBe('admin');
  provider.people.chief = { realm: { roles: ['chiefs'] } };
  expect((await login('chief')).body.user.role).toBe('user');
  expect((await admin.api.admin.actions.query({ limit: 2 })).items).toMatchObject([
    { action: 'oidc_revoke', user_id: user.id },
    { action: 'oidc_grant', user_id: user.id },
  ]);
  await setAdmin(world.parts.db, user.username, true);
  expect((await login('chief')).body.user.role).toBe('admin');
});

test('the last admin keeps the role without the claim, until there is another', async () => {
  const { db } = world.parts;
  provider.people.heir = { realm: { roles: ['chief'] } };
  const { user } = (await login('heir')).body;
  await db.updateTable('users').set({ role: 'user' }).where('id', '!=', user.id).execute();
  provider.people.heir = {};
  expect((await login('heir')).body.user.role).toBe('admin');
  await setAdmin(db, admin.username, true);
  expect((await login('heir')).body.user.role).toBe('user');
});

test('a closed server takes no newcomer unless the operator says so, and a ban holds', async () => {
  const { user } = (await login('early')).body;
  await change({ registration_open: false });
  expect(await login('late')).toMatchObject(refusal(403, 'registration_closed'));
  expect((await login('early')).status).toBe(200);
  expect((await login('late', await addNode({ OIDC_ADMIT_ALL: 'on' }))).status).toBe(200);
  await change({ registration_open: true });

  await admin.api.admin.users.ban.mutate({ user_id: user.id });
  expect(await login('early')).toMatchObject(refusal(403, 'account_banned'));
});

test('an invitation lets one newcomer in through the provider, and into its group', async () => {
  await change({ registration_open: false });
  const group = await admin.api.groups.create.mutate({ title: 'Hikers' });
  const { code } = await admin.api.invitations.create.mutate({ max_uses: 1, group_ids: [group.id] });
  const invited = async (who: string) => finish({ ...(await returnAs(who)), invitation: code });
  const { token } = (await invited('guest')).body;
  expect((await world.connect({ token }).api.chats.list.query()).items).toMatchObject([{ id: group.id }]);
  expect(await invited('uninvited')).toMatchObject(refusal(403, 'invitation_invalid'));
  expect((await invited('guest')).status).toBe(200);
  await change({ registration_open: true });
});

test('an account with no password confirms at the provider, keeps its link, and is forgotten when deleted', async () => {
  const { user, token } = (await login('omid')).body;
  const { api } = world.connect({ token });
  const confirmAs = async (who: string) =>
    api.oidc.confirm.mutate(await provider.visit(await api.oidc.beginConfirm.mutate(), who));
  expect((await api.oidc.beginConfirm.mutate()).url).toMatch(/prompt=login&max_age=/);
  await expect(confirmAs('mina')).rejects.toMatchObject({ reason: 'oidc_other_account' });
  await expect(api.totp.start.mutate()).rejects.toMatchObject({ reason: 'confirmation_required' });
  await confirmAs('omid');
  await api.auth.confirm.mutate({});
  await expect(api.oidc.unlink.mutate()).rejects.toMatchObject({ reason: 'last_way_in' });

  await api.users.delete.mutate({ user_id: user.id });
  expect((await login('omid')).body.user.id).toBeGreaterThan(user.id);
});

test('passwords go off only for an admin who is linked, and come back without a provider', async () => {
  expect(await change({ passwords_enabled: false })).toMatchObject(refusal(409, 'oidc_link_required'));
  await link(admin, 'boss');
  await change({ passwords_enabled: false });

  const { username, password } = admin;
  const body = {
    username,
    password,
    firstname: 'N',
    phone: '09350000001',
    recovery_code: admin.recovery_codes[0],
    credential: { id: 'x', response: {} },
  };
  for (const route of ['login', 'register', 'recover-password', 'passkeys/login'])
    expect(await world.rest('POST', `/api/${route}`, body)).toMatchObject(refusal(403, 'passwords_disabled'));
  expect(await admin.rest('POST', '/api/oidc/unlink', { current_password: password })).toMatchObject(
    refusal(409, 'last_way_in'),
  );
  expect((await login('boss')).body.user.id).toBe(admin.id);

  for (const rescue of [{ PASSWORDS_ENABLED: 'on' }, { OIDC_ISSUER: '', OIDC_CLIENT_ID: '' }])
    expect((await request(await addNode(rescue), 'POST', '/api/login', body)).status).toBe(200);
  await change({ passwords_enabled: true });
});

test('a wrong secret and a provider that is away are told apart, and logged', async () => {
  expect(await login('mina', await addNode({ OIDC_CLIENT_SECRET: 'wrong' }))).toMatchObject(
    refusal(403, 'oidc_failed'),
  );
  expect(world.logs.join()).toContain('invalid_client');
  const answer = await returnAs('mina');
  provider.stop();
  expect(await finish(answer)).toMatchObject(refusal(502, 'oidc_unavailable'));
  expect(await request(await addNode(), 'POST', '/api/oidc/login/begin')).toMatchObject(
    refusal(502, 'oidc_unavailable'),
  );
});

test('half a provider, or one over plain http, stops the start', () => {
  expect(() => loadConfig({ OIDC_ISSUER: 'https://id.example.org' })).toThrow('OIDC_CLIENT_ID');
  expect(() => loadConfig({ OIDC_ISSUER: 'http://id.example.org', OIDC_CLIENT_ID: 'x' })).toThrow('https://');
});
