// Makes the README's pictures from the real app: npx tsx --conditions=payam-source scripts/screenshots.ts
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { startWorld } from '../packages/server/test/support/harness.ts';
import { buildWeb } from '../packages/web/test/support/build.ts';
import { setScene } from '../packages/web/test/support/scene.ts';
import { launchChromium } from '../test/support/chromium.ts';
import startPostgres from '../test/support/global-setup.ts';

const stopPostgres = await startPostgres();
const world = await startWorld({ WEB_DIR: await buildWeb() });
const browser: Browser = await launchChromium();

try {
  const { alice, sara, direct_id, group_id } = await setScene(world);
  await open(sara, '/', {});

  const desktop = await open(alice, `/chats/${group_id}`, {
    locale: 'en-GB',
    viewport: { width: 1180, height: 740 },
  });
  await shoot(desktop, 'docs/images/desktop.png');
  const phone = await open(alice, `/chats/${direct_id}`, {
    locale: 'fa',
    colorScheme: 'dark',
    viewport: { width: 370, height: 740 },
    isMobile: true,
    hasTouch: true,
  });
  await shoot(phone, 'docs/images/phone.png');
} finally {
  await browser.close();
  await world.stop();
  await stopPostgres();
}

async function open(
  { username, password }: { username: string; password: string },
  path: string,
  options: BrowserContextOptions,
): Promise<Page> {
  const page = await browser.newPage({
    baseURL: world.url,
    deviceScaleFactor: 1.5,
    reducedMotion: 'reduce',
    ...options,
  });
  await page.request.post('/api/login', { data: { username, password } });
  await page.goto(path, { waitUntil: 'networkidle' });
  return page;
}

async function shoot(page: Page, path: string): Promise<void> {
  await page.locator('textarea').blur();
  await page.screenshot({ path });
  console.log(path);
}
