import type { Browser, Page } from 'playwright-core';
import type { Person, World } from '../../packages/server/test/support/harness.ts';

export interface Stage {
  world: World;
  browser: Browser;
}

/** A blank page in a new, signed-in browser profile: no cache, no stored chats, no service worker. */
export async function signIn({ world, browser }: Stage, { username, password }: Person): Promise<Page> {
  const context = await browser.newContext({
    baseURL: world.url,
    locale: 'en-US',
    viewport: { width: 1280, height: 800 },
    serviceWorkers: 'block',
  });
  // tsx wraps named functions in this helper, also those that are sent to the page.
  await context.addInitScript('window.__name = (target) => target');
  const reply = await context.request.post('/api/login', { data: { username, password } });
  if (!reply.ok()) throw new Error(`Signing in answered ${reply.status()}`);
  return context.newPage();
}
