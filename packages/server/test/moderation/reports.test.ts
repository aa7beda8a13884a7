import { expect, test } from 'vitest';
import { sweep } from '../../src/wiring/sweeps.ts';
import { adminOf, login, outcome, stage } from '../api/stage.ts';
import { upload } from '../files/samples.ts';
import { directChat, groupChat, refusal, say, sharedWorld, texts } from '../support/steps.ts';

const world = await sharedWorld();
const admin = await adminOf(world);

const reportsOf = async ({ id }: { id: number }, status = 'open') =>
  (await admin.rest('GET', `/api/admin/reports?status=${status}`)).body.items.filter(
    (report) => report.user_id === id,
  );
const resolve = (id: number, outcome: string) => admin.rest('PATCH', `/api/admin/reports/${id}`, { outcome });

test('a copy and its file outlive the message, the chat and the account, until the report is old', async () => {
  const [alice, spammer] = await world.users('alice', 'spammer');
  const chat_id = await directChat(spammer, alice);
  const [shown, other] = [
    await upload(spammer, 'offer.txt', 'Pills'),
    await upload(spammer, 'other.txt', 'Private'),
  ];
  await spammer.api.messages.send.mutate({ chat_id, content: 'Unreported', attachment_ids: [other.body.id] });
  const message = await spammer.api.messages.send.mutate({
    chat_id,
    content: 'Buy',
    attachment_ids: [shown.body.id],
  });
  const report = await alice.rest('POST', '/api/reports', {
    chat_id,
    message_id: message.id,
    reason: ' Spam ',
  });
  expect(report.status).toBe(201);
  expect(await admin.rest('GET', other.body.url)).toMatchObject(refusal(404, 'file_not_found'));

  await spammer.api.messages.edit.mutate({ chat_id, message_id: message.id, content: 'Hello' });
  await spammer.api.messages.delete.mutate({ chat_id, message_id: message.id });
  expect((await spammer.rest('GET', shown.body.url)).status).toBe(404);
  await spammer.api.chats.delete.mutate({ chat_id });
  await spammer.api.users.delete.mutate({ user_id: spammer.id });

  const reports = await reportsOf(spammer);
  expect(reports).toMatchObject([
    {
      reason: 'Spam',
      reporter_username: alice.username,
      user: { username: spammer.username, deleted: true },
      message: { content: 'Buy', attachments: [{ name: 'offer.txt' }] },
    },
  ]);
  expect(JSON.stringify(reports)).not.toMatch(/Unreported|\+98/);
  expect((await admin.rest('GET', shown.body.url)).body).toBe('Pills');
  expect((await alice.rest('GET', shown.body.url)).status).toBe(404);

  expect((await resolve(report.body.id, 'delete')).status).toBe(200);
  expect(await reportsOf(spammer, 'resolved')).toMatchObject([{ outcome: 'delete' }]);
  const { db } = world.parts;
  await db
    .updateTable('reports')
    .set({ resolved_at: new Date(0) })
    .where('id', '=', report.body.id)
    .execute();
  await db
    .updateTable('files')
    .set({ created_at: new Date(0) })
    .execute();
  await sweep(world.parts);
  expect(await reportsOf(spammer, 'resolved')).toEqual([]);
  expect(await db.selectFrom('files').select('id').execute()).toEqual([]);
});

test('a ban deletes the message, answers everyone who reported it, and is logged', async () => {
  const [alice, bob, spammer] = await world.users('alice', 'bob', 'spammer');
  const chat_id = await groupChat(alice, bob, spammer);
  await say(spammer, chat_id, 'Hello');
  const target = { chat_id, message_id: (await say(spammer, chat_id, 'Buy')).id };
  const [first, second] = [
    await alice.api.reports.create.mutate(target),
    await bob.api.reports.create.mutate(target),
  ];

  await resolve(first.id, 'ban');

  expect(await texts(bob, chat_id)).toEqual(['Hello']);
  expect(await outcome(login(world, spammer))).toBe('403 account_banned');
  expect(await resolve(second.id, 'dismiss')).toMatchObject(refusal(409, 'report_resolved'));
  const { items } = await admin.api.admin.actions.query();
  expect(items.slice(0, 2)).toMatchObject([{ action: 'ban' }, { action: 'report_ban', user_id: spammer.id }]);
});

test('a person is reported once however often it is sent, and a dismissal does nothing to them', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const send = () => alice.rest('POST', '/api/reports', { user_id: bob.id, reason: 'Rude name' });
  const replies = await Promise.all([send(), send()]);
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 201]);
  const [report, ...others] = await reportsOf(bob);
  expect([report.message, others]).toEqual([null, []]);

  expect(await resolve(report.id, 'delete')).toMatchObject(refusal(400, 'invalid_input', 'outcome'));
  await resolve(report.id, 'dismiss');
  expect(await reportsOf(bob)).toEqual([]);
  expect(await outcome(login(world, bob))).toBe('200 ok');
});

test("only what one can see, and what is someone else's, can be reported", async () => {
  const [alice, bob, outsider] = await world.users('alice', 'bob', 'outsider');
  const chat_id = await directChat(alice, bob);
  const message_id = (await say(alice, chat_id, 'Hi')).id;
  const tried = (person: typeof alice, body: object) => outcome(person.rest('POST', '/api/reports', body));

  expect(await tried(outsider, { chat_id, message_id })).toBe('404 chat_not_found');
  expect(await tried(outsider, { chat_id: await directChat(outsider, bob), message_id })).toBe(
    '404 message_not_found',
  );
  expect(await tried(alice, { chat_id, message_id })).toBe('400 invalid_input');
  expect(await tried(bob, { message_id })).toBe('400 missing_field');
  expect(await tried(bob, { user_id: 1e9 })).toBe('404 user_not_found');
  expect(await tried(bob, { user_id: alice.id, reason: 'x'.repeat(1001) })).toBe('400 too_long');
});

test('reporting has a limit', async () => {
  const limited = await stage({ RATE_LIMITS: 'on', REPORTS_PER_HOUR: 1 });
  const [alice, bob] = await limited.users('alice', 'bob');
  const send = (reason: string) => outcome(alice.rest('POST', '/api/reports', { user_id: bob.id, reason }));
  expect([await send('One'), await send('Two')]).toEqual(['201 ok', '429 rate_limited']);
});
