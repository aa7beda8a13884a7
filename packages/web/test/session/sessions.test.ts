import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { useBrowser } from '../support/browser.ts';
import { agree, bubble, button, composer, pathOf, rows, say, storedText, words } from '../support/steps.ts';

const app = useBrowser({ TRUST_PROXY: '1' });
const FIREFOX = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0';
const IPHONE =
  'Mozilla/5.0 (iPhone; CPU iPhone OS 18_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.5 Mobile/15E148 Safari/604.1';

async function tokens(page: Page) {
  const cookies = await page.context().cookies();
  return ['access_token', 'refresh_token'].map(
    (name) => cookies.find((cookie) => cookie.name === name)?.value,
  );
}

test('devices are listed by name and address, and ended one by one or all at once', async () => {
  const alice = await app.world.user('alice');
  const from = (ip: string) => ({ 'user-agent': IPHONE, 'x-forwarded-for': ip });
  const { username, password } = alice;
  const phone = await app.world.rest('POST', '/api/login', { username, password }, from('192.0.2.1'));
  await app.world.rest(
    'POST',
    '/api/refresh',
    { refresh_token: phone.body.refresh_token },
    from('192.0.2.2'),
  );
  const page = await app.open(alice, '/settings/devices');
  const office = await app.open(alice, '/', { userAgent: FIREFOX });
  await office.getByText('No chats yet').waitFor();
  await page.reload();

  const devices = rows(page, 'Devices');
  await devices.first().getByText('This device').waitFor();
  const moved = await devices.filter({ hasText: 'Address changed' }).textContent();
  expect(moved).toMatch(words('Safari on iOS'));
  expect(moved).toMatch(words('Address 192.0.2.2; signed in from 192.0.2.1'));

  await button(page, words('Sign out Firefox on Windows')).click();
  await agree(page, 'End session');
  await office.getByText('Your session has ended').waitFor();
  await expect.poll(() => devices.count()).toBe(3);

  await button(page, 'End all other sessions').click();
  await agree(page, 'End all other sessions');
  await expect.poll(() => devices.count()).toBe(1);
  await expect(alice.api.users.me.query()).rejects.toMatchObject({ reason: 'session_ended' });
});

slowTest('a reload keeps the session, and no script can read its tokens', async () => {
  const page = await app.open(await app.world.user('bob'));
  await page.getByText('No chats yet').waitFor();
  await page.reload();
  await page.getByText('No chats yet').waitFor();
  await expect.poll(() => storedText(page)).toContain('"username":"bob"');

  expect(await page.evaluate(() => document.cookie)).toBe('');
  const readable =
    (await storedText(page)) +
    (await page.evaluate(() => JSON.stringify(sessionStorage))) +
    (await page.content());
  for (const token of await tokens(page)) {
    expect(token?.length).toBeGreaterThan(20);
    expect(readable).not.toContain(token);
  }
});

test('the banner shows as soon as the browser is offline, and goes when it is back', async () => {
  const page = await app.open(await app.world.user('carol'));
  await page.getByText('No chats yet').waitFor();
  const shown = await page.evaluateHandle(() => ({
    atOnce: new Promise((resolve) => addEventListener('offline', () => resolve(document.body.textContent))),
  }));
  await page.context().setOffline(true);
  expect(await shown.evaluate(({ atOnce }) => atOnce)).toContain('Waiting for the network');
  await page.context().setOffline(false);
  await page.getByText('Waiting for the network').waitFor({ state: 'detached' });
});

slowTest('an access token that expires is renewed unnoticed', async () => {
  const dara = await app.world.user('dara');
  const { id } = await dara.api.chats.create.mutate({ user_id: dara.id });
  await app.world.restart(undefined, { ACCESS_TOKEN_TTL: 8 });
  onTestFinished(() => app.world.restart());
  const page = await app.open(dara, `/chats/${id}`);
  const [access, refresh] = await tokens(page);
  const box = await composer(page).elementHandle();

  const asOld = () => app.world.rest('GET', '/api/me', undefined, { authorization: `Bearer ${access}` });
  await expect.poll(async () => (await asOld()).body.reason, { interval: 500 }).toBe('token_expired');
  await say(page, 'still here');
  await dara.api.messages.send.mutate({ chat_id: id, content: 'and listening' });
  await bubble(page, 'and listening').waitFor();
  await expect
    .poll(async () => JSON.stringify(await dara.api.messages.list.query({ chat_id: id })))
    .toContain('still here');

  expect(await tokens(page)).not.toContain(refresh);
  expect(await box!.evaluate((element) => element.isConnected)).toBe(true);
  expect(pathOf(page)).toBe(`/chats/${id}`);
});
