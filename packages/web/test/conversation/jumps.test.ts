import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { writeBacklog } from '../support/backlog.ts';
import { expectAccessible, useBrowser } from '../support/browser.ts';
import {
  act,
  expectFlash,
  fromBottom,
  list,
  onScreen,
  painted,
  pair,
  row,
} from '../support/conversation-steps.ts';
import { button, pathOf } from '../support/steps.ts';

const app = useBrowser();

async function longChat() {
  const people = await pair(app.world);
  const { bob, chat_id } = people;
  await writeBacklog(app.world, chat_id, bob.id, 600);
  const at = async (seq: number) => {
    const { items } = await bob.api.messages.list.query({ chat_id, around_seq: seq });
    return { chat_id, message_id: items.find((message) => message.seq === seq)!.id };
  };
  return { ...people, at };
}

slowTest('a quote leads to an original far back, which takes the focus', async () => {
  const { alice, bob, chat_id, path, at } = await longChat();
  await bob.api.messages.send.mutate({
    chat_id,
    content: 'about that',
    reply_to: (await at(100)).message_id,
  });
  const page = await app.open(alice, path);
  await button(row(page, 'about that'), /#100/).press('Enter');
  await expectFlash(page, '#100 ');
  await page.locator('[role=article]:focus', { hasText: '#100 ' }).waitFor();
  await button(page, 'Go to the latest message').click();
  await row(page, 'about that').waitFor();
});

slowTest('a link opens the chat on its message, also when the chat is open, and again', async () => {
  const { alice, bob, path, at } = await longChat();
  await bob.api.messages.delete.mutate(await at(450));
  const page = await app.open(alice, `${path}?message=200`);
  await expectFlash(page, '#200 ');
  const follow = async (seq: number) => {
    await expect.poll(() => pathOf(page)).toBe(path);
    await page.evaluate(
      (href) => document.body.appendChild(Object.assign(document.createElement('a'), { href })).click(),
      `${path}?message=${seq}`,
    );
  };
  await follow(20);
  await expectFlash(page, '#20 ');
  await page.locator('[data-flash]').waitFor({ state: 'detached' });
  await follow(20);
  await expectFlash(page, '#20 ');
  await follow(450);
  await page.getByText('That message is no longer here.').waitFor();
  await expect.poll(() => onScreen(page)).toContain(451);
});

slowTest('the pin bar follows both sides, and walks the pins from the latest', async () => {
  const { alice, bob, path, at } = await longChat();
  const page = await app.open(alice, path);
  const bar = page.getByRole('region', { name: 'Pinned messages' });
  // Playwright scrolls to a row that is still moving, which would take the view off the bottom.
  await expect.poll(() => onScreen(page)).toContain(600);
  await painted(page);
  await act(page, '#600 ', 'Pin');
  await bob.api.pins.add.mutate(await at(50));
  await button(bar, /2 of 2 #600/).waitFor();
  await expect.poll(() => fromBottom(page)).toBe(0);
  await expectAccessible(page);
  await button(bar, /2 of 2 #600/).click();
  await expectFlash(page, '#600 ');
  await button(bar, /1 of 2 #50 /).click();
  await expectFlash(page, '#50 ');
  await button(bar, 'Unpin').click();
  await button(bar, 'Pinned message #50 ok').waitFor();
  await act(page, '#50 ', 'Unpin');
  await bar.waitFor({ state: 'detached' });
});

slowTest('the line being read stays put when rows above it grow and the pin bar appears', async () => {
  const { alice, bob, path, at } = await longChat();
  const [near, above] = [await at(299), await at(292)];
  const page = await app.open(alice, `${path}?message=300`);
  await expectFlash(page, '#300 ');
  await page.locator('[data-flash]').waitFor({ state: 'detached' });
  const top = async () => Math.round((await row(page, '#300 ').boundingBox())!.y);
  const before = await top();
  await bob.api.messages.edit.mutate({ ...above, content: '#292 now\nmuch\ntaller' });
  await bob.api.reactions.add.mutate({ ...near, emoji: '👍' });
  await bob.api.pins.add.mutate(near);
  await page.getByRole('region', { name: 'Pinned messages' }).waitFor();
  await painted(page);
  expect(Math.abs((await top()) - before)).toBeLessThanOrEqual(1);
});

test('search marks what matched, and steps through the results in their context', async () => {
  const { alice, bob, path, at, bobSays } = await longChat();
  await bob.api.messages.edit.mutate({ ...(await at(120)), content: `${'far '.repeat(60)}كتاب قديم` });
  await bobSays('یک **کتابخانه** تازه');
  const page = await app.open(alice, path);
  await list(page).getByText('تازه').waitFor();
  await page.keyboard.press('Control+f');
  const search = page.getByRole('search', { name: 'Search this chat' });
  await search.getByRole('searchbox').fill('zebra');
  await search.getByText('No messages found').waitFor();
  await search.getByRole('searchbox').fill('کتاب');
  await expect
    .poll(() => search.locator('mark').allTextContents())
    .toEqual([expect.stringMatching(/^کتاب/), 'كتاب']);
  await expectAccessible(page);

  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expectFlash(page, 'قديم');
  expect(await onScreen(page)).toEqual(expect.arrayContaining([119, 121]));
  await button(search, 'Newer result').click();
  await expectFlash(page, 'تازه');
  await page.keyboard.press('Escape');
  await page.locator('[aria-label="Search this chat"]:focus').waitFor();
  expect(pathOf(page)).toBe(path);
});
