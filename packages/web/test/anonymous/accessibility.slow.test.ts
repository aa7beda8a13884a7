import type { Page } from 'playwright-core';
import { test } from 'vitest';
import { AnonymousChat } from '../../../client/src/index.ts';
import { setAdmin } from '../../../server/src/admin/grant.ts';
import { aboutPages, aboutPath } from '../../src/locales/about/pages.ts';
import { createChat, log } from '../support/anonymous-steps.ts';
import { DESKTOP, expectAccessible, PHONE, useBrowser } from '../support/browser.ts';

const app = useBrowser();

async function look(page: Page, screen: string) {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page, `${screen}, ${colorScheme}`);
  }
}

test.each([
  ['en', DESKTOP],
  ['fa', PHONE],
] as const)('axe finds nothing serious, light or dark: %s', { timeout: 300_000 }, async (locale, device) => {
  const { page, code } = await createChat(app, { locale, ...device });
  await look(page, 'invitation');

  const guest = await AnonymousChat.join(app.world.url, code);
  await guest.send('سلام! صدایم را داری؟');
  await guest.send(
    'I can write in English too, and at some length, so that this line has to wrap on a phone.',
  );
  await log(page).getByText('English').waitFor();
  await page.route(/anonymous\.send/, (route) => route.abort());
  await page.getByRole('textbox').fill('بله، خوب می‌رسد.');
  await page.locator('[type=submit]').click();
  await log(page).locator('[data-failure]').waitFor();
  await look(page, 'chat');

  await guest.close();
  await page.getByRole('textbox').waitFor({ state: 'detached' });
  await look(page, 'closed');

  for (const path of ['/anonymous', `/anonymous/join#${code}`]) {
    await page.goto(path);
    await page.getByRole('list').waitFor();
    await look(page, path);
  }
  for (const name of aboutPages) {
    await page.goto(aboutPath(name, locale));
    await look(page, name);
  }

  const admin = await app.world.user(`root_${locale}`);
  await setAdmin(app.world.parts.db, admin.username, true);
  await AnonymousChat.create(app.world.url);
  const area = await app.open(admin, '/admin/anonymous', { locale, ...device });
  await area.getByRole('listitem').first().waitFor();
  await look(area, 'admin');
});
