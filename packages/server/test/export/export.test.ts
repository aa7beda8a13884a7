import { randomBytes } from 'node:crypto';
import { readdirSync, readlinkSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { chatPage, filePath } from '../../src/export/paths.ts';
import { bearer, stage } from '../api/stage.ts';
import { upload } from '../files/samples.ts';
import { AWKWARD, livedIn } from '../support/lived-in.ts';
import { directChat, groupChat, refusal, say } from '../support/steps.ts';
import { unzip } from '../support/unzip.ts';

const unpack = async (reply: Promise<Response>) => unzip(Buffer.from(await (await reply).arrayBuffer()));
const json = (bytes?: Buffer) => JSON.parse(String(bytes));

test("an export holds the user's profile, contacts, chats and files, and nothing that they may not see", async () => {
  const { alice, bob, admin, chat_id, group_id, withFiles } = await livedIn();
  const hidden = await upload(bob, 'hidden.txt', 'Between us');
  await bob.api.messages.send.mutate({
    chat_id: await directChat(bob, admin),
    content: 'Between us',
    attachment_ids: [hidden.body.id],
  });

  const zip = await unpack(alice.client.exportData({ language: 'fa', time_zone: 'Asia/Tehran' }));
  expect(json(zip['profile.json'])).toEqual((await alice.rest('GET', '/api/me')).body);
  expect(json(zip['contacts.json'])).toEqual(
    (await alice.rest('GET', `/api/users/${alice.id}/contacts`)).body.items,
  );
  expect(json(zip['chats.json'])).toEqual((await alice.rest('GET', '/api/chats')).body.items);
  for (const id of [chat_id, group_id]) {
    expect(json(zip[`chats/${id}/messages.json`])).toMatchObject(
      (await alice.rest('GET', `/api/chats/${id}/messages`)).body.items.reverse(),
    );
  }
  const messages = json(zip[`chats/${chat_id}/messages.json`]);
  expect(messages[0].content).toBe(AWKWARD);
  for (const [n, { url }] of withFiles.attachments.entries()) {
    expect(zip[messages[1].attachments[n].path]).toEqual((await alice.rest('GET', url)).bytes);
  }
  expect(json(zip['assistant.json']).map(({ content }) => content)).toEqual(['Why?', 'Default heard: Why?']);
  expect(Buffer.concat(Object.values(zip)).toString()).not.toMatch(
    /Between us|Regretted|argon2|anonymous secret/,
  );

  expect(String(zip['index.html'])).toMatch(/lang="fa" dir="rtl"[^]*Bob &lt;i&gt;/);
  expect(String(zip[`chats/${chat_id}/messages.html`])).toContain('&lt;b&gt;&amp;amp; می‌خواهم');
  const targets = Object.entries(zip)
    .filter(([name]) => name.endsWith('.html'))
    .flatMap(([name, page]) =>
      [...String(page).matchAll(/(?:href|src)="([^#].*?)"/g)].map(([, to]) =>
        posix.join(name, '..', decodeURIComponent(to!)),
      ),
    );
  expect(Object.keys(zip)).toEqual(expect.arrayContaining(targets));
  expect(await alice.api.export.summary.query()).toMatchObject({ chats: 2, files: 3 });
});

test('a long chat comes whole and in order, a thousand messages to a page', async () => {
  const world = await stage();
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  const texts = Array.from({ length: 2000 }, (_, n) => `Line ${n}`);
  const draft = {
    chat_id,
    sender: bob.id,
    client_id: null,
    reply_to: null,
    forwarded_from: null,
    attachments: [],
  };
  await Promise.all(texts.map((content) => world.parts.writer.send({ ...draft, content, formatted: null })));

  const zip = await unpack(alice.client.exportData());
  expect(json(zip[`chats/${chat_id}/messages.json`]).map(({ content }) => content)).toEqual(texts);
  const pages = Object.keys(zip).filter((name) => /^chats.*html$/.test(name));
  expect(pages.flatMap((name) => String(zip[name]).match(/Line \d+/g))).toEqual(texts);
  expect(pages.map((name) => String(zip[name]).includes('Later messages'))).toEqual([true, false]);
});

test('exports are limited, and refused to strangers, other sites and wrong choices', async () => {
  const world = await stage({ RATE_LIMITS: 'on', EXPORTS_PER_HOUR: 3 });
  const [alice] = await world.users('alice');
  await say(alice, await groupChat(alice), 'Hello');
  expect(await world.rest('GET', '/api/export')).toMatchObject(refusal(401, 'not_signed_in'));
  const foreign = { cookie: `access_token=${alice.token}`, 'sec-fetch-site': 'cross-site' };
  expect(await world.rest('GET', '/api/export', undefined, foreign)).toMatchObject(
    refusal(403, 'foreign_origin'),
  );
  for (const field of ['language', 'time_zone']) {
    expect(await alice.rest('GET', `/api/export?${field}=Mars`)).toMatchObject(
      refusal(400, 'invalid_input', field),
    );
  }
  expect(
    (await alice.rest('GET', '/api/export?language=AR&time_zone=asia/baghdad')).headers.get(
      'content-disposition',
    ),
  ).toMatch(/^attachment; filename=payam-.*zip$/);
  await Promise.all([unpack(alice.client.exportData()), unpack(alice.client.exportData())]);
  expect(await alice.rest('GET', '/api/export')).toMatchObject(refusal(429, 'rate_limited'));
  expect(await alice.rest('GET', '/api/export/summary')).toMatchObject(refusal(429, 'rate_limited'));
});

test.runIf(process.platform === 'linux')(
  'a reader who stalls holds no connection, and one who leaves no file',
  async () => {
    const world = await stage();
    const [alice] = await world.users('alice');
    const { body } = await upload(alice, 'large', randomBytes(40 * 2 ** 20));
    await alice.api.messages.send.mutate({ chat_id: await groupChat(alice), attachment_ids: [body.id] });
    const openFiles = () =>
      readdirSync('/proc/self/fd').filter((fd) => {
        try {
          return readlinkSync(`/proc/self/fd/${fd}`).startsWith(world.dataDir);
        } catch {
          return false;
        }
      }).length;

    const reply = await fetch(`${world.url}/api/export`, { headers: bearer(alice.token) });
    await expect.poll(openFiles).toBe(1);
    expect(world.parts.pool.idleCount).toBe(world.parts.pool.totalCount);
    await reply.body!.cancel();
    await expect.poll(openFiles).toBe(0);
    expect(world.logs.join()).not.toContain('call failed');
  },
);

test.each([
  ['کوه.jpg', 'files/1-کوه.jpg'],
  ['a:b|c?.txt', 'files/1-a_b_c_.txt'],
  ['..', 'files/1-_'],
  [`${'😀'.repeat(120)}.pdf`, `files/1-${'😀'.repeat(50)}.pdf`],
])('the file %s unpacks as %s', (name, path) => expect(filePath({ id: 1, name })).toBe(path));

test("a chat's timer is told of in the export's language", async () => {
  const [alice, bob] = await (await stage()).users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  for (const auto_delete of [7200, null]) await alice.api.chats.update.mutate({ chat_id, auto_delete });
  const zip = await unpack(bob.client.exportData({ language: 'fa' }));
  expect(String(zip[chatPage(chat_id, 1)])).toMatch(/روی ۲ ساعت گذاشت.*حذف خودکار را خاموش کرد/s);
});
