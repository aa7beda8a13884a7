import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { writeBacklog } from '../support/backlog.ts';
import { useBrowser } from '../support/browser.ts';
import { fromBottom, list, onScreen, painted, pair, row } from '../support/conversation-steps.ts';
import { button, chatRow, composer, say } from '../support/steps.ts';

const app = useBrowser();

async function openBacklog(count: number, read_seq = count) {
  const chat = await pair(app.world);
  await writeBacklog(app.world, chat.chat_id, chat.bob.id, count, read_seq);
  const page = await app.open(chat.alice, chat.path);
  await row(page, `#${Math.min(read_seq + 1, count)} `).waitFor();
  await painted(page);
  return { ...chat, page };
}

const topOf = async (page: Page, text: string) => (await row(page, text).boundingBox())!.y;

/** Scrolls a step a frame until message `until` is drawn. Returns the most that any row moved beyond its step. */
const worstJump = (page: Page, step: number, until: number) =>
  list(page).evaluate(
    async (view, { step, until }) => {
      const afterPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const { top, height } = view.getBoundingClientRect();
      const middleText = () =>
        [...view.querySelectorAll('time')].find(
          (time) => time.getBoundingClientRect().top > top + height / 2,
        )!;
      let worst = 0;
      while (!view.textContent.includes(`#${until} `)) {
        const watched = middleText();
        const [before, from] = [watched.getBoundingClientRect().top, view.scrollTop];
        view.scrollTop += step;
        const scrolled = view.scrollTop - from;
        await afterPaint();
        worst = Math.max(worst, Math.abs(watched.getBoundingClientRect().top - before + scrolled));
      }
      return worst;
    },
    { step, until },
  );

/** As when an image arrives after its row was laid out. */
async function grow(page: Page, text: string) {
  await row(page, text).evaluate((item) => (item.style.paddingBottom = '150px'));
  await painted(page);
}

slowTest(
  'a chat opens on its unread divider, thousands back, and only what is seen becomes read',
  async () => {
    const { page, aliceChat } = await openBacklog(3000, 500);
    const divider = (await list(page).getByText('Unread messages').boundingBox())!;
    expect(divider.y - (await list(page).boundingBox())!.y).toBeGreaterThanOrEqual(0);
    expect(divider.y - (await list(page).boundingBox())!.y).toBeLessThan(60);
    await expect.poll(async () => (await aliceChat()).read_seq).toBeGreaterThan(503);
    expect((await aliceChat()).read_seq).toBeLessThanOrEqual(Math.max(...(await onScreen(page))));

    expect(await worstJump(page, 200, 640)).toBeLessThanOrEqual(1);

    await button(page, 'Go to the latest message').click();
    await expect.poll(() => onScreen(page)).toContain(3000);
    await expect.poll(async () => (await aliceChat()).unread_count).toBe(0);
    expect(await list(page).getByText('Unread messages').count()).toBe(0);
  },
);

test('older pages load without a jump, few rows stay in the page, and the place is kept', async () => {
  const { page, alice } = await openBacklog(300);
  // The rows above the view are measured once the opening scroll has come to rest.
  const highestRow = page.locator('[data-key]').first();
  await expect.poll(async () => (await highestRow.boundingBox())?.y).toBeLessThan(-300);
  expect(await worstJump(page, -200, 120)).toBeLessThanOrEqual(1);
  expect(await page.getByRole('article', { includeHidden: true }).count()).toBeLessThan(50);

  const reading = await onScreen(page);
  await alice.api.chats.create.mutate({ user_id: alice.id });
  await chatRow(page, 'Saved messages').click();
  await page.getByText('Only you can see them').waitFor();
  await chatRow(page, 'Bob').click();
  await expect.poll(() => onScreen(page)).toEqual(reading);
});

slowTest('the line being read stays put when rows above grow or go, and when messages arrive', async () => {
  const { page, bob, chat_id, bobSays, aliceChat } = await openBacklog(60);
  await worstJump(page, -100, 32);
  await button(page, 'Go to the latest message').waitFor();
  await page.locator('[data-shown=false]').waitFor({ state: 'attached' });
  const [first, , reading] = (await onScreen(page)) as [number, number, number];
  const place = await topOf(page, `#${reading} `);

  await grow(page, `#${first - 2} `);
  await grow(page, `#${first} `);
  expect(await topOf(page, `#${reading} `)).toBeCloseTo(place, -0.4);

  const { items } = await bob.api.messages.list.query({ chat_id, limit: 60 });
  for (const seq of [first - 1, 14]) {
    await bob.api.messages.delete.mutate({ chat_id, message_id: items.find((item) => item.seq === seq)!.id });
  }
  await bobSays('meanwhile');
  await chatRow(page, 'meanwhile').waitFor();
  await painted(page);
  expect(await topOf(page, `#${reading} `)).toBeCloseTo(place, -0.4);
  expect((await aliceChat()).unread_count).toBe(1);
});

slowTest('the bottom stays pinned as messages arrive, rows grow and the composer grows', async () => {
  const { page, bobSays } = await openBacklog(100);
  await Promise.all([1, 2, 3, 4, 5].map((n) => bobSays(`burst ${n}\nof five`)));
  await bobSays('the last');
  await row(page, 'the last').waitFor();
  await grow(page, 'the last');
  await grow(page, '#100 ');
  await composer(page).fill('one\ntwo\nthree\nfour');
  await painted(page);
  expect(await fromBottom(page)).toBeLessThanOrEqual(1);
});

slowTest('sending from deep in the history goes to the end', async () => {
  const { page } = await openBacklog(1000, 100);
  await say(page, 'I am back');
  await row(page, 'I am back').waitFor();
  await expect.poll(() => onScreen(page)).toContain(1000);
  await expect.poll(() => fromBottom(page)).toBeLessThanOrEqual(1);
});

slowTest('what arrives in a hidden tab stays unread, under a divider, until the tab is shown', async () => {
  const { page, bobSays, aliceChat } = await openBacklog(30);
  // Headless Chromium never hides a tab by itself.
  const setHidden = (hidden: boolean) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, hidden);

  await setHidden(true);
  for (let n = 31; n <= 70; n++) await bobSays(`#${n} while away`);
  await chatRow(page, '#70').waitFor();
  await button(page, 'Go to the latest message').waitFor();
  expect((await aliceChat()).unread_count).toBe(40);
  expect(await onScreen(page)).toContain(31);
  await list(page).getByText('Unread messages').waitFor();

  await setHidden(false);
  await expect.poll(async () => (await aliceChat()).unread_count).toBeLessThan(35);
  expect((await aliceChat()).unread_count).toBeGreaterThan(10);
});

slowTest('after a lost connection, the view stops at the first message that was missed', async () => {
  const { alice, bob, chat_id, path, aliceChat } = await pair(app.world);
  const page = await app.open(alice, path);
  await page.getByText('Say hello').waitFor();
  await page.context().setOffline(true);
  await writeBacklog(app.world, chat_id, bob.id, 1500, 0);
  await page.context().setOffline(false);
  await list(page).getByText('Unread messages').waitFor();
  await expect.poll(async () => (await aliceChat()).read_seq).toBeGreaterThan(0);
  expect(await onScreen(page)).toContain(1);
  expect((await aliceChat()).read_seq).toBeLessThan(20);
});
