import { expect, test } from 'vitest';
import { directChat, sharedWorld } from '../support/steps.ts';
import { checkReply } from './contract.ts';

const world = await sharedWorld();
const { paths } = (await world.rest('GET', '/api/openapi.json')).body;

const listed = (operation: any, status: number) =>
  operation.responses[status]?.content['application/json'].schema.properties.reason.enum;

test('a route lists its own reasons, and only the general ones that apply to it', () => {
  const pin = paths['/chats/{chat_id}/messages/{message_id}/pin'].put;
  expect(listed(pin, 404)).toEqual(['chat_not_found', 'message_not_found']);
  expect(listed(pin, 403)).toEqual(expect.arrayContaining(['foreign_origin', 'too_many_pins']));
  expect(listed(paths['/admin/load'].get, 403)).toEqual(['server_admin_required', 'totp_required']);
  expect(listed(paths['/files'].post, 413)).toContain('storage_quota_spent');
  expect(Object.keys(paths['/info'].get.responses)).toEqual(['200', '429', 'default']);
});

test('a reply with a reason that its route does not list fails the test that got it', async () => {
  const refusedWith = (reason: string) =>
    checkReply(world.url, 'GET', '/api/chats/1', {
      status: 404,
      body: { code: 'NOT_FOUND', reason, message: 'No.' },
    });
  await refusedWith('chat_not_found');
  await expect(refusedWith('plan_not_found')).rejects.toThrow('404 plan_not_found');
});

test('a body is required only where a call without one is refused', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat = await directChat(alice, bob);
  expect(paths['/chats/{chat_id}/typing'].post.requestBody.required).toBe(false);
  expect((await alice.rest('POST', `/api/chats/${chat}/typing`)).status).toBe(200);
  expect(paths['/chats/{chat_id}'].patch.requestBody.required).toBe(true);
  expect((await alice.rest('PATCH', `/api/chats/${chat}`)).body.reason).toBe('missing_field');
});
