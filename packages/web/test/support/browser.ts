import { AxeBuilder } from '@axe-core/playwright';
import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { hasWholeChromium, launchChromium, type ChromiumKind } from '../../../../test/support/chromium.ts';
import { available } from '../../../../test/support/tools.ts';
import { startWorld, type World } from '../../../server/test/support/harness.ts';
import { buildWeb } from './build.ts';

export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1280, height: 800 } };

/** Chromium logs each refused request and dropped socket, which tests cause on purpose. */
const NETWORK_NOISE =
  /^Failed to load resource|^WebSocket (connection to|is already in CLOSING)|fetching the script/;

interface BrowserChoices {
  serviceWorkers?: 'allow' | 'block';
  chromium?: ChromiumKind;
}

/** One browser and one build serve every file that a worker runs. Playwright ends the browser with the process. */
const sharedBrowsers: Partial<Record<ChromiumKind, Promise<Browser>>> = {};
let sharedBuild: Promise<string> | undefined;

/**
 * Call once at the top of a test file. Each test's pages are closed after it, and it fails if any of them
 * logged an error, broke the Content-Security-Policy or asked anything of another origin.
 * The service worker stores the whole app in each new profile, so it runs only in the files that ask for it.
 */
export function useBrowser(
  settings: Record<string, string> = {},
  { serviceWorkers = 'block', chromium = 'shell' }: BrowserChoices = {},
) {
  let world: World;
  let browser: Browser;
  const problems: string[] = [];

  beforeAll(async () => {
    const WEB_DIR = settings.WEB_DIR ?? (await (sharedBuild ??= buildWeb()));
    const launched = (sharedBrowsers[chromium] ??= launchChromium(chromium));
    [world, browser] = await Promise.all([startWorld({ ...settings, WEB_DIR }), launched]);
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(problems.splice(0)).toEqual([]);
  });
  afterAll(() => world?.stop());

  /** A browser profile of its own, signed in as `user` unless that is null. `page.context()` opens more tabs. */
  async function open(
    user: { username: string; password: string } | null,
    path = '/',
    options: BrowserContextOptions = {},
  ): Promise<Page> {
    const context = await browser.newContext({
      ...DESKTOP,
      baseURL: world.url,
      locale: 'en-US',
      reducedMotion: 'reduce',
      serviceWorkers,
      ...options,
    });
    context.setDefaultTimeout(20_000);
    watch(context, [options.baseURL ?? world.url, settings.OIDC_ISSUER], problems);
    if (user) {
      const data = { username: user.username, password: user.password };
      expect((await context.request.post('/api/login', { data })).status()).toBe(200);
    }
    const page = await context.newPage();
    await page.goto(path);
    return page;
  }

  return {
    open,
    get world() {
      return world;
    },
  };
}

/** Vitest's `test`, which skips where the only Chromium is the packaged headless one. */
export function wholeChromiumTest() {
  return test.runIf(available('Chromium or Chrome, for notifications and a microphone', hasWholeChromium()));
}

function watch(context: BrowserContext, origins: (string | undefined)[], problems: string[]) {
  // A violation of the Content-Security-Policy is a console error too.
  context.on('console', (message) => {
    if (message.type() === 'error' && !NETWORK_NOISE.test(message.text())) problems.push(message.text());
  });
  context.on('weberror', (thrown) => problems.push(thrown.error().stack ?? thrown.error().message));
  context.on('request', (request) => {
    const url = new URL(request.url());
    if (url.protocol.startsWith('http') && !origins.includes(url.origin))
      problems.push(`Third party: ${url.href}`);
  });
}

/** Fails on any serious or critical axe finding in what the page shows now. */
export async function expectAccessible(page: Page, screen = page.url()) {
  const { violations } = await new AxeBuilder({ page })
    // There are no frames, so axe needs no second page to gather results in; nor its copy of the stylesheets.
    .options({ preload: false, resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  expect.soft(findings, screen).toEqual([]);
}
