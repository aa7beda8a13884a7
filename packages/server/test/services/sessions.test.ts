import { createRemoteJWKSet, jwtVerify } from 'jose';
import { expect, onTestFinished, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { bearer, outcome, stopClock } from '../api/stage.ts';
import { request } from '../support/harness.ts';
import { asking, CREATE_SPACE, DASHBOARD, shop } from './shop.ts';
import { startUpstream } from './upstream.ts';

const tally = (outcomes: string[]) =>
  Object.fromEntries(outcomes.map((one) => [one, outcomes.filter((other) => other === one).length]));

test('the checks come in order, each with its reason, and the dashboard passes them all', async () => {
  const { world, admin, plan, space, make, subscribe, open } = await shop();
  const bob = await world.user('bob');
  const setPlan = (changes: object) => admin.rest('PATCH', `/api/admin/plans/${plan.id}`, changes);
  const attempt = async (fields: object) => {
    expect(await outcome(open({ service_id: DASHBOARD }, bob))).toBe('201 ok');
    return outcome(open({ space_id: undefined, ...fields }, bob));
  };
  await setPlan({ max_requests: 0, max_spaces: 0, max_sessions: 0 });
  expect(await outcome(open({}, world))).toBe('401 not_signed_in');
  expect(await attempt({})).toBe('403 subscription_inactive');
  const { id } = await subscribe(bob);
  await admin.rest('PATCH', `/api/admin/subscriptions/${id}`, { suspended: true });
  expect(await attempt({ service_id: CREATE_SPACE })).toBe('403 subscription_inactive');
  await subscribe(bob);
  expect(await attempt({})).toBe('403 request_quota_spent');
  expect(await attempt({ service_id: CREATE_SPACE })).toBe('403 space_quota_spent');
  await setPlan({ max_requests: 1, max_spaces: 1, max_sessions: 1 });
  const { id: space_id } = await bob.client.services.createSpace('His');
  await setPlan({ max_sessions: 0 });
  expect(await attempt({})).toBe('400 space_required');
  expect(await attempt({ space_id: space.id })).toBe('404 space_not_found');
  expect(await attempt({ space_id })).toBe('403 session_limit_reached');
  await setPlan({ max_sessions: 1 });
  expect(
    await attempt({
      space_id,
      service_id: (await make('services', { name: 'X', model: 'unserved', abstract: '' })).id,
    }),
  ).toBe('404 gateway_not_found');
  expect((await open({ space_id }, bob)).body).toMatchObject({
    audience: 'internal',
    gateway_url: `${world.url}/gateway/internal/v1`,
    services: [{ abstract: 'Answers questions.' }],
    space: { name: 'His' },
  });
});

test("an ordinary user has the default gateway; an organization's come first for its members", async () => {
  const { admin, alice, make, open, openai } = await shop();
  const theirs = await startUpstream('Private');
  onTestFinished(theirs.stop);
  const { id: organization_id } = await make('organizations', { name: 'Lab' });
  await make('gateways', { name: 'Lab', url: theirs.url, models: ['small', 'secret'], organization_id });
  const secret = await make('services', { name: 'Secret', model: 'secret', abstract: '' });
  const client = await openai();
  const answerer = async () =>
    (await client.chat.completions.create(asking('Who?'))).choices[0].message.content;
  const available = async () =>
    (await alice.rest('GET', '/api/services')).body.items.map((service) => service.available);

  expect([await answerer(), await outcome(open({ service_id: secret.id })), await available()]).toEqual([
    'Default heard: Who?',
    '404 gateway_not_found',
    [true, true, true, false],
  ]);
  await admin.rest('PUT', `/api/admin/organizations/${organization_id}/members/${alice.id}`);
  expect([await answerer(), await outcome(open({ service_id: secret.id })), await available()]).toEqual([
    'Private heard: Who?',
    '201 ok',
    [true, true, true, true],
  ]);
  await admin.rest('DELETE', `/api/admin/organizations/${organization_id}/members/${alice.id}`);
  expect(await answerer()).toBe('Default heard: Who?');
});

test('each token works in its own place only, and an external one verifies through the JWKS', async () => {
  const { world, alice, open } = await shop();
  const token = async (fields: object) => (await open(fields)).body.token;
  const tokens = {
    messenger: alice.token,
    internal: await token({}),
    external: await token({ audience: 'external' }),
    dashboard: await token({ service_id: DASHBOARD }),
    create_space: await token({ service_id: CREATE_SPACE }),
  };
  const places = [
    ['messenger', 'GET', '/api/me'],
    ['internal', 'POST', '/api/assistant/messages', { content: 'Hi' }],
    ['external', 'POST', '/gateway/v1/chat/completions', asking('Hi')],
    ['external', 'GET', '/gateway/v1/models'],
    ['internal', 'POST', '/gateway/internal/v1/chat/completions', asking('Hi')],
    ['dashboard', 'GET', '/api/dashboard'],
    ['create_space', 'POST', '/api/spaces', { name: 'Two' }],
  ] as const;
  for (const [right, method, path, body] of places) {
    for (const [kind, value] of Object.entries(tokens)) {
      const { status } = await world.rest(method, path, body, bearer(value));
      expect(kind === right ? [200, 201] : [401, 403], `${kind} at ${path}`).toContain(status);
    }
  }
  expect(
    await outcome(world.rest('POST', '/api/spaces', { name: 'Three' }, bearer(tokens.create_space))),
  ).toBe('401 service_session_ended');
  const keys = createRemoteJWKSet(new URL(`${world.url}/.well-known/jwks.json`));
  expect(
    (await jwtVerify(tokens.external, keys, { issuer: 'payam', audience: 'external' })).payload.sub,
  ).toBe(String(alice.id));
});

test('a model session takes more model services and keeps its token; the others hold one', async () => {
  const { alice, service, make, open, openai } = await shop();
  const large = await make('services', { name: 'Large', model: 'large', abstract: '' });
  const client = await openai();
  const add = (id: number, service_id: number) =>
    alice.rest('PATCH', `/api/service-sessions/${id}`, { service_id });
  await expect(client.chat.completions.create(asking('Hi', 'large'))).rejects.toMatchObject({
    status: 403,
    code: 'service_not_in_session',
  });
  await add(client.session.id, large.id);
  const { token, ...session } = client.session;
  expect((await add(client.session.id, large.id)).body).toEqual({ ...session, services: [service, large] });
  expect(client.apiKey).toBe(token);
  expect((await client.models.list()).data.map((model) => model.id)).toEqual(['small', 'large']);
  expect(await outcome(add(client.session.id, DASHBOARD))).toBe('409 session_is_single_service');
  for (const service_id of [DASHBOARD, CREATE_SPACE]) {
    expect(await outcome(add((await open({ service_id })).body.id, large.id))).toBe(
      '409 session_is_single_service',
    );
  }
});

test('a session ends at its date, capped by plan and subscription, or when revoked, banned or deleted', async () => {
  const pass = stopClock();
  const { world, admin, alice, subscribe, open, openai } = await shop();
  const life = async (seconds?: number) => {
    const { body } = await open({ expires_at: seconds && new Date(Date.now() + seconds * 1000) });
    await alice.rest('DELETE', `/api/service-sessions/${body.id}`);
    return (Date.parse(body.expires_at) - Date.now()) / 1000;
  };
  expect([await life(), await life(60), await life(9999)]).toEqual([1800, 60, 1800]);
  for (const expires_at of ['2001-01-01', '2100-02-30', 'soon'])
    expect(await outcome(open({ expires_at }))).toBe('400 invalid_input');
  const [lasting, revoked] = [await openai(), await openai()];
  await alice.rest('DELETE', `/api/service-sessions/${revoked.session.id}`);
  await expect(revoked.models.list()).rejects.toMatchObject({ status: 401, code: 'service_session_ended' });
  pass(1799);
  await lasting.models.list();
  pass(1);
  await expect(lasting.models.list()).rejects.toMatchObject({ status: 401, code: 'token_expired' });
  await subscribe(alice, 100);
  expect(await life()).toBe(100);

  const last = await openai();
  await admin.rest('PUT', `/api/admin/users/${alice.id}/ban`);
  await expect(last.models.list()).rejects.toMatchObject({ status: 401 });
  await admin.rest('DELETE', `/api/admin/users/${alice.id}/ban`);
  await alice.client.login(alice);
  await alice.api.users.delete.mutate({ user_id: alice.id });
  for (const table of ['spaces', 'service_sessions'] as const)
    expect(await world.parts.db.selectFrom(table).selectAll().execute()).toEqual([]);
});

slowTest(
  'fifty parallel calls over two nodes let exactly ten through: requests, spaces and sessions',
  async () => {
    const { world, upstream, admin, alice, plan, service, space, open, openai, used } = await shop({
      max_spaces: 11,
      max_sessions: 60,
    });
    const nodes = [world.url, (await world.addNode()).url];
    const fifty = async (path: string, body: object, token: (n: number) => string) =>
      tally(
        await Promise.all(
          Array.from({ length: 50 }, (_, n) =>
            outcome(request(nodes[n % 2], 'POST', path, body, bearer(token(n)))),
          ),
        ),
      );

    const makers = await Promise.all(
      Array.from({ length: 50 }, async () => (await open({ service_id: CREATE_SPACE })).body),
    );
    expect(await fifty('/api/spaces', { name: 'S' }, (n) => makers[n].token)).toEqual({
      '201 ok': 10,
      '403 space_quota_spent': 40,
    });
    const { apiKey } = await openai();
    await admin.rest('PATCH', `/api/admin/plans/${plan.id}`, { max_sessions: 51 });
    expect(
      await fifty('/api/service-sessions', { service_id: service.id, space_id: space.id }, () => alice.token),
    ).toEqual({ '201 ok': 10, '403 session_limit_reached': 40 });
    expect(await fifty('/gateway/v1/chat/completions', asking('Hi'), () => apiKey)).toEqual({
      '200 ok': 10,
      '403 request_quota_spent': 40,
    });
    expect([await used(), upstream.calls.length]).toEqual([10, 10]);
  },
);
