import { expect, onTestFinished, test } from 'vitest';
import { adminOf, outcome, stage } from '../api/stage.ts';
import type { Person } from '../support/harness.ts';
import { startUpstream } from './upstream.ts';

test('one call connects a model for those it names, and a wrong key stores nothing', async () => {
  const [world, upstream] = await Promise.all([stage(), startUpstream('Model', 'sk-right')]);
  onTestFinished(upstream.stop);
  const [admin, alice] = [await adminOf(world), await world.user('alice')];
  const connect = (fields: object) =>
    admin.rest('POST', '/api/admin/assistant', {
      url: upstream.url,
      api_key: 'sk-right',
      model: 'small',
      ...fields,
    });
  const mayUse = async ({ api }: Person) =>
    (await api.services.list.query()).items.some(({ model, available }) => model && available);
  const gateways = async () => (await admin.api.services.admin.gateways.list.query()).items;

  expect(await outcome(connect({ audience: 'everyone', api_key: 'sk-wrong' }))).toBe('502 upstream_failed');
  expect(await gateways()).toEqual([]);
  await connect({ audience: 'admins' });
  expect([await mayUse(admin), await mayUse(alice)]).toEqual([true, false]);
  await connect({ audience: 'chosen', user_ids: [alice.id] });
  expect([await mayUse(admin), await mayUse(alice)]).toEqual([false, true]);
  const { body: service } = await connect({ audience: 'everyone' });
  expect(await gateways()).toHaveLength(1);

  const { services } = (await world.user('later')).client;
  const { spaces } = await services.dashboard();
  for await (const part of services.ask({ space_id: spaces[0]!.id, service_id: service.id, content: 'Why?' }))
    void part;
  expect(upstream.calls.at(-1)!.body.messages.at(-1).content).toBe('Why?');
});
