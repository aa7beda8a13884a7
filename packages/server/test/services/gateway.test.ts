import OpenAI from 'openai';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { outcome } from '../api/stage.ts';
import { asking, KEY, shop } from './shop.ts';

async function collect(parts: AsyncIterable<any>, into: string[] = []) {
  for await (const part of parts)
    into.push(typeof part === 'string' ? part : (part.choices[0].delta.content ?? ''));
  return into.join('');
}

test('the official client works unchanged, streaming or not, and each call is checked and counted', async () => {
  const { upstream, admin, alice, subscription, space, openai } = await shop();
  const client = await openai();
  expect(
    (await client.chat.completions.create({ ...asking('Hi'), temperature: 0.5 })).choices[0].message.content,
  ).toBe('Default heard: Hi');
  expect(upstream.calls[0].body).toEqual({ ...asking('Hi'), temperature: 0.5 });
  expect(
    await collect(await client.chat.completions.create({ ...asking('سلام به همه'), stream: true })),
  ).toBe('Default heard: سلام به همه');
  const { requests_used, usage, sessions } = await alice.client.services.dashboard();
  expect([
    requests_used,
    usage.reduce((sum, hour) => sum + hour.requests, 0),
    usage[0].space_id,
    sessions.length,
  ]).toEqual([2, 2, space.id, 1]);

  for (const body of [{ model: 'small' }, { ...asking('Hi'), Model: 'large' }]) {
    await expect(client.chat.completions.create(body as never)).rejects.toBeInstanceOf(
      OpenAI.BadRequestError,
    );
  }
  await admin.rest('PATCH', `/api/admin/subscriptions/${subscription.id}`, { suspended: true });
  const refused = client.chat.completions.create(asking('Hi'));
  await expect(refused).rejects.toBeInstanceOf(OpenAI.PermissionDeniedError);
  await expect(refused).rejects.toMatchObject({
    code: 'subscription_inactive',
    message: '403 You have no active subscription.',
  });
});

slowTest(
  'a failure before any output is named and not charged; a broken stream is named and charged',
  async () => {
    const { upstream, openai, used } = await shop({}, { GATEWAY_TIMEOUT: 2 });
    const client = await openai();
    const failures = {
      'status 429': [429, 'upstream_busy'],
      'status 400': [400, 'upstream_refused'],
      'status 401': [401, 'upstream_failed'],
      'status 500': [502, 'upstream_failed'],
      'status 307': [502, 'upstream_failed'],
      garbage: [502, 'upstream_failed'],
      silence: [504, 'upstream_timeout'],
    };
    for (const [question, expected] of Object.entries(failures)) {
      const errors = await Promise.all(
        [false, true].map((stream) =>
          client.chat.completions.create({ ...asking(question), stream }).catch((error) => error),
        ),
      );
      for (const error of errors) {
        expect([error.status, error.code], question).toEqual(expected);
        expect(error.message).not.toMatch(new RegExp(`${KEY}|127\\.0`));
        expect(error.headers.get('retry-after')).toBe(error.status === 429 ? '7' : null);
      }
    }
    expect(await used()).toBe(0);
    for (const question of ['break', 'cut']) {
      const heard: string[] = [];
      await expect(
        collect(await client.chat.completions.create({ ...asking(question), stream: true }), heard),
      ).rejects.toMatchObject({ code: 'upstream_failed' });
      expect(heard[0]).toBe('Default');
    }
    upstream.stop();
    await expect(client.chat.completions.create(asking('Hi'))).rejects.toMatchObject({ status: 502 });
    expect(await used()).toBe(2);
  },
);

test('a caller who leaves cancels the upstream call', async () => {
  const { upstream, openai } = await shop();
  const client = await openai();
  for (const [n, body] of [{ ...asking('hold'), stream: true }, asking('silence')].entries()) {
    const leave = new AbortController();
    client.chat.completions
      .create(body, { signal: leave.signal })
      .then(collect)
      .catch(() => undefined);
    await expect.poll(() => upstream.calls[n]?.open).toBe(true);
    leave.abort();
    await expect.poll(() => upstream.calls[n].open).toBe(false);
  }
});

test("an assistant's answer streams, is kept with its context, can be stopped, and leaves no session open", async () => {
  const { upstream, alice, service, space } = await shop({ max_sessions: 1 });
  const ask = (content: string, signal?: AbortSignal) =>
    alice.client.services.ask({ space_id: space.id, service_id: service.id, content, signal });
  const kept = async () =>
    (await alice.api.services.spaces.messages.query({ space_id: space.id })).items.map(
      ({ content, status }) => `${content} (${status})`,
    );
  const long = 'x'.repeat(1000);
  expect(await collect(ask(long))).toBe(`Default heard: ${long}`);
  await expect(collect(ask('status 500'))).rejects.toMatchObject({ reason: 'upstream_failed' });
  await expect(collect(ask('break'))).rejects.toMatchObject({ reason: 'upstream_failed' });
  const stop = new AbortController();
  for await (const part of ask('hold', stop.signal)) if (part === ' hold') stop.abort();
  await expect
    .poll(kept)
    .toEqual([
      'Default heard: hold (stopped)',
      'hold (done)',
      'Default heard: break (failed)',
      'break (done)',
      `Default heard: ${long} (done)`,
      `${long} (done)`,
    ]);
  expect(upstream.calls.at(-1)).toMatchObject({
    open: false,
    body: { messages: ['user', 'assistant', 'user', 'assistant', 'user'].map((role) => ({ role })) },
  });
  expect((await alice.client.services.dashboard()).sessions).toEqual([]);
});

slowTest(
  "a gateway's key is stored encrypted and never returned or sent to a new address; its connection can be checked",
  async () => {
    const { world, upstream, admin, gateway, plan, make } = await shop({}, { GATEWAY_SECRET: 'one' });
    const path = `/api/admin/gateways/${gateway.id}`;
    expect(gateway).toMatchObject({ has_api_key: true, is_default: true, url: upstream.url });
    const stored = await world.parts.db.selectFrom('gateways').selectAll().execute();
    expect(
      JSON.stringify([stored, (await admin.rest('GET', '/api/admin/gateways')).body, world.logs]),
    ).not.toContain(KEY);
    await admin.rest('PATCH', path, { name: 'Renamed', url: upstream.url });
    expect((await admin.rest('POST', `${path}/check`)).body).toEqual({
      models: ['small'],
      missing: ['large'],
    });
    await world.restart(undefined, { GATEWAY_SECRET: 'another' });
    expect((await admin.rest('POST', `${path}/check`)).body.message).toContain('GATEWAY_SECRET');
    expect(
      (await admin.rest('PATCH', path, { url: upstream.url.replace('127.0.0.1', 'localhost') })).body
        .has_api_key,
    ).toBe(false);
    expect((await admin.rest('POST', `${path}/check`)).body.message).toContain('refuses the API key');

    for (const url of ['ftp://localhost', 'http://me:secret@localhost', 'localhost:11434'])
      expect(await outcome(admin.rest('PATCH', path, { url }))).toBe('400 invalid_url');
    await make('gateways', { name: 'New', url: upstream.url, models: 'a, b', is_default: true });
    expect((await admin.rest('GET', '/api/admin/gateways')).body.items).toMatchObject([
      { is_default: false },
      { is_default: true, models: ['a', 'b'] },
    ]);
    expect(await outcome(admin.rest('DELETE', `/api/admin/plans/${plan.id}`))).toBe('409 plan_in_use');
  },
);
