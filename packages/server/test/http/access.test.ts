import { generateKeyPairSync } from 'node:crypto';
import { decodeJwt, SignJWT, UnsecuredJWT } from 'jose';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { refusal, sharedWorld } from '../support/steps.ts';
import { checkReply } from './contract.ts';

const world = await sharedWorld();
const [alice, gone] = await world.users('alice', 'gone');
await gone.rest('POST', '/api/logout');

const { paths } = (await world.rest('GET', '/api/openapi.json')).body;
const guarded = Object.entries<any>(paths).flatMap(([path, methods]) =>
  Object.entries<any>(methods)
    // No scheme at all, or an empty one among them, lets strangers in.
    .filter(([, { security }]) => Object.keys(security[0] ?? {}).length > 0)
    .map(([method, { security }]) => ({
      method: method.toUpperCase(),
      path: `/api${path.replace(/\{\w+\}/g, '1')}`,
      forServices: 'service' in security[0],
    })),
);

const claims = decodeJwt(alice.token);
const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });

test.each([
  ['no token', 'not_signed_in', undefined],
  [
    "another key's token",
    'invalid_token',
    await new SignJWT(claims).setProtectedHeader({ alg: 'ES256' }).sign(privateKey),
  ],
  ['an unsigned token', 'invalid_token', new UnsecuredJWT(claims).encode()],
  [
    'a token for another purpose',
    'invalid_token',
    await world.parts.tokens.sign('other', claims, new Date(Date.now() + 1e6)),
  ],
  [
    'an expired token',
    'token_expired',
    await world.parts.tokens.sign(String(claims.aud), claims, new Date(Date.now() - 1000)),
  ],
  ['a signed-out token', 'session_ended', gone.token],
])('every guarded route refuses %s', async (_name, usual, token) => {
  expect(guarded).toContainEqual({ method: 'GET', path: '/api/chats', forServices: false });
  for (const { method, path, forServices } of guarded) {
    // Whatever its state, a messenger's token is of the wrong kind there.
    const reason = token && forServices ? 'invalid_token' : usual;
    expect(
      await world.rest(method, path, undefined, token ? { authorization: `Bearer ${token}` } : {}),
      `${method} ${path}`,
    ).toMatchObject({
      status: 401,
      body: { code: 'UNAUTHORIZED', reason, detail: 'Unauthorized', redirect: '/login' },
    });
  }
});

slowTest('nonsense in any documented field is never a server error', async () => {
  const [tester] = await world.users('tester');
  await tester.api.groups.create.mutate({ title: 'One' });
  for (const [path, methods] of Object.entries<any>(paths).filter(([path]) => path !== '/logout')) {
    for (const [method, { parameters = [], requestBody }] of Object.entries<any>(methods)) {
      const properties = requestBody?.content['application/json']?.schema.properties ?? {};
      const names = [...Object.keys(properties), ...parameters.map(({ name }: any) => name)];
      for (const value of names.length > 0 ? ['', -1, 1e21, 'é\0', [[]], { a: null }] : []) {
        const fields = Object.fromEntries(names.map((name) => [name, value]));
        const target = `/api${path.replace(/\{\w+\}/g, '1')}`;
        const { status } = await (method === 'get'
          ? tester.rest('GET', `${target}?${new URLSearchParams(fields as any)}`)
          : tester.rest(method.toUpperCase(), target, fields));
        expect(status, `${method} ${path} with ${JSON.stringify(value)}`).toBeLessThan(500);
      }
    }
  }
});

test('cookies change nothing from a page on another origin', async () => {
  const from = (origin: string) =>
    world.rest('POST', '/api/groups', { title: 'T' }, { cookie: `access_token=${alice.token}`, origin });
  expect((await from(world.url)).status).toBe(201);
  expect(await from('http://elsewhere.example')).toMatchObject(refusal(403, 'foreign_origin'));
});

test('a wrong method, route or id gets an error of the one shape', async () => {
  const wrong = await alice.rest('PUT', '/api/chats');
  expect(wrong.body).toEqual({
    code: 'METHOD_NOT_SUPPORTED',
    reason: 'method_not_allowed',
    message: expect.stringContaining('PUT'),
  });
  expect([wrong.status, wrong.headers.get('allow')!.split(', ').sort()]).toEqual([405, ['GET', 'POST']]);
  expect(await alice.rest('GET', '/api/nothing')).toMatchObject(refusal(404, 'route_not_found'));
  for (const id of ['abc', '0', '-1', '1.5', '99999999999999999999', '%E0%A4%A']) {
    expect(await alice.rest('GET', `/api/users/${id}`)).toMatchObject(refusal(400, 'invalid_input'));
  }
  expect((await alice.rest('GET', '/api/chats/')).status).toBe(200);
});

test('the harness catches a reply that breaks the OpenAPI document', async () => {
  const { body } = await alice.rest('GET', '/api/me');
  const check = (status: number, body: object) =>
    checkReply(world.url, 'GET', '/api/users/1', { status, body });
  await expect(check(200, { ...body, password_hash: 'x' })).rejects.toThrow('breaks');
  await expect(check(404, { reason: 'user_not_found' })).rejects.toThrow('breaks');
  await expect(check(201, body)).rejects.toThrow('lacks');
});
