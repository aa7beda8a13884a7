import { expect, test } from 'vitest';
import { upload } from '../../files/samples.ts';
import { directChat, everyPage, groupChat, refusal, say, sharedWorld } from '../../support/steps.ts';

const world = await sharedWorld();
const [searcher] = await world.users('searcher');

test.each([
  ['Hello, wide World', 'WORLD hel', ['Hel', 'World']],
  ['Café crème', 'cafe CRÈME', ['Café', 'crème']],
  ['\u0643تاب عل\u064a', '\u06a9تاب عل\u06cc', ['\u0643تاب', 'عل\u064a']],
  ['\u06a9تاب عل\u06cc', '\u0643تاب عل\u064a', ['\u06a9تاب', 'عل\u06cc']],
  ['مُحَمَّد آمد', 'محمد', ['مُحَمَّد']],
  ['ســلام', 'سلام', ['ســلام']],
  ['می\u200cروم', 'میروم', ['می\u200cروم']],
  ['می\u200cروم', 'روم', ['روم']],
  ['میروم', 'می\u200cروم', ['میروم']],
  ['سال ۱۴۰۳', '1403', ['۱۴۰۳']],
  ['year 1403', '١٤٠٣', ['1403']],
  ['我今天去北京大学图书馆', '北京', ['北京']],
  ['我今天去北京大学图书馆', '北京大学图书馆', ['北京大学图书馆']],
  ['明日はコーヒーが飲みたい', 'コーヒー', ['コーヒー']],
  ["it's 100% **done** & dusted", "done' & :* (it", ['it', 'done']],
  ['party 🎉', '🎉', ['🎉']],
  ['ok👍🏽thanks', '👍', ['👍🏽']],
  ['love \u2764', '\u2764\ufe0f love', ['love', '\u2764']],
  ['really‼️ 🇮🇷 #️⃣', '‼ 🇮🇷 #️⃣', ['‼️', '🇮🇷', '#️⃣']],
  ['👩🏾‍💻', '👩‍💻', ['👩🏾‍💻']],
  ['🇮🇹🇷🇴', '🇹🇷', null],
  ['party 🎉', 'party 🎂', null],
  ['می\u200cروم', 'می روم', ['می\u200cروم']],
  ['میروم', 'می روم', ['میروم']],
  ['من می روم', 'میروم', ['می روم']],
  ['می روم', 'می\u200cروم', ['می روم']],
  ['کتاب خانه', 'کتابخانه', ['کتاب خانه']],
  ['کتابخانه\u200cها', 'کتاب خانه ها', ['کتابخانه\u200cها']],
  ['گفت و گو', 'گفتوگو', ['گفت و گو']],
  ['جست و جو', 'جستوجو', ['جست و جو']],
  ['کتاب خانه ها', 'کتابخانهها', ['کتاب خانه ها']],
  ['جاء عبد الله', 'عبدالله', ['عبد الله']],
  ['می¬روم', 'میروم', ['می¬روم']],
  ['کتاب\u200fخانه', 'خانه', ['خانه']],
  ['ما هم در', 'مادر', null],
  ['ما، در', 'مادر', null],
  ['در ما', 'مادر', null],
  ['با رانندگی', 'باران', null],
  ['برادر بزرگ', 'رادر', null],
  ['الكتاب', 'كتاب', ['كتاب']],
  ['كتاب', 'الكتاب', ['كتاب']],
  ['وبالكتاب', 'للكتاب', ['كتاب']],
  ['جاء بكتاب', 'الكتاب', ['كتاب']],
  ['قلم وبيت', 'بيت', ['بيت']],
  ['بيت', 'والبيت', ['بيت']],
  ['له', 'الله', null],
  ['Łódź', 'lodz', ['Łódź']],
  ['Lodz, Tromso', 'ŁÓDŹ tromsø', ['Lodz', 'Tromso']],
  ['Đà Nẵng œuvre', 'da nang oeuvre', ['Đà', 'Nẵng', 'œuvre']],
  ['bandstand', 'stand', null],
  ['one two', 'one three', null],
  ['かき', 'がき', null],
  ['anything', '!!!', null],
])('stored %j, searched with %j', async (content, q, marked) => {
  const chat_id = await groupChat(searcher);
  await say(searcher, chat_id, content);
  const { items } = (await searcher.rest('GET', `/api/search?chat_id=${chat_id}&q=${encodeURIComponent(q)}`))
    .body;
  const found = items.map((item) => [
    item.content,
    item.highlights.map(({ start, end }) => item.content.slice(start, end)),
  ]);
  expect(found).toEqual(marked ? [[content, marked]] : []);
});

test("search sees only the caller's chats, and follows edits, deletes and leaving", async () => {
  const [alice, bob, carol] = await world.users('alice', 'bob', 'carol');
  const [direct, group] = [await directChat(alice, bob), await groupChat(alice, carol)];
  const [first, second] = [await say(alice, direct, 'saffron rice'), await say(alice, group, 'saffron tea')];
  const find = async (who, q: string) =>
    (await who.api.search.messages.query({ q })).items.map((item) => item.id);
  expect([await find(alice, 'saff'), await find(bob, 'saff')]).toEqual([[second.id, first.id], [first.id]]);
  expect(await bob.rest('GET', `/api/search?q=tea&chat_id=${group}`)).toMatchObject(
    refusal(404, 'chat_not_found'),
  );
  expect(await bob.rest('GET', '/api/search?q=+')).toMatchObject(refusal(400, 'missing_field', 'q'));

  await alice.api.messages.edit.mutate({ chat_id: direct, message_id: first.id, content: 'dill rice' });
  expect([await find(bob, 'saffron'), await find(bob, 'dill')]).toEqual([[], [first.id]]);
  await alice.api.messages.delete.mutate({ chat_id: direct, message_id: first.id });
  await carol.api.groups.removeMember.mutate({ group_id: group, user_id: carol.id });
  expect([await find(bob, 'dill'), await find(carol, 'tea')]).toEqual([[], []]);

  const attachment_ids = [(await upload(alice, 'Budget_2027.txt', 'x')).body.id];
  const { id } = await alice.api.messages.send.mutate({ chat_id: direct, attachment_ids });
  expect(await find(bob, 'budget')).toEqual([id]);
});

test('a search reaches every one of many chats', async () => {
  const [alice] = await world.users('alice');
  for (let n = 0; n < 10; n++) await say(alice, await groupChat(alice), 'کتاب خانه');
  expect((await alice.api.search.messages.query({ q: 'کتابخانه' })).items).toHaveLength(10);
});

test('pages hold every match once, newest first', async () => {
  const [alice] = await world.users('alice');
  const chats = [await groupChat(alice), await groupChat(alice)];
  for (let n = 0; n < 7; n++) await say(alice, chats[n % 2], `note ${n}`);
  const pages = await everyPage(alice, '/api/search?q=note&limit=3');
  expect(pages.map((page) => page.map((item) => item.content.at(-1)).join(''))).toEqual(['654', '321', '0']);
});
