import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { PHONE, useBrowser } from '../support/browser.ts';
import { pair, row } from '../support/conversation-steps.ts';
import { agree, button, composer, say } from '../support/steps.ts';

const app = useBrowser();

async function openChat(options = {}) {
  const chat = await pair(app.world);
  return { ...chat, page: await app.open(chat.alice, chat.path, options) };
}

test('Enter sends, but not with Shift, on blank text or to confirm IME composition', async () => {
  const { page, stored } = await openChat();
  await say(page, '  ');
  await composer(page).fill('one');
  const oneLine = (await composer(page).boundingBox())!.height;
  await page.keyboard.press('Shift+Enter');
  expect((await composer(page).boundingBox())!.height).toBeGreaterThan(oneLine);

  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await devtools.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 13,
  });
  await devtools.send('Input.insertText', { text: '日本' });
  // Safari's order: the composition has ended by the time its Enter arrives.
  await devtools.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  expect(await composer(page).inputValue()).toBe('one\n日本');

  await page.keyboard.press('Enter');
  await expect.poll(stored).toEqual(['one\n日本']);
  expect(await composer(page).inputValue()).toBe('');
});

test('on a phone Enter breaks the line, and the button sends without closing the keyboard', async () => {
  const { page, stored } = await openChat(PHONE);
  await say(page, 'one');
  await page.keyboard.type('two');
  await button(page, 'Send').tap();
  await expect.poll(stored).toEqual(['one\ntwo']);
  expect(await composer(page).evaluate((field) => field === document.activeElement)).toBe(true);
});

test('the counter counts as the server does, and a long text goes as several messages, whole', async () => {
  const { page, stored } = await openChat();
  const full = `${'a'.repeat(299)}👨‍👩‍👧‍👦`;
  await composer(page).fill(full);
  await page.getByText('300 of 300 characters').waitFor({ state: 'attached' });
  await page.keyboard.press('Enter');
  await expect.poll(stored).toEqual([full]);

  await say(page, 'a'.repeat(301));
  await agree(page, 'Cancel');
  expect(await composer(page).inputValue()).toHaveLength(301);

  const words = Array.from({ length: 150 }, (_, n) => `واژه${n}`);
  await composer(page).fill(words.join(' '));
  await button(page, 'Send as 4 messages').click();
  await expect.poll(async () => (await stored()).slice(1).join(' ').split(/\s+/)).toEqual(words);
});

test('a draft belongs to its chat and survives a reload', async () => {
  const { page, alice, path } = await openChat();
  const saved = await alice.api.chats.create.mutate({ user_id: alice.id });
  await composer(page).fill('half a thought');
  await page.goto(`/chats/${saved.id}`);
  expect(await composer(page).inputValue()).toBe('');
  await page.goto(path);
  expect(await composer(page).inputValue()).toBe('half a thought');
});

test('the header shows presence and typing, both ways', async () => {
  const { page, bob, path } = await openChat();
  const bobsPage = await app.open(bob, path);
  await page.getByRole('heading', { name: 'Bob online' }).waitFor();
  await composer(bobsPage).fill('hm');
  await page.getByRole('heading', { name: 'Bob typing…' }).waitFor();
  await composer(bobsPage).press('Enter');
  await row(page, 'hm').waitFor();
  await bobsPage.close();
  await page.getByRole('heading', { name: 'Bob last seen just now' }).waitFor();
});

slowTest.each([
  ['en', 'Emoji', 'WATERMELON', '🍉'],
  ['fa', 'ایموجی', 'هندوانه', '🍉'],
  ['ar', 'الرموز التعبيرية', 'مصر', '🇪🇬'],
])('an emoji is found by its name in %s, and goes in at the caret', async (locale, label, word, emoji) => {
  const { page } = await openChat({ locale });
  const field = page.locator('textarea');
  await field.fill('ab');
  await field.evaluate((element: HTMLTextAreaElement) => element.setSelectionRange(1, 1));
  await button(page, label).click();
  await page.getByRole('dialog').getByRole('searchbox').fill(word);
  await page.getByRole('dialog').getByText(emoji).click();
  await page.keyboard.press('Escape');
  await page.keyboard.type('!');
  expect(await field.inputValue()).toBe(`a${emoji}!b`);

  await button(page, label).click();
  expect(await page.getByRole('dialog').getByRole('button').first().textContent()).toBe(emoji);
});
