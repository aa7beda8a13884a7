import { expect, test } from 'vitest';
import { directChat, everyPage, groupChat, refusal, say, sharedWorld, texts } from '../../support/steps.ts';

const world = await sharedWorld();

async function pair() {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  const path = `/api/chats/${chat_id}/messages`;
  return { alice, bob, chat_id, path, send: (body: object) => alice.rest('POST', path, body) };
}

test('a message is stored as written, up to 300 characters as a person counts them', async () => {
  const { alice, bob, chat_id, path, send } = await pair();
  const written = [
    'a'.repeat(299) + '👨‍👩‍👧‍👦',
    '@bob سلام test خوبی؟',
    '\u0643تاب عل\u064a\u200c',
    '<img src=x onerror=alert(1)>',
    ` '"\\u0000 $1 {}\n\t`,
    'null',
  ];

  for (const content of written) {
    const sent = await send({ content });
    expect(sent).toMatchObject({ status: 201, body: { content, sender: alice.id, receiver: bob.id } });
    expect((await bob.rest('GET', path)).body.items[0]).toEqual(sent.body);
  }
  for (const [content, reason] of [
    ['a'.repeat(301), 'message_too_long'],
    ['a' + '\u0301'.repeat(9600), 'message_too_long'],
    ['', 'message_blank'],
    [' \n\u200c\u200f', 'message_blank'],
    ['a\0b', 'invalid_text'],
    ['a\ud83d', 'invalid_text'],
  ] as const) {
    expect(await send({ content })).toMatchObject(refusal(400, reason, 'content'));
  }
  expect(await texts(bob, chat_id)).toEqual(written);
});

test('one client_id makes one message: sent twice at once, after a restart and after its deletion', async () => {
  const { alice, bob, chat_id, path, send } = await pair();
  const body = { content: 'once', client_id: 'x'.repeat(64) };

  const replies = await Promise.all([send(body), send(body)]);
  const { id } = replies[0].body;
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 201]);
  await world.restart();
  expect(await send({ ...body, content: 'other' })).toMatchObject({
    status: 200,
    body: { id, content: 'once' },
  });
  await alice.rest('DELETE', `${path}/${id}`);
  expect(await send(body)).toMatchObject({ status: 200, body: { id, deleted: true, content: '' } });

  await say(bob, chat_id, "bob's own", body.client_id);
  expect(await texts(bob, chat_id)).toEqual(["bob's own"]);
  expect(await send({ ...body, client_id: 'x'.repeat(65) })).toMatchObject({
    status: 400,
    body: { field: 'client_id' },
  });
});

test('history pages backwards, jumps to a message and pages forwards', async () => {
  const { alice, chat_id, path } = await pair();
  const sent = [];
  for (let n = 1; n <= 55; n++) sent.push(await say(alice, chat_id, `m${n}`));
  const get = async (query: string) => (await alice.rest('GET', `${path}?${query}`)).body;
  const seqs = (messages: any[]) => messages.map(({ seq }) => seq);

  const chat = (await alice.rest('GET', `/api/chats/${chat_id}`)).body;
  expect(seqs(chat.messages)).toEqual(seqs(sent.slice(5)));
  expect(seqs((await get(`cursor=${chat.next_cursor}`)).items)).toEqual([5, 4, 3, 2, 1]);
  const pages = await everyPage(alice, `${path}?limit=11`);
  expect([pages.length, seqs(pages.flat())]).toEqual([5, seqs(sent).reverse()]);

  const around = await get(`around=${sent[19]!.id}&limit=3`);
  expect(seqs(around.items)).toEqual([21, 20, 19]);
  expect(seqs((await get(`cursor=${around.prev_cursor}&limit=2`)).items)).toEqual([23, 22]);
  expect(seqs((await get(`cursor=${around.next_cursor}&limit=2`)).items)).toEqual([18, 17]);
});

test("only one's own message can be deleted, and changes show its tombstone", async () => {
  const { alice, bob, chat_id, path } = await pair();
  const first = await say(alice, chat_id, 'regret');
  await say(alice, chat_id, 'keep');

  expect(await bob.rest('DELETE', `${path}/${first.id}`)).toMatchObject(refusal(403, 'not_your_message'));
  expect((await alice.rest('DELETE', `${path}/${first.id}`)).body).toEqual({ ok: true });
  expect(await alice.rest('DELETE', `${path}/${first.id}`)).toMatchObject(refusal(404, 'message_not_found'));

  const changes = async (query: string) =>
    (await bob.rest('GET', `/api/chats/${chat_id}/changes?${query}`)).body;
  expect(await texts(bob, chat_id)).toEqual(['keep']);
  expect(await changes('after=0&limit=1')).toMatchObject({
    items: [{ content: 'keep' }],
    seq: 2,
    more: true,
  });
  expect(await changes('after=2')).toMatchObject({
    items: [{ id: first.id, seq: 1, version: 3, content: '', deleted: true }],
    seq: 3,
    more: false,
  });
});

test('a forward names the first author, and outlives the original', async () => {
  const { alice, bob, chat_id, path } = await pair();
  const [carol] = await world.users('carol');
  const group = await groupChat(carol);
  const { id } = await say(alice, chat_id, 'pass it on');
  const forward = (body: object) => bob.rest('POST', `${path}/${id}/forward`, body);

  const { status, body: copy } = await forward({ to_user_id: carol.id, client_id: 'f' });
  expect([status, copy]).toMatchObject([
    201,
    { content: 'pass it on', sender: bob.id, receiver: carol.id, forwarded_from: alice.id },
  ]);
  expect(await forward({ to_user_id: carol.id, client_id: 'f' })).toMatchObject({
    status: 200,
    body: { id: copy.id },
  });
  expect(await forward({})).toMatchObject(refusal(400, 'missing_field'));
  expect(await forward({ to_user_id: 999999 })).toMatchObject(refusal(404, 'user_not_found'));

  await alice.rest('DELETE', `${path}/${id}`);
  expect(await forward({ to_user_id: carol.id })).toMatchObject(refusal(404, 'message_not_found'));
  expect(
    await carol.api.messages.forward.mutate({
      chat_id: copy.chat_id,
      message_id: copy.id,
      to_chat_id: group,
    }),
  ).toMatchObject({
    content: 'pass it on',
    receiver: null,
    forwarded_from: alice.id,
  });
});
