import type { Page } from 'playwright-core';
import { beforeAll, describe, test } from 'vitest';
import { DESKTOP, expectAccessible, PHONE, useBrowser } from '../support/browser.ts';
import { setScene } from '../support/scene.ts';
import { accountTour, tour } from '../support/tour.ts';

const app = useBrowser();
let scene: Awaited<ReturnType<typeof setScene>>;
beforeAll(async () => void (scene = await setScene(app.world)));

async function look(page: Page, screen: string) {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page, `${screen}, ${colorScheme}`);
  }
}

describe.each([
  ['en', 'desktop', DESKTOP],
  ['fa', 'phone', PHONE],
])('axe finds nothing serious, light or dark: %s, %s', { timeout: 300_000 }, (locale, _, device) => {
  test('on the everyday screens', async () => {
    const page = await app.open(scene.alice, '/', { locale, ...device });
    await tour({ page, look: (screen) => look(page, screen), ...scene });
  });

  test('on the account and admin screens', () => accountTour(app, { locale, ...device }, look));
});
