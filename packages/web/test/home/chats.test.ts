import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import type { Person } from '../../../server/test/support/harness.ts';
import { PHONE, useBrowser } from '../support/browser.ts';
import {
  agree,
  bubble,
  button,
  chatRow,
  choose,
  composer,
  expectFieldError,
  fill,
  pathOf,
  say,
  words,
} from '../support/steps.ts';

const app = useBrowser();
let count = 0;
const person = (firstname: string, lastname = '') =>
  app.world.user(`user${++count}x`, { firstname, lastname });

async function write(from: Person, to: Person, content: string) {
  const { id } = await from.api.chats.create.mutate({ user_id: to.id });
  await from.api.messages.send.mutate({ chat_id: id, content });
  return id;
}

test('the chat list follows messages, typing and drafts, and the title counts the unread', async () => {
  const [me, bob, carol] = await Promise.all([person('Me'), person('Bob'), person('Carol')]);
  const withBob = await write(bob, me, 'first');
  await write(carol, me, 'second');
  const page = await app.open(me);
  const rows = page.getByRole('navigation').getByRole('link');
  await expect.poll(() => rows.first().innerText()).toContain('Carol');

  await write(bob, me, 'third');
  await expect.poll(() => rows.first().innerText()).toMatch(/Bob.*third/s);
  await rows.first().getByLabel('2 unread').waitFor();
  await expect.poll(() => page.title()).toBe('(3) Payam');
  expect(await page.locator('[data-live-announcer]').textContent()).toMatch(/Bob.*third/);
  await bob.api.chats.typing.mutate({ chat_id: withBob });
  await chatRow(page, 'Bob').getByText('typing…').waitFor();

  await chatRow(page, 'Carol').click();
  await expect.poll(() => page.title()).toBe('(2) Payam');
  await composer(page).fill('later');
  await page.keyboard.press('Alt+ArrowUp');
  await expect.poll(() => pathOf(page)).toBe(`/chats/${withBob}`);
  await expect.poll(() => chatRow(page, 'Carol').innerText()).toMatch(/Draft.*later/s);
  await page.keyboard.press('Escape');
  await page.getByText(words('Welcome to Payam')).waitFor();
});

test('what people type stays text, and keeps its direction to itself', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  const [me, tricky, sara] = await Promise.all([person('Me'), person('Mallory\u202e'), person(markup)]);
  await write(tricky, me, '@bob سلام test خوبی؟');
  await write(sara, me, '🇮🇷 سلام');
  const page = await app.open(me);
  const directionOf = (text: string) =>
    page.getByText(text).evaluate((node) => getComputedStyle(node).direction);

  expect([await directionOf('خوبی'), await directionOf('🇮🇷')]).toEqual(['rtl', 'rtl']);
  expect(await chatRow(page, 'Mallory').textContent()).not.toContain('\u202e');
  expect(await chatRow(page, markup).locator('img').count()).toBe(0);
});

slowTest('one box finds chats, contacts and people, by keyboard alone', async () => {
  const [me, friend, contact] = await Promise.all([
    person('Me'),
    person('علي', 'كريمي'),
    person('Reza'),
    person('علی‌رضا'),
  ]);
  await write(friend, me, 'hi');
  await me.api.contacts.add.mutate({ user_id: me.id, contact_id: contact.id, contact_name: 'دایی علی' });
  const page = await app.open(me);
  await chatRow(page, 'hi').waitFor();

  await page.keyboard.press('Control+k');
  await page.keyboard.type('علی');
  await expect
    .poll(() => page.getByRole('navigation').innerText())
    .toMatch(/Chats\s+علي كريمي.*Contacts\s+دایی علی.*People\s+علی‌رضا/s);
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await page.getByRole('heading', { name: 'دایی علی' }).waitFor();

  await page.getByRole('searchbox').fill('zzz!');
  await page.getByText('Nothing found').waitFor();
});

test('a contact is added by phone, renamed and removed', async () => {
  const [me, bob] = await Promise.all([person('Me'), person('Bob')]);
  const page = await app.open(me);
  await choose(page, button(page, 'Menu'), 'Contacts');
  await page.getByText('No contacts yet').waitFor();

  await button(page, 'Add contact').first().click();
  await fill(page, { 'Username or phone number': '@nobody' });
  await button(page, 'Add').click();
  await expectFieldError(page, 'Username or phone number', 'There is no such user.');
  await fill(page, { 'Username or phone number': bob.phone });
  await button(page, 'Add').click();

  await choose(page, button(page, /Actions for .Bob/), 'Rename contact');
  await fill(page, { 'Contact name': 'Uncle' });
  await page.keyboard.press('Enter');
  await page.getByText('Uncle').waitFor();
  await choose(page, button(page, /Actions for .Uncle/), 'Remove contact');
  await agree(page, 'Remove');
  await page.getByText('No contacts yet').waitFor();
});

slowTest('a group is made, run by its roles, left and deleted', async () => {
  const [owner, bob, carol, dara] = await Promise.all([
    person('Owner'),
    person('Bob'),
    person('Carol'),
    person('Dara'),
  ]);
  const [page, bobs] = await Promise.all([app.open(owner), app.open(bob)]);
  const pick = async (user: Person) => {
    await page.getByRole('searchbox', { name: 'Search people' }).fill(user.username);
    await page.getByRole('checkbox', { name: user.username }).check();
  };
  const member = (tab: typeof page, name: string) =>
    tab.getByRole('list', { name: 'Members' }).getByRole('button', { name });

  await choose(page, button(page, 'Start a chat'), 'New group');
  await fill(page, { 'Group name': 'Hikers' });
  await pick(bob);
  await pick(carol);
  await button(page, 'Create group').click();
  await button(page, 'Chat info').click();
  await button(page, 'Add members').click();
  await pick(dara);
  await button(page, 'Add').click();
  await bubble(page, 'Dara').waitFor();

  await chatRow(bobs, 'Hikers').click();
  await button(bobs, 'Chat info').click();
  await member(bobs, 'Dara').click();
  await bobs.getByRole('menu').waitFor();
  expect(await bobs.getByRole('menuitem').allInnerTexts()).toEqual(['Send a message', 'Report']);
  await bobs.keyboard.press('Escape');
  expect(await button(bobs, 'Edit group').count()).toBe(0);

  await choose(page, member(page, 'Bob'), 'Make admin');
  await button(bobs, 'Edit group').click();
  await fill(bobs, { 'Group name': 'Climbers' });
  await button(bobs, 'Save').click();
  await choose(bobs, member(bobs, 'Dara'), 'Remove from group');
  await agree(bobs, 'Remove');
  await button(bobs, 'Leave group').click();
  await agree(bobs, 'Leave group');
  await bobs.getByText('No chats yet').waitFor();

  await page.getByRole('heading', { name: /Climbers.*2 members/ }).waitFor();
  await button(page, 'Delete group').click();
  await agree(page, 'Delete group');
  await page.getByText('No chats yet').waitFor();
  expect((await carol.api.chats.list.query({})).items).toEqual([]);
});

slowTest('saved messages open from the menu, and a chat is deleted from its row', async () => {
  const page = await app.open(await person('Me'));
  await choose(page, button(page, 'Menu'), 'Saved messages');
  await say(page, 'buy saffron');

  await chatRow(page, 'buy saffron').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete chat' }).click();
  await agree(page, 'Delete chat');
  await page.getByText('No chats yet').waitFor();
  await expect.poll(() => pathOf(page)).toBe('/');
});

slowTest('a menu and its dialog work by keyboard, and give the focus back', async () => {
  const page = await app.open(await person('Me'));
  const focused = (role: 'menuitem' | 'textbox' | 'button', name: string) =>
    page.getByRole(role, { name, exact: true }).and(page.locator(':focus')).waitFor();

  await button(page, 'Menu').press('Enter');
  await focused('menuitem', 'Saved messages');
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await focused('textbox', 'Group name');
  await page.keyboard.press('Escape');
  await focused('button', 'Menu');
  expect(await page.getByRole('menu').count()).toBe(0);

  await page.keyboard.press('Enter');
  await page.getByRole('menu').waitFor();
  await page.mouse.click(900, 400);
  await page.getByRole('menu').waitFor({ state: 'detached' });
});

slowTest('a phone shows one pane at a time, and both back buttons agree', async () => {
  const [me, bob] = await Promise.all([person('Me'), person('Bob')]);
  await write(bob, me, 'hello');
  const page = await app.open(me, '/', PHONE);

  await chatRow(page, 'Bob').tap();
  await page.getByRole('searchbox').waitFor({ state: 'hidden' });
  await page.setViewportSize({ width: 390, height: 420 });
  const box = (await composer(page).boundingBox())!;
  expect(box.y + box.height).toBeLessThanOrEqual(420);

  await button(page, 'Chat info').tap();
  await composer(page).waitFor({ state: 'hidden' });
  await page.goBack();
  await button(page, 'Back').tap();
  await chatRow(page, 'Bob').waitFor();
  expect(await page.evaluate(() => navigation.canGoBack)).toBe(false);
});

slowTest('a long chat list keeps few rows in the page, and reaches its end', async () => {
  const me = await person('Me');
  await me.api.groups.create.mutate({ title: 'The oldest' });
  await Promise.all(
    Array.from({ length: 220 }, (_, n) => me.api.groups.create.mutate({ title: `Group ${n}` })),
  );
  const page = await app.open(me);

  await chatRow(page, 'Group').first().hover();
  await page.mouse.wheel(0, 100_000);
  await chatRow(page, 'The oldest').waitFor();
  expect(await page.getByRole('link').count()).toBeLessThan(30);
});

slowTest('language comes from the browser, and a chosen language and theme last', async () => {
  const page = await app.open(await person('Me'), '/settings/appearance', {
    locale: 'fa-IR',
    colorScheme: 'dark',
  });
  const look = () =>
    page
      .locator('html')
      .evaluate((html: HTMLElement) => [html.lang, html.dir, getComputedStyle(html).backgroundColor]);
  await page.getByRole('heading', { name: 'تنظیمات' }).waitFor();
  expect(await look()).toEqual(['fa', 'rtl', 'rgb(20, 30, 34)']);

  await page.getByRole('radio', { name: 'English' }).check();
  await page.getByRole('radio', { name: 'Light' }).check();
  await page.reload();
  await page.getByRole('heading', { name: 'Settings' }).waitFor();
  expect(await look()).toEqual(['en', 'ltr', 'rgb(255, 253, 248)']);
});

slowTest('only an admin has Admin in the menu', async () => {
  const me = await person('Me');
  const page = await app.open(me);
  await button(page, 'Menu').click();
  await page.getByRole('menuitem', { name: 'Settings' }).waitFor();
  expect(await page.getByRole('menuitem', { name: 'Admin' }).count()).toBe(0);

  await app.world.parts.db.updateTable('users').set({ role: 'admin' }).where('id', '=', me.id).execute();
  await page.reload();
  await choose(page, button(page, 'Menu'), 'Admin');
  await expect.poll(() => pathOf(page)).toMatch(/^\/admin/);
});
