import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { directChat, say } from '../../../server/test/support/steps.ts';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.ts';
import { agree, bubble, button, chatRow, composer, pathOf } from '../support/steps.ts';

const app = useBrowser();
let count = 0;
const people = (...names: string[]) =>
  Promise.all(names.map((firstname) => app.world.user(`user${++count}x`, { firstname, lastname: '' })));
const rows = (page: Page) => page.getByRole('navigation').locator('[data-row]');
const titles = async (page: Page) => (await rows(page).allInnerTexts()).map((text) => text.split('\n')[0]);
const item = (page: Page, name: string) => page.getByRole('menuitem', { name, exact: true });

/** Me, with a message from Bob and a later one from Carol. */
async function twoChats() {
  const [me, bob, carol] = await people('Me', 'Bob', 'Carol');
  const [withBob, withCarol] = [await directChat(bob!, me!), await directChat(carol!, me!)];
  await say(bob!, withBob, 'from bob');
  await say(carol!, withCarol, 'from carol');
  return { me: me!, bob: bob!, carol: carol!, withBob, withCarol };
}

slowTest('mute, pin and archive show on a second device', async () => {
  const { me, bob, carol, withBob, withCarol } = await twoChats();
  const [page, other] = await Promise.all([app.open(me), app.open(me)]);
  const fromMenu = async (title: string, name: string) => {
    await chatRow(page, title).click({ button: 'right' });
    await item(page, name).click();
  };
  await expect.poll(() => other.title()).toBe('(2) Payam');

  await fromMenu('Bob', 'Pin to top');
  await expect.poll(() => titles(other)).toEqual(['Bob', 'Carol']);
  await fromMenu('Carol', 'Mute');
  await chatRow(other, 'Carol').getByLabel('Muted').waitFor();
  await say(carol, withCarol, 'quietly');
  await chatRow(other, 'Carol').getByLabel('2 unread').waitFor();
  await say(bob, withBob, 'aloud');
  const announced = () => other.locator('[data-live-announcer]').textContent();
  await expect.poll(announced).toContain('aloud');
  expect(await announced()).not.toContain('quietly');
  await expect.poll(() => other.title()).toBe('(2) Payam');
  const badge = (title: string) =>
    chatRow(other, title)
      .getByLabel('2 unread')
      .evaluate((node) => getComputedStyle(node).backgroundColor);
  expect(await badge('Carol')).not.toBe(await badge('Bob'));

  await fromMenu('Carol', 'Archive');
  await expect.poll(() => titles(other)).toEqual(['Archive', 'Bob']);
  await expectAccessible(other);
  await button(other, /^Archive/).click();
  await chatRow(other, 'Carol').click();
  await button(other, 'Chat info').click();
  expect(await titles(other)).toEqual(['Carol']);
  await button(other, 'Unarchive').click();
  await other.getByText('No archived chats').waitFor();
  await expectAccessible(other);
  await expect.poll(() => titles(page)).toEqual(['Bob', 'Carol']);
});

test("a row's menu and the archive work by keyboard, and the focus stays in the list", async () => {
  const { me } = await twoChats();
  const page = await app.open(me);
  const focused = () => page.locator(':focus').innerText();

  await chatRow(page, 'Bob').press('Shift+F10');
  await item(page, 'Pin to top').press('Enter');
  await expect.poll(() => titles(page)).toEqual(['Bob', 'Carol']);
  await expect.poll(focused).toContain('from bob');
  await page.keyboard.press('Shift+F10');
  await item(page, 'Archive').press('Enter');
  await expect.poll(focused).toMatch(/^Archive\s/);
  await page.keyboard.press('Enter');
  await expect.poll(() => titles(page)).toEqual(['Bob']);
  await page.keyboard.press('Escape');
  await expect.poll(() => titles(page)).toEqual(['Archive', 'Carol']);
});

slowTest("on a phone a long press opens a row's menu, and Back retraces the archive", async () => {
  const { me } = await twoChats();
  const page = await app.open(me, '/', PHONE);
  const box = (await chatRow(page, 'Bob').boundingBox())!;
  const touch = await page.context().newCDPSession(page);

  const touchPoints = [{ x: box.x + 100, y: box.y + 30 }];
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  await page.getByRole('menu').waitFor();
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await item(page, 'Archive').tap();
  expect(pathOf(page)).toBe('/');

  await button(page, /^Archive/).tap();
  await chatRow(page, 'Bob').tap();
  await composer(page).waitFor();
  await button(page, 'Back').tap();
  await page.getByRole('heading', { name: 'Archive' }).waitFor();
  await page.goBack();
  await expect.poll(() => titles(page)).toEqual(['Archive', 'Carol']);
});

test('a preview names a file and drops formatting marks', async () => {
  const { me, bob, carol, withBob, withCarol } = await twoChats();
  const file = await bob.client.upload(new File(['one, two'], 'plan.txt'));
  await bob.api.messages.send.mutate({ chat_id: withBob, content: '', attachment_ids: [file.id] });
  await say(carol, withCarol, 'run `make` **now**');
  const page = await app.open(me);

  await chatRow(page, 'Bob').getByText('plan.txt', { exact: true }).waitFor();
  await chatRow(page, 'Carol').getByText('run make now', { exact: true }).waitFor();
});

slowTest('the search box finds messages, marks the words, loads more and opens one in place', async () => {
  const { me, bob, carol, withBob, withCarol } = await twoChats();
  const oldest = await say(bob, withBob, `${'a long way round, '.repeat(5)}to the **Saffron** fields`);
  for (let n = 0; n < 21; n++) await say(carol, withCarol, `saffron ${n}`);
  await say(carol, withCarol, 'كتاب را آوردم');
  const page = await app.open(me);
  const results = page.getByRole('list', { name: 'Messages found' }).getByRole('link');

  await page.getByRole('searchbox').fill('کتاب');
  await expect.poll(() => results.locator('mark').allInnerTexts()).toEqual(['كتاب']);
  await page.getByRole('searchbox').fill('SAFF');
  await expect.poll(() => results.count()).toBe(20);
  await expectAccessible(page);
  await button(page, 'Show more').press('Enter');
  await results.nth(20).and(page.locator(':focus')).waitFor();
  expect(await results.last().innerText()).toMatch(/….{0,14}to the Saffron fields$/);
  expect(await results.last().locator('mark').innerText()).toBe('Saff');
  expect(await results.last().getAttribute('href')).toBe(`/chats/${withBob}?message=${oldest.seq}`);

  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await bubble(page, 'fields').waitFor();
  expect(await results.count()).toBe(22);
});

slowTest('a person is blocked and unblocked from their info', async () => {
  const { me, bob, withBob } = await twoChats();
  const page = await app.open(me, `/chats/${withBob}?panel=info`);
  const info = page.getByRole('region', { name: 'Chat info' });

  await button(info, 'Block').click();
  await agree(page, 'Block');
  await button(info, 'Unblock').waitFor();
  await expect(say(bob, withBob, 'let me in')).rejects.toMatchObject({ reason: 'blocked' });
  await expectAccessible(page);

  await button(info, 'Unblock').click();
  await button(info, 'Block').waitFor();
  await say(bob, withBob, 'thank you');
  await bubble(page, 'thank you').waitFor();
});
