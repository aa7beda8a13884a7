import type { Page } from 'playwright-core';
import { test } from 'vitest';
import { DESKTOP, expectAccessible, PHONE, useBrowser } from '../support/browser.ts';
import { ask, openShop } from '../support/services-steps.ts';

const app = useBrowser();

async function look(page: Page, screen: string, ready: string) {
  await page.locator(ready).first().waitFor();
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page, `${screen}, ${colorScheme}`);
  }
}

test.each([
  ['en', DESKTOP],
  ['fa', PHONE],
])(
  'axe finds nothing serious in the services, light or dark: %s',
  { timeout: 300_000 },
  async (locale, device) => {
    const { admin, user, path, asked } = await openShop(app.world);
    await user.client.services.createSpace('پژوهش');
    await asked('a list\n## Steps\n- **one**\n- `two`\n```js\nlet three = 3;\n```');
    await asked('پایتخت ایران کجاست و چند نفر جمعیت دارد؟');

    const page = await app.open(user, path, { locale, ...device });
    await ask(page, 'break');
    await page.locator('[data-tone=danger]').waitFor();
    await ask(page, 'status 500');
    await look(page, 'conversation', '[role=alert]');
    await page.goto('/services/dashboard');
    await page.locator('section:last-child > header button').click();
    await page.locator('[type=submit]').click();
    await look(page, 'token', 'code');
    await page.keyboard.press('Escape');
    await look(page, 'dashboard', '.lucide-key-round');

    const desk = await app.open(admin, '/admin/gateways', { locale, ...device });
    await look(desk, 'gateways', 'li');
    await desk.locator('li button').click();
    await desk.locator('[role=menuitem]:has(.lucide-pencil)').click();
    await look(desk, 'gateway form', 'select');
    await desk.goto('/admin/subscriptions');
    await look(desk, 'subscriptions', 'li');
    await desk.locator('[data-wide] > button').click();
    await desk.locator('[name=user]').fill('sara');
    await look(desk, 'grant', '[type=radio]');
    await desk.goto('/services');
    await look(desk, 'no subscription', '.lucide-ticket:visible');
  },
);
