import { expect, test } from 'vitest';
import { adminOf, outcome, stage } from '../api/stage.ts';

test('a change reaches the sends of another node, is logged, and outlasts a restart', async () => {
  const world = await stage();
  const admin = await adminOf(world);
  const elsewhere = world.connect({ url: (await world.addNode()).url, token: admin.token });
  const chat = await admin.api.groups.create.mutate({ title: 'Notes' });
  const sendLong = () => elsewhere.api.messages.send.mutate({ chat_id: chat.id, content: 'x'.repeat(301) });
  await expect(sendLong()).rejects.toMatchObject({ reason: 'message_too_long' });

  await Promise.all([
    admin.rest('PATCH', '/api/admin/settings', 'message_max_length=۴۰۹۶'),
    admin.rest('PATCH', '/api/admin/settings', { name: ' Book\nclub ', phone_region: 'de' }),
  ]);
  await expect.poll(sendLong).toBeTruthy();
  const { items } = await admin.api.admin.actions.query();
  expect(items.map((item) => item.detail)).toContain('message_max_length: 4096');

  await world.restart();
  expect((await world.rest('GET', '/api/info')).body).toMatchObject({
    name: 'Book club',
    phone_region: 'DE',
    message_max_length: 4096,
  });
});

test('the environment wins while it is set, and bad values are refused', async () => {
  const world = await stage();
  const admin = await adminOf(world);
  const change = (changes: object) => outcome(admin.rest('PATCH', '/api/admin/settings', changes));
  await change({ message_max_length: 1000 });

  await world.restart(undefined, { MESSAGE_MAX_LENGTH: 300 });
  const { body: shown } = await admin.rest('GET', '/api/admin/settings');
  expect(shown).toMatchObject({
    message_max_length: 300,
    locked: { message_max_length: 'MESSAGE_MAX_LENGTH' },
  });
  expect(await change({ message_max_length: 2000 })).toBe('409 setting_locked');
  expect(await change(shown)).toBe('200 ok');
  expect(await change({})).toBe('400 missing_field');
  expect(await change({ name: ' ' })).toBe('400 missing_field');
  expect(await change({ phone_region: 'XX' })).toBe('400 invalid_input');
  expect(await change({ retention: 0 })).toBe('400 invalid_input');

  await world.restart();
  expect(await admin.api.admin.settings.query()).toMatchObject({ message_max_length: 1000 });
});
