import { expect, onTestFinished, test } from 'vitest';
import { slowTest } from '../../../../../test/support/slow.ts';
import { upload } from '../../files/samples.ts';
import { startWorld, type Person, type World } from '../../support/harness.ts';
import { directChat, groupChat, refusal, say, sharedWorld, texts } from '../../support/steps.ts';

const world = await sharedWorld();
const SOON = { timeout: 15_000 };

const setTimer = (who: Person, chat_id: number, auto_delete: unknown) =>
  who.rest('PATCH', `/api/chats/${chat_id}`, { auto_delete });
const row = ({ parts }: World, id: number) =>
  parts.db
    .selectFrom('messages')
    .select(['deleted', 'content', 'words'])
    .where('id', '=', id)
    .executeTakeFirst();
const EMPTIED = { deleted: true, content: '', words: null };

async function sendFile(who: Person, chat_id: number) {
  const { body: file } = await upload(who, 'plan.txt', 'plain words');
  return {
    file,
    message: await who.api.messages.send.mutate({ chat_id, content: 'secret', attachment_ids: [file.id] }),
  };
}

test('messages sent under a timer go with their files and words, and the others stay', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  await say(alice, chat_id, 'before');
  expect((await setTimer(bob, chat_id, 3600)).body.auto_delete).toBe(3600);
  await say(alice, chat_id, 'later');
  await setTimer(bob, chat_id, 1);
  const { file, message } = await sendFile(alice, chat_id);
  await setTimer(bob, chat_id, null);
  await say(alice, chat_id, 'after');
  expect(message.expires_at).toEqual(new Date(message.created_at.getTime() + 1000));

  await expect.poll(() => row(world, message.id), SOON).toEqual(EMPTIED);
  await expect.poll(async () => (await alice.rest('GET', file.url)).status, SOON).toBe(404);
  expect(await texts(bob, chat_id)).toEqual(['before', 'later', 'after']);
  const { items, chat } = await bob.api.sync.changes.query({ chat_id });
  expect(items.flatMap(({ system, content }) => (system ? content : []))).toEqual([
    'Auto-delete: 3600 s',
    'Auto-delete: 1 s',
    'Auto-delete: off',
  ]);
  expect(chat.unread_count).toBe(3);
});

test('in a group only admins set it, and not someone who is blocked', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const [group_id, chat_id] = [await groupChat(alice, bob), await directChat(alice, bob)];
  await alice.api.blocks.add.mutate({ user_id: bob.id });

  expect(await setTimer(bob, group_id, 60)).toMatchObject(refusal(403, 'admin_required'));
  expect(await setTimer(bob, chat_id, 60)).toMatchObject(refusal(403, 'blocked'));
  for (const wrong of [0, -1, 1.5, 1e12])
    expect(await setTimer(alice, group_id, wrong)).toMatchObject(
      refusal(400, 'invalid_input', 'auto_delete'),
    );
});

test('a message that a crash left past its time is shown nowhere, and goes at the next start', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  const { file, message } = await sendFile(alice, chat_id);
  await alice.api.pins.add.mutate({ chat_id, message_id: message.id });
  const expires_at = new Date(Date.now() - 1000);
  await world.parts.db.updateTable('messages').set({ expires_at }).where('id', '=', message.id).execute();

  const paths = ['', '/messages', '/pins', '/changes', `/messages/batch?ids=${message.id}`];
  for (const path of [
    ...paths.map((end) => `chats/${chat_id}${end}`),
    'chats',
    'search?q=secret',
    `search?sender=${alice.id}`,
  ]) {
    const { status, body } = await bob.rest('GET', `/api/${path}`);
    expect([status, JSON.stringify(body)], path).toEqual([200, expect.not.stringContaining('secret')]);
  }
  expect((await bob.rest('GET', file.url)).status).toBe(404);
  expect(
    await bob.rest('POST', `/api/chats/${chat_id}/messages/${message.id}/forward`, { to_user_id: bob.id }),
  ).toMatchObject(refusal(404, 'message_not_found'));

  await world.restart();
  await expect.poll(() => row(world, message.id), SOON).toEqual(EMPTIED);
});

slowTest("the server's retention takes what is old already, and then each message in its turn", async () => {
  const own = await startWorld();
  onTestFinished(() => own.stop());
  await own.addNode();
  const [alice, admin] = await own.users('alice', 'admin');
  const { db } = own.parts;
  await db.updateTable('users').set({ role: 'admin' }).where('id', '=', admin.id).execute();
  const chat_id = await directChat(alice, admin);
  const { file, message } = await sendFile(alice, chat_id);
  await db
    .updateTable('messages')
    .set({ created_at: new Date(Date.now() - 2 * 86_400_000) })
    .execute();
  const young = await say(alice, chat_id, 'young');

  await admin.api.admin.updateSettings.mutate({ retention: 86_400 });
  await expect.poll(() => row(own, message.id), SOON).toEqual(EMPTIED);
  await expect.poll(async () => (await alice.rest('GET', file.url)).status, SOON).toBe(404);
  expect(await texts(alice, chat_id)).toEqual(['young']);

  await admin.api.admin.updateSettings.mutate({ retention: 1 });
  await expect.poll(() => row(own, young.id), SOON).toEqual(EMPTIED);
  const last = await say(alice, chat_id, 'last');
  await expect.poll(() => row(own, last.id), SOON).toEqual(EMPTIED);
});
