import { test } from 'vitest';
import { DESKTOP, expectAccessible, PHONE, useBrowser } from '../support/browser.ts';
import { pair } from '../support/conversation-steps.ts';

const app = useBrowser();

test.each([
  ['en', DESKTOP],
  ['ar', PHONE],
])('axe finds nothing serious in the menus and pickers, light or dark: %s', async (locale, device) => {
  const { alice, path, bobSays } = await pair(app.world);
  await bobSays('unread, at example.org');
  const page = await app.open(alice, path, { locale, ...device });
  const look = async (ready: string) => {
    await page.locator(ready).first().waitFor();
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      await expectAccessible(page, `${ready}, ${colorScheme}`);
    }
  };
  await page.locator('textarea').fill('long '.repeat(70));
  await page.locator('form [aria-haspopup]').click();
  await page.getByRole('dialog').getByRole('searchbox').fill('heart');
  await look('[role=dialog] [aria-pressed]');
  await page.keyboard.press('Escape');
  await page.locator('time').click({ button: 'right' });
  await look('[role=menu]');
  await page.getByRole('menuitem').nth(4).click();
  await look('[role=dialog] [data-row]');
});
