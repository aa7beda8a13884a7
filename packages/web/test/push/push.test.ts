import type { BrowserContext, Page } from 'playwright-core';
import { afterAll, expect } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { startPushService } from '../../../server/test/push/push-service.ts';
import type { Person } from '../../../server/test/support/harness.ts';
import { expectAccessible, useBrowser, wholeChromiumTest } from '../support/browser.ts';
import { pair } from '../support/conversation-steps.ts';
import { photo, sendFiles } from '../support/files-steps.ts';
import { button, composer, pathOf } from '../support/steps.ts';

const service = await startPushService();
afterAll(service.stop);
const app = useBrowser({ PUSH_HOSTS: service.host }, { serviceWorkers: 'allow', chromium: 'whole' });
const test = wholeChromiumTest();
const SETTINGS = '/settings/notifications';

/** The loopback service stands in for the browser's own, which tests must not reach. */
async function openSettings(user: Person, permissions = ['notifications'], locale = 'en-US') {
  const device = service.newBrowser()!;
  const page = await app.open(user, '/', { permissions, locale });
  await page.context().addInitScript(({ endpoint, keys }) => {
    if (!('PushManager' in window)) return;
    Object.assign(PushManager.prototype, {
      getSubscription: () => Promise.resolve(null),
      subscribe: () => Promise.resolve({ endpoint, toJSON: () => ({ endpoint, keys }) }),
    });
  }, device.subscription);
  await page.goto(SETTINGS);
  const sessions = () =>
    app.world.parts.db
      .selectFrom('push_subscriptions')
      .select('session_id')
      .where('endpoint', '=', device.subscription.endpoint)
      .execute();
  return { page, context: page.context(), device, sessions };
}

/** Hands a payload to the worker, as the browser does after decrypting it. */
async function deliver(page: Page, payload: unknown) {
  // Chromium drops a notification if the list is read while it is being shown, so the showing is awaited.
  await inWorker(
    page.context(),
    `void (self.showing = new Promise((resolve) => {
      registration.showNotification = (...given) => {
        delete registration.showNotification;
        const done = registration.showNotification(...given);
        resolve(done);
        return done;
      };
    }))`,
  );
  const devtools = await page.context().newCDPSession(page);
  const registrationId = new Promise<string>((resolve) =>
    devtools.on('ServiceWorker.workerRegistrationUpdated', ({ registrations: [first] }) => {
      if (first) resolve(first.registrationId);
    }),
  );
  await devtools.send('ServiceWorker.enable');
  await devtools.send('ServiceWorker.deliverPushMessage', {
    origin: app.world.url,
    registrationId: await registrationId,
    data: JSON.stringify(payload),
  });
  await inWorker(page.context(), 'showing');
}

const inWorker = (context: BrowserContext, code: string) => context.serviceWorkers()[0]!.evaluate(code);
const shown = (context: BrowserContext) =>
  inWorker(
    context,
    'registration.getNotifications().then((all) => all.map(({ title, body, dir }) => ({ title, body, dir })))',
  );

/** No tool can press a system notification, and a made-up press may not open or raise windows: those are noted. */
const click = (context: BrowserContext) =>
  inWorker(
    context,
    `registration.getNotifications().then(([notification]) => new Promise((resolve) => {
      clients.openWindow = (url) => resolve('opened ' + url);
      WindowClient.prototype.focus = () => resolve('focused');
      dispatchEvent(Object.assign(new NotificationEvent('notificationclick', { notification }), { waitUntil() {} }));
    }))`,
  );

test('with no tab open, a chat gets one notification in the user’s language, and a click opens it', async () => {
  const { alice, bob, chat_id, path, bobSays } = await pair(app.world);
  const { page, context, device } = await openSettings(alice, ['notifications'], 'fa');
  await button(page, 'روشن کردن').click();
  await page.getByText('اعلان‌ها روشن است').waitFor();
  await page.goto('/healthz');

  await bobSays('Hello there');
  await expect.poll(() => device.received).toHaveLength(1);
  await deliver(page, device.received[0]);
  await expect.poll(() => shown(context)).toEqual([{ title: 'Bob', body: 'Hello there', dir: 'ltr' }]);
  await sendFiles(bob, chat_id, [await photo('a.png')]);
  await expect.poll(() => device.received).toHaveLength(2);
  await deliver(page, device.received[1]);
  await expect.poll(() => shown(context)).toEqual([{ title: 'Bob', body: 'عکس', dir: 'rtl' }]);

  expect(await click(context)).toBe(`opened ${path}`);
  await expect.poll(() => shown(context)).toEqual([]);
});

slowTest('a click moves an open tab to the chat, and opening a chat clears its notification', async () => {
  const { alice, chat_id, path } = await pair(app.world);
  const { page, context } = await openSettings(alice);
  await button(page, 'Turn on').click();
  await page.getByText('Notifications are on').waitFor();
  const payload = {
    chat_id,
    message_id: 1,
    title: 'Team',
    sender_name: 'Bob',
    body: 'سلام',
    attachment: null,
  };
  const expected = [{ title: 'Team', body: '\u2068Bob\u2069: سلام', dir: 'rtl' }];

  await deliver(page, payload);
  await expect.poll(() => shown(context)).toEqual(expected);
  expect(await click(context)).toBe('focused');
  await composer(page).waitFor();
  expect(pathOf(page)).toBe(path);

  await page.goBack();
  await deliver(page, payload);
  await expect.poll(() => shown(context)).toEqual(expected);
  await page.goForward();
  await expect.poll(() => shown(context)).toEqual([]);
});

slowTest('the subscription follows a new session, until it is turned off', async () => {
  const { alice } = await pair(app.world);
  const { page, context, sessions } = await openSettings(alice);
  await button(page, 'Turn on').click();
  await page.getByText('Notifications are on').waitFor();
  await expectAccessible(page);
  const [first] = await sessions();

  await context.request.post('/api/login', { data: { username: alice.username, password: alice.password } });
  await page.reload();
  await expect.poll(sessions).toEqual([expect.not.objectContaining(first)]);
  await button(page, 'Turn off').click();
  await page.getByText('Notifications are off').waitFor();
  expect(await sessions()).toEqual([]);
});

slowTest('a refused permission, a browser without push and plain http are each explained', async () => {
  const { alice } = await pair(app.world);
  const { page, sessions } = await openSettings(alice, []);
  await button(page, 'Turn on').click();
  await page.getByText('Notifications are blocked.').waitFor();
  await expectAccessible(page);
  expect(await sessions()).toEqual([]);

  await page.addInitScript('delete window.PushManager');
  await page.reload();
  await page.getByText('This browser cannot show notifications.').waitFor();
  await page.addInitScript("Object.defineProperty(window, 'isSecureContext', { value: false })");
  await page.reload();
  await page.getByText('only on an https address').waitFor();
});

slowTest(
  "the worker stores emoji data only once it is used, and leaves the server's paths alone",
  async () => {
    const { alice, path } = await pair(app.world);
    const page = await app.open(alice, path);
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
    const storedData = () =>
      page.evaluate(async () => {
        const names = await caches.keys();
        const keys = await Promise.all(names.map(async (name) => (await caches.open(name)).keys()));
        return keys.flat().filter(({ url }) => /assets\/.*\.json$/.test(url)).length;
      });
    expect(await storedData()).toBe(0);
    await button(page, 'Emoji').click();
    await expect.poll(storedData).toBeGreaterThan(0);

    expect((await page.goto('/contacts'))?.fromServiceWorker()).toBe(true);
    for (const url of ['/api/openapi.json', '/trpc/server.info', '/gateway/x', '/metrics', '/about/'])
      expect((await page.goto(url))?.fromServiceWorker(), url).toBe(false);
  },
);

slowTest('with no tab open, a subscription that the browser replaces reaches the server', async () => {
  const { alice, bobSays } = await pair(app.world);
  const { page, context, sessions } = await openSettings(alice);
  await button(page, 'Turn on').click();
  await page.getByText('Notifications are on').waitFor();
  await page.goto('/healthz');
  await context.clearCookies({ name: 'access_token' });

  const replaced = service.newBrowser()!;
  await inWorker(
    context,
    `new Promise((waitUntil) => {
      const made = ${JSON.stringify(replaced.subscription)};
      PushManager.prototype.getSubscription = async () => null;
      PushManager.prototype.subscribe = async () => ({ ...made, toJSON: () => made });
      dispatchEvent(Object.assign(new ExtendableEvent('pushsubscriptionchange'), { waitUntil }));
    })`,
  );
  expect(await sessions()).toEqual([]);
  await bobSays('Still there?');
  await expect.poll(() => replaced.received).toMatchObject([{ body: 'Still there?' }]);
});
