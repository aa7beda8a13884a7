import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { useBrowser } from '../support/browser.ts';
import { buildWeb } from '../support/build.ts';
import { bubble, button, chatRow, choose, composer, say, storedText } from '../support/steps.ts';

// A copy, because one story publishes a new release into it.
const WEB_DIR = await mkdtemp(path.join(tmpdir(), 'payam-web-'));
await cp(await buildWeb(), WEB_DIR, { recursive: true });
afterAll(() => rm(WEB_DIR, { recursive: true }));

const app = useBrowser({ WEB_DIR }, { serviceWorkers: 'allow' });

const installed = (page: Page) =>
  expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');

test('offline, the app opens with recent chats, and what is written there goes once', async () => {
  const [alice, bob] = await Promise.all([app.world.user('alice'), app.world.user('bob')]);
  const { id: chat_id } = await bob.api.chats.create.mutate({ user_id: alice.id });
  await bob.api.messages.send.mutate({ chat_id, content: 'before the tunnel' });
  const first = await app.open(alice, `/chats/${chat_id}`);
  await bubble(first, 'before the tunnel').waitFor();
  await installed(first);
  await expect.poll(() => storedText(first)).toMatch(/"messages":.*before the tunnel/);

  const context = first.context();
  await context.setOffline(true);
  await first.close();
  const page = await context.newPage();
  await page.goto(`/chats/${chat_id}`);
  await bubble(page, 'before the tunnel').waitFor();
  await page.getByText('Waiting for the network…').waitFor();
  await say(page, 'from the tunnel');
  await expect.poll(() => storedText(page)).toContain('"content":"from the tunnel"');

  const second = await context.newPage();
  await second.goto('/');
  await chatRow(second, 'from the tunnel').getByLabel('Sending').waitFor();
  await choose(second, button(second, 'Menu'), 'Contacts');
  await second.getByText('Cannot reach the server').waitFor();

  await context.setOffline(false);
  await chatRow(page, 'from the tunnel').getByLabel('Sent', { exact: true }).waitFor();
  await second.getByText('Waiting for the network…').waitFor({ state: 'detached' });
  await button(second, 'Try again').click();
  await second.getByText('No contacts yet').waitFor();
  const { items } = await bob.api.messages.list.query({ chat_id });
  expect(items.map(({ content }) => content)).toEqual(['from the tunnel', 'before the tunnel']);
});

slowTest('the browser finds the app installable, and leaves server pages to the server', async () => {
  const page = await app.open(null, '/login');
  await installed(page);
  const devtools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

  const script = await page.locator('script[type=module]').getAttribute('src');
  const headers = (await page.request.get(script!, { headers: { 'Accept-Encoding': 'br' } })).headers();
  expect(headers['content-encoding']).toBe('br');
  expect(headers['cache-control']).toContain('immutable');

  expect((await page.goto('/register'))?.fromServiceWorker()).toBe(true);
  expect((await page.goto('/api/openapi.json'))?.fromServiceWorker()).toBe(false);
});

slowTest('an open tab moves to a new release by itself, with its draft', async () => {
  const carol = await app.world.user('carol');
  const { id } = await carol.api.chats.create.mutate({ user_id: carol.id });
  const page = await app.open(carol, `/chats/${id}`);
  await composer(page).fill('unfinished');
  await installed(page);

  await publish('index.html', (html) => html.replace('<body>', '<body data-release="next">'));
  await publish('sw.js', (script) => script.replace('"id":"', '"id":"next-'));
  await app.world.restart();

  await page.locator('[data-release=next]').waitFor({ state: 'attached' });
  expect(await composer(page).inputValue()).toBe('unfinished');
});

async function publish(name: string, change: (text: string) => string) {
  const file = path.join(WEB_DIR, name);
  await writeFile(file, change(await readFile(file, 'utf8')));
  await Promise.all([rm(`${file}.br`), rm(`${file}.gz`)]);
}
