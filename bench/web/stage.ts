import type { Browser, Page } from 'playwright-core';
import type { Person, World } from '../../packages/server/test/harness.ts';

export interface Stage {
  world: World;
  browser: Browser;
}

export interface Figure {
  name: string;
  value: number;
  /** The target is missed above this. */
  most: number;
  detail: string;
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

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}
