import type { BrowserContextOptions, Page } from 'playwright-core';
import type { useBrowser } from './browser.ts';
import { button, composer } from './steps.ts';

type App = ReturnType<typeof useBrowser>;

export const log = (page: Page) => page.getByRole('log');

export async function createChat(app: App, options?: BrowserContextOptions) {
  const page = await app.open(null, '/anonymous', options);
  await page.locator('[type=submit]').first().click();
  await page.locator('code').first().waitFor();
  const [code, link] = await page.locator('code').allTextContents();
  return { page, code: code!, link: link! };
}

export async function twoTalkers(app: App) {
  const { page: host, link, code } = await createChat(app);
  const guest = await app.open(null, link);
  await button(guest, 'Join').click();
  await Promise.all([composer(host).waitFor(), log(guest).getByText('You are both here').waitFor()]);
  return { host, guest, code };
}
