import type { Page } from 'playwright-core';
import type { Person } from '../../packages/server/test/support/harness.ts';
import { type Figure, median } from '../support/figures.ts';
import { signIn, type Stage } from './stage.ts';

export interface Backlog {
  chat_id: number;
  count: number;
}

const ROUNDS = 15;

/** `warmUp` is opened first in each profile, so that neither measured chat pays for compiling and fonts. */
export async function openTime(
  stage: Stage,
  reader: Person,
  { warmUp, small, large }: Record<'warmUp' | 'small' | 'large', Backlog>,
): Promise<Figure> {
  const times = { small: [] as number[], large: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    const page = await signIn(stage, reader);
    await page.goto('/');
    await timeOpening(page, warmUp);
    for (const size of round % 2 ? (['small', 'large'] as const) : (['large', 'small'] as const)) {
      times[size].push(await timeOpening(page, { small, large }[size]));
    }
    await page.context().close();
  }
  return {
    name: `Opening ${large.count} messages against ${small.count}, ratio`,
    value: median(times.large) / median(times.small),
    most: 1.5,
    detail: `${median(times.large).toFixed(0)} ms and ${median(times.small).toFixed(0)} ms`,
  };
}

/** From the click on the chat's row to the frame that shows its last message. */
function timeOpening(page: Page, { chat_id, count }: Backlog): Promise<number> {
  return page.locator(`a[href="/chats/${chat_id}"]`).evaluate(async (link: HTMLElement, last) => {
    const shown = (): boolean =>
      [...document.querySelectorAll('[role=article]')].some(
        (row) =>
          row.textContent.includes(last) &&
          row.checkVisibility({ visibilityProperty: true }) &&
          row.getBoundingClientRect().bottom <= innerHeight,
      );
    await new Promise((resolve) => requestIdleCallback(resolve));
    const start = performance.now();
    link.click();
    while (!shown()) {
      if (performance.now() - start > 30_000) throw new Error(`Message ${last} never showed`);
      await new Promise(requestAnimationFrame);
    }
    return performance.now() - start;
  }, `#${count} `);
}
