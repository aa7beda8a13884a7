import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { PHONE, useBrowser } from '../support/browser.ts';
import { list, pair, row } from '../support/conversation-steps.ts';
import { agree, bubble, button, composer, pathOf, say } from '../support/steps.ts';

const app = useBrowser();

test('a message stays text, and takes its own direction', async () => {
  const { alice, path, bobSays } = await pair(app.world);
  const markup = '<img src=x onerror=alert(1)> javascript:alert(1)';
  const directions = { '@bob سلام test خوبی؟': 'rtl', '🇮🇷 درود': 'rtl', [markup]: 'ltr' };
  for (const text of [...Object.keys(directions), 'at example.org']) await bobSays(text);
  const page = await app.open(alice, path);
  for (const [text, direction] of Object.entries(directions)) {
    expect(await bubble(page, text).evaluate((shown) => getComputedStyle(shown).direction)).toBe(direction);
  }
  expect(await list(page).locator('img').count()).toBe(0);
  expect(await list(page).getByRole('link', { name: 'example.org' }).getAttribute('rel')).toBe(
    'noopener noreferrer',
  );
});

slowTest(
  'a group names each run of bubbles once, tells what happened, and lets its owner delete any',
  async () => {
    const { alice, bob } = await pair(app.world);
    const eve = await app.world.user('eve', { firstname: 'Eve\u202e' });
    const { id: chat_id } = await alice.api.groups.create.mutate({ title: 'Walk', people: [bob.id, eve.id] });
    for (const content of ['one', 'two']) await bob.api.messages.send.mutate({ chat_id, content });
    await eve.api.groups.removeMember.mutate({ group_id: chat_id, user_id: eve.id });
    const page = await app.open(alice, `/chats/${chat_id}`);

    await page.getByRole('heading', { name: 'Walk 2 members' }).waitFor();
    await expect.poll(() => row(page, 'left the group').textContent()).toBe('\u2068Eve\u2069 left the group');
    const nameWidth = async (text: string) =>
      (await row(page, text).locator('p').first().boundingBox())!.width;
    expect([(await nameWidth('one')) > 10, (await nameWidth('two')) > 10]).toEqual([true, false]);

    await bubble(page, 'two').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await agree(page, 'Delete');
    await bubble(page, 'two').waitFor({ state: 'detached' });
  },
);

test('a right click copies, and forwards to a contact who has no chat yet', async () => {
  const { alice, path, bobSays } = await pair(app.world);
  const carol = await app.world.user('carol', { firstname: 'Carol' });
  await alice.api.contacts.add.mutate({ user_id: alice.id, contact_id: carol.id });
  await bobSays('pass it on');
  const page = await app.open(alice, path, { permissions: ['clipboard-read', 'clipboard-write'] });

  await bubble(page, 'pass it on').click({ button: 'right' });
  await expect
    .poll(() => page.getByRole('menuitem').allTextContents())
    .toEqual(['', 'Reply', 'Copy text', 'Pin', 'Forward', 'Select', 'Report']);
  await page.getByRole('menuitem', { name: 'Copy text' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('pass it on');

  await bubble(page, 'pass it on').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Forward' }).click();
  await page.getByRole('dialog').getByRole('searchbox').fill('CAR');
  await button(page.getByRole('dialog'), /Carol/).click();
  await page.getByRole('navigation').getByRole('link', { name: /Carol/ }).click();
  await row(page, 'pass it on')
    .getByText(/Forwarded from .Bob/)
    .waitFor();
});

slowTest(
  'the keyboard alone reaches a message and deletes it, and typing returns to the composer',
  async () => {
    const { alice, path, stored } = await pair(app.world);
    const page = await app.open(alice, path);
    for (const text of ['oops', 'fine']) await say(page, text);
    await row(page, 'fine').getByLabel('Sent').waitFor();
    const focused = () => page.evaluate(() => document.activeElement!.textContent);
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };

    await press('Shift+Tab', 'Shift+Tab', 'ArrowUp', 'ArrowUp');
    await expect.poll(focused).toContain('oops');
    await press('Enter');
    await page.locator('[role=menu]:focus-within').waitFor();
    await press('End', 'Enter');
    await page.locator('[role=alertdialog] button:focus').waitFor();
    await press('Tab', 'Enter');
    await expect.poll(stored).toEqual(['fine']);
    await bubble(page, 'oops').waitFor({ state: 'detached' });
    expect(await list(page).evaluate((view) => view.contains(document.activeElement))).toBe(true);
    await page.keyboard.type('next');
    expect(await composer(page).inputValue()).toBe('next');
  },
);

slowTest('a long press opens the menu, which stays when the finger lifts', async () => {
  const { alice, path, bobSays } = await pair(app.world);
  await bobSays('hold me');
  const page = await app.open(alice, path, PHONE);
  await bubble(page, 'hold me').waitFor();
  const { x, y } = (await bubble(page, 'hold me').boundingBox())!;
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.dispatchTouchEvent', {
    type: 'touchStart',
    touchPoints: [{ x: x + 5, y: y + 5 }],
  });
  await page.getByRole('menu').waitFor();
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await page.getByRole('menuitem', { name: 'Forward' }).tap();
  await page.getByRole('dialog', { name: 'Forward to…' }).waitFor();
});

slowTest('a chat turns read-only when the other account goes, and is not found once deleted', async () => {
  const { alice, bob, chat_id, path, bobSays } = await pair(app.world);
  await bobSays('goodbye');
  const page = await app.open(alice, path);
  await row(page, 'goodbye').waitFor();
  await bob.api.users.delete.mutate({ user_id: bob.id });
  await page.getByText('You cannot send messages in this chat.').waitFor();
  await page.getByRole('heading', { name: 'Deleted account' }).waitFor();
  expect(await composer(page).count()).toBe(0);

  await alice.api.chats.delete.mutate({ chat_id });
  await page.getByText('Chat not found').waitFor();
  await page.reload();
  await button(page, 'Back to chats').click();
  await expect.poll(() => pathOf(page)).toBe('/');
});

slowTest('history that cannot load says so, and comes by itself when the server is back', async () => {
  const { alice, path, bobSays } = await pair(app.world);
  await bobSays('worth the wait');
  const page = await app.open(alice);
  await page.locator(`a[href="${path}"]`).waitFor();
  await app.world.restart(async () => {
    await page.locator(`a[href="${path}"]`).click();
    await page.getByText('Messages did not load').waitFor();
  });
  await row(page, 'worth the wait').waitFor();
});
