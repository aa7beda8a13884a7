import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { bearer, outcome } from '../api/stage.ts';
import { asking, CREATE_SPACE, DASHBOARD, shop } from './shop.ts';
import { replying } from './upstream.ts';

const MIB = 1024 * 1024;

test("every session's gateway link takes its token", async () => {
  const { openai, used } = await shop({ max_sessions: 10 });
  for (const audience of ['internal', 'external']) {
    const reply = await (await openai({ audience })).chat.completions.create(asking('Hi'));
    expect(reply.choices[0].message.content).toBe('Default heard: Hi');
    for (const service_id of [DASHBOARD, CREATE_SPACE]) {
      const client = await openai({ audience, service_id });
      expect((await client.models.list()).data).toEqual([]);
      await expect(client.chat.completions.create(asking('Hi'))).rejects.toMatchObject({ status: 403 });
    }
  }
  expect(await used()).toBe(2);
});

test('one model is looked up by its id, which may hold slashes, at no charge', async () => {
  const { world, admin, gateway, make, openai, used } = await shop();
  const model = 'meta/llama-3.2:1b';
  await admin.rest('PATCH', `/api/admin/gateways/${gateway.id}`, { models: [model, 'small'] });
  const client = await openai({
    service_id: (await make('services', { name: 'L', model, abstract: '' })).id,
  });
  const [listed] = (await client.models.list()).data;
  expect(await client.models.retrieve(model)).toEqual({ ...listed, id: model });
  const unescaped = await world.rest('GET', `/gateway/v1/models/${model}`, undefined, bearer(client.apiKey));
  expect(unescaped.body).toEqual(listed);
  await expect(client.models.retrieve('small')).rejects.toMatchObject({
    status: 404,
    code: 'model_not_found',
  });
  expect(await used()).toBe(0);
});

test('a request may hold 20 MiB, and a node takes only so many large ones at once', async () => {
  const { world, upstream, openai, used } = await shop();
  const client = await openai();
  upstream.script(replying({ choices: [{ message: { content: 'A cat.' }, finish_reason: 'stop' }] }));
  const show = (bytes: number) => {
    const image_url = { url: `data:image/png;base64,${'A'.repeat(bytes)}` };
    const messages = [{ role: 'user' as const, content: [{ type: 'image_url' as const, image_url }] }];
    return client.chat.completions.create({ model: 'small', messages });
  };
  await show(20 * MIB - 1000);
  expect(upstream.calls[0].body.messages[0].content[0].image_url.url.length).toBeGreaterThan(19 * MIB);
  await expect(show(20 * MIB)).rejects.toMatchObject({
    status: 413,
    message: expect.stringContaining('20 MiB'),
  });
  expect(await used()).toBe(1);

  const statuses: unknown[] = [];
  const announce = (token: string) => {
    const headers = { ...bearer(token), 'content-length': 20 * MIB };
    const upload = request(`${world.url}/gateway/v1/responses`, { method: 'POST', headers });
    upload.on('response', ({ statusCode }) => statuses.push(statusCode)).on('error', () => undefined);
    upload.flushHeaders();
    onTestFinished(() => void upload.destroy());
    return upload;
  };
  announce('wrong');
  await expect.poll(() => statuses).toEqual([401]);
  const uploads = Array.from({ length: 6 }, () => announce(client.apiKey));
  await expect.poll(() => statuses).toEqual([401, 503]);
  await show(100);
  for (const upload of uploads) upload.destroy();
  await expect.poll(() => show(3 * MIB).then(Boolean, () => false)).toBe(true);
});

test('a suspension closes the spaces; after an expiry they can be read and deleted', async () => {
  const { admin, alice, subscription, space } = await shop();
  const change = (changes: object) =>
    admin.rest('PATCH', `/api/admin/subscriptions/${subscription.id}`, changes);
  const attempts = async () => [
    await outcome(alice.rest('GET', `/api/spaces/${space.id}/messages`)),
    await outcome(alice.rest('PATCH', `/api/spaces/${space.id}`, { name: 'New' })),
    await outcome(alice.rest('DELETE', `/api/spaces/${space.id}`)),
  ];
  await change({ suspended: true });
  expect(await attempts()).toEqual(Array(3).fill('403 subscription_inactive'));
  await change({ suspended: false, ends_at: new Date(Date.now() - 1000) });
  expect(await attempts()).toEqual(['200 ok', '403 subscription_inactive', '200 ok']);
});
