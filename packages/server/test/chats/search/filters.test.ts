import { expect, test } from 'vitest';
import { stage } from '../../api/stage.ts';
import { picture, upload, wave } from '../../files/samples.ts';
import { directChat, everyPage, groupChat, refusal, say, sharedWorld } from '../../support/steps.ts';

const world = await sharedWorld();

const contents = async (who, query: string) =>
  (await everyPage(who, `/api/search?limit=2&${query}`)).flat().map((item) => item.content);

test('kind, sender and date filter with words and without, page by page', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const [chat_id, other] = [await directChat(alice, bob), await groupChat(alice)];
  const attach = async (content: string, name: string, bytes, query = '', to = chat_id) => {
    const attachment_ids = [(await upload(alice, name, bytes, query)).body.id];
    return alice.api.messages.send.mutate({ chat_id: to, content, attachment_ids });
  };
  const png = await picture().png().toBuffer();
  const first = await attach('old photo', 'a.png', png);
  await attach('photo elsewhere', 'a.png', png, '', other);
  await attach('new photo', 'a.png', png);
  await attach('paper', 'a.txt', 'text');
  await attach('note', 'a.wav', wave(), '?duration=1');
  await attach('song', 'a.wav', wave());
  await say(bob, chat_id, 'see [this](https://example.org/tea)');
  await say(bob, chat_id, '`example.org` is no photo');
  const then = { created_at: new Date('2020-03-25T10:00Z') };
  await world.parts.db.updateTable('messages').set(then).where('id', '=', first.id).execute();

  for (const [query, found] of Object.entries({
    'kind=media': ['new photo', 'photo elsewhere', 'old photo'],
    [`kind=PHOTO&chat_id=${chat_id}`]: ['new photo', 'old photo'],
    'kind=video': [],
    'kind=file': ['paper'],
    'kind=voice': ['note'],
    'kind=audio': ['song'],
    'kind=link': ['see [this](https://example.org/tea)'],
    'q=tea': ['see [this](https://example.org/tea)'],
    [`q=photo&sender=${bob.id}`]: ['`example.org` is no photo'],
    'q=photo&kind=photo&since=2020-03-26': ['new photo', 'photo elsewhere'],
    'since=2020-03-25T10:00Z&before=2020-03-26': ['old photo'],
    'before=2020-03-25T10:00Z': [],
    [`sender=${alice.id}`]: ['song', 'note', 'paper', 'new photo', 'photo elsewhere', 'old photo'],
  }))
    expect(await contents(alice, query), query).toEqual(found);

  expect(await contents(bob, 'kind=photo')).toEqual(['new photo', 'old photo']);
  await bob.rest('DELETE', `/api/chats/${chat_id}?for=me`);
  expect(await contents(bob, 'kind=photo')).toEqual([]);
  expect(await bob.rest('GET', '/api/search?kind=gif')).toMatchObject(refusal(400, 'invalid_input', 'kind'));
});

test('the match is marked in the visible text and in the names of files', async () => {
  const [alice] = await world.users('alice');
  const attachment_ids = [(await upload(alice, 'My unrest.txt', 'x')).body.id];
  await alice.api.messages.send.mutate({
    chat_id: await groupChat(alice),
    content: '**so** unrest',
    attachment_ids,
  });
  expect((await alice.api.search.messages.query({ q: 'unrest' })).items).toMatchObject([
    {
      highlights: [{ start: 7, end: 13 }],
      text_highlights: [{ start: 3, end: 9 }],
      name_highlights: [[{ start: 3, end: 9 }]],
    },
  ]);
});

test('messages with the first index are found as before, until a job has indexed them all again', async () => {
  const own = await stage();
  const [alice] = await own.users('alice');
  const chat_id = await groupChat(alice);
  const { id } = await say(alice, chat_id, 'Łódź 🎉');
  await own.parts.pool.query(`
    update messages set words = '${chat_id}.łodz' where id = ${id};
    insert into messages (chat_id, seq, version, sender, content, created_at)
    select ${chat_id}, n, n, ${alice.id}, 'filler', now() from generate_series(100, 1200) n;
    insert into jobs (kind, key, payload, run_at)
    select 'index_old_messages', 'all', jsonb_build_object('up_to', max(id)), '2999-01-01' from messages`);
  const find = async (q: string) =>
    (await alice.api.search.messages.query({ q })).items.map((item) => item.id);
  expect([await find('Łódź'), await find('łódź 🎉'), await find('🎉')]).toEqual([[id], [id], []]);

  await own.parts.db
    .updateTable('jobs')
    .set({ run_at: new Date(0) })
    .execute();
  await own.restart();
  await expect.poll(() => own.parts.db.selectFrom('jobs').select('kind').execute()).toEqual([]);
  expect([await find('lodz'), await find('🎉'), await find('łódź 🎂')]).toEqual([[id], [id], []]);
});
