import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { AnonymousChat } from '../../../client/src/index.ts';
import { setAdmin } from '../../../server/src/admin/grant.ts';
import { createChat, log, twoTalkers } from '../support/anonymous-steps.ts';
import { useBrowser } from '../support/browser.ts';
import {
  agree,
  button,
  composer,
  expectFieldError,
  field,
  pathOf,
  rows,
  say,
  storedText,
} from '../support/steps.ts';

const app = useBrowser();

const CODE_FIELD = 'Invitation code or link';
const JOINED = 'You are both here. Say hello.';
const TIME = /\d+:\d\d:\d\d\s[AP]M/g;

/** What the chat shows, line by line, without the times. */
async function transcript(page: Page) {
  return (await log(page).innerText())
    .replace(TIME, '')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}
const tabStorage = (page: Page) => page.evaluate(() => Object.values(sessionStorage).join());
const chatRows = (code: string) =>
  app.world.parts.db.selectFrom('anonymous_chats').select('status').where('token', '=', code).execute();

test('two browsers talk, one over a socket and one by long polling', async () => {
  const { page: host, link, code } = await createChat(app);
  const guest = await app.open(null, '/about/faq');
  await guest.routeWebSocket(/./, (socket) => socket.close());
  // As in Safari 16 and Chrome 111.
  await guest.addInitScript('delete AbortSignal.any');
  const polls = (page: Page) => {
    const seen = { waiting: 0, answers: '' };
    page.on(
      'request',
      (request) => (seen.waiting += Number(request.postData()?.includes('"longPolling":true') ?? 0)),
    );
    page.on('response', async (response) => {
      if (!response.request().postData()?.includes('"longPolling":true')) return;
      const answer = await response.text().catch(() => '');
      seen.answers += answer;
    });
    return seen;
  };
  const [ofHost, ofGuest] = [polls(host), polls(guest)];

  await guest.goto(link);
  await button(guest, 'Join').waitFor();
  expect(await chatRows(code)).toEqual([{ status: 'draft' }]);
  await button(guest, 'Join').click();
  await expect.poll(() => ofGuest.waiting).toBeGreaterThan(0);

  await say(host, 'سلام');
  await say(host, '<b>anyone</b> there?');
  await log(guest).getByText('there?').waitFor();
  await say(guest, 'Yes');
  await expect
    .poll(() => transcript(host))
    .toEqual(['The chat is created.', JOINED, 'You', 'سلام', '<b>anyone</b> there?', 'Talker', 'Yes']);
  expect(await transcript(guest)).toEqual([JOINED, 'Talker', 'سلام', '<b>anyone</b> there?', 'You', 'Yes']);
  expect((await log(guest).innerText()).match(TIME)).toHaveLength(4);
  await expect.poll(() => ofGuest.answers).toContain('anyone');
  expect(ofHost.answers).not.toContain('"Yes"');
});

slowTest('a reload keeps the history, and doubles nothing that the server still holds', async () => {
  const { host, guest } = await twoTalkers(app);
  await guest.route(/anonymous\.remove/, (route) => route.abort());
  await say(host, 'Only once');
  await log(guest).getByText('Only once').waitFor();
  await guest.reload();
  await say(host, 'And then');
  await expect.poll(() => transcript(guest)).toEqual([JOINED, 'Talker', 'Only once', 'And then']);

  await guest.goto('/anonymous');
  await button(guest, 'Return to the chat').click();
  await log(guest).getByText('And then').waitFor();
});

slowTest('closing asks first, wipes both tabs and the server, and leaves the notice', async () => {
  const { host, guest, code } = await twoTalkers(app);
  await say(host, 'A secret');
  await log(guest).getByText('A secret').waitFor();
  expect(await tabStorage(guest)).toContain('A secret');
  expect(await storedText(guest)).not.toMatch(new RegExp(`A secret|${code}`));

  await button(host, 'Close chat').click();
  await agree(host, 'Cancel');
  expect(await chatRows(code)).toEqual([{ status: 'ready' }]);
  await button(host, 'Close chat').click();
  await agree(host, 'Close chat');

  await expect.poll(() => chatRows(code)).toEqual([]);
  for (const page of [host, guest]) {
    await expect.poll(() => transcript(page)).toEqual(['The chat was closed.']);
    expect(await tabStorage(page)).toBe('');
    await page.reload();
    await button(page, 'Create a chat').waitFor();
    expect(pathOf(page)).toBe('/anonymous');
  }
});

slowTest(
  'a send whose answers are lost fails as a system message, and sending it again doubles nothing',
  async () => {
    const { host, guest } = await twoTalkers(app);
    let tries = 0;
    await host.route(/anonymous\.send/, async (route) => {
      tries++;
      await route.fetch();
      await route.abort();
    });
    await say(host, 'Did it go?');
    await log(host).getByText('Cannot reach the server').waitFor();
    expect(tries).toBe(4);

    await host.unrouteAll();
    await button(host, 'Send again').click();
    await say(host, 'It did');
    await expect.poll(() => transcript(guest)).toEqual([JOINED, 'Talker', 'Did it go?', 'It did']);
    expect((await transcript(host)).slice(2)).toEqual(['You', 'Did it go?', 'It did']);
  },
);

slowTest(
  'a message holds 140 characters as people count them, and an IME’s Enter sends nothing',
  async () => {
    const { host, guest } = await twoTalkers(app);
    await say(host, ' \u200c ');
    await say(host, '👍🏽'.repeat(141));
    await host.getByText('Too long for one message').waitFor();
    await composer(host).fill('にほん');
    await host.getByText('137', { exact: true }).waitFor();
    await composer(host).dispatchEvent('keydown', { key: 'Enter', isComposing: true });
    await say(host, '👍🏽'.repeat(140));
    await expect.poll(() => transcript(guest)).toEqual([JOINED, 'Talker', '👍🏽'.repeat(140)]);
    expect((await transcript(host)).slice(2)).toEqual(['You', '👍🏽'.repeat(140)]);
  },
);

test('a pasted link joins, and a used code says so', async () => {
  const { chat_token } = (await AnonymousChat.create(app.world.url)).tokens;
  const enter = async (typed: string) => {
    const page = await app.open(null, '/anonymous');
    await field(page, CODE_FIELD).fill(typed);
    await page.keyboard.press('Enter');
    return page;
  };
  await composer(await enter(` ${app.world.url}/anonymous/join#${chat_token} `)).waitFor();
  await expectFieldError(await enter(chat_token), CODE_FIELD, 'That code is wrong, or has been used.');
});

slowTest('an admin sees masked tokens and statuses, and sweeps', async () => {
  const { db } = app.world.parts;
  await db.deleteFrom('anonymous_chats').execute();
  const [closed, waiting] = [
    await AnonymousChat.create(app.world.url),
    await AnonymousChat.create(app.world.url),
  ];
  await closed.close();
  const admin = await app.world.user('root');
  await setAdmin(db, admin.username, true);

  const page = await app.open(admin, '/admin/anonymous');
  const listed = () => rows(page, 'Anonymous chats').allTextContents();
  const row = ({ tokens }: AnonymousChat, status: string) =>
    expect.stringMatching(
      `^${tokens.chat_token[0]}\\*{5}${tokens.chat_token.slice(-4)}.*\\d:\\d\\d.*${status}$`,
    );
  await expect.poll(listed).toEqual([row(waiting, 'Waiting'), row(closed, 'Closed')]);
  await button(page, 'Sweep now').click();
  await page.getByText('Erased: 1. Closed: 0.').waitFor();
  await expect.poll(listed).toEqual([row(waiting, 'Waiting')]);
});

slowTest('the static pages open in the reader’s language, cached and with no script', async () => {
  const page = await app.open(null, '/anonymous', { locale: 'fa' });
  const answer = page.waitForResponse(/about\/fa\/privacy$/);
  await page.getByRole('link', { name: 'حریم خصوصی' }).click();
  expect((await answer).headers()['cache-control']).toBe('public, max-age=86400');
  await page.getByRole('link', { name: 'English' }).click();
  await page.getByRole('link', { name: 'Licence' }).click();
  await page.getByRole('heading', { name: 'Icons' }).waitFor();
  expect(await page.locator('main').textContent()).toMatch(/Vazirmatn.*SIL OPEN FONT.*Unicode CLDR.*Lucide/s);
  expect(await page.locator('script').count()).toBe(0);
});

slowTest('the start page links to the source, or to a note where no address is set', async () => {
  const page = await app.open(null, '/anonymous');
  await page.getByRole('link', { name: 'Source code' }).click();
  await page.locator('h2:target', { hasText: 'Source code' }).waitFor();
  await app.world.restart(undefined, { SOURCE_URL: 'https://example.org/payam' });
  await page.goto('/anonymous');
  await page.locator('a[href="https://example.org/payam"]', { hasText: 'Source code' }).waitFor();
});

describe('with the feature off', () => {
  const off = useBrowser({ ANONYMOUS_CHATS: 'off' });

  test('the start page explains, and leads to login', async () => {
    const page = await off.open(null, '/anonymous');
    await page.getByText('Anonymous chats are turned off').waitFor();
    await button(page, 'Sign in').click();
    await field(page, 'Username').waitFor();
  });

  slowTest('login does not link to it, as it does elsewhere', async () => {
    const link = (page: Page) => page.getByRole('link', { name: 'Chat without an account' });
    await link(await app.open(null, '/login')).waitFor();
    const page = await off.open(null, '/login');
    await field(page, 'Username').waitFor();
    await link(page).waitFor({ state: 'detached' });
  });
});
