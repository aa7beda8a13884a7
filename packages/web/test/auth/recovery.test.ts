import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { useBrowser } from '../support/browser.ts';
import {
  button,
  expectFieldError,
  field,
  fill,
  pathOf,
  shownCodes,
  signIn,
  signUp,
  storedText,
  words,
} from '../support/steps.ts';

const app = useBrowser({ PASSWORD_POLICY: 'strict', RATE_LIMITS: 'on', FAILURES_PER_MINUTE: '100' });
const NEW_PASSWORD = 'another horse 8?';
const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

const metRules = (page: Page) => page.locator('[data-met]').allTextContents();

async function setPassword(page: Page, values: Record<string, string>) {
  await fill(page, values);
  await button(page, 'Set password').click();
}

test('the rules are ticked off as one types, in any script', async () => {
  const page = await app.open(null, '/register');
  await page.getByText('Not met: A digit').waitFor();
  expect(await metRules(page)).toEqual([]);

  await fill(page, { Username: 'Nima', Password: 'NIMA۷' });
  expect(await metRules(page)).toEqual(['Met: A digit']);
  await fill(page, { Password: 'گذرواژه من؟' });
  expect(await metRules(page)).toEqual([
    'Met: At least 10 characters',
    'Met: A special character, such as ! or #',
    'Met: Without your username',
  ]);
});

test('registering shows codes to copy and download, stores none, and goes on to the page asked for', async () => {
  const page = await app.open(null, '/settings/recovery', CLIPBOARD);
  for (const name of ['Create account', 'Sign in', 'Forgot your password?', 'Sign in', 'Create account'])
    await page.getByRole('link', { name }).click();
  const codes = await signUp(page, {
    firstname: 'Nima',
    username: 'nima',
    phone: '09350000001',
    password: NEW_PASSWORD,
  });
  expect(codes).toHaveLength(8);

  await button(page, 'Copy').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(codes.join('\n'));
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  expect(await readFile(await download.path(), 'utf8')).toContain(codes.join('\n'));

  await button(page, 'Continue').click();
  await page.getByText('Unused codes: 8').waitFor();
  expect(pathOf(page)).toBe('/settings/recovery');
  const kept =
    (await storedText(page)) + (await page.evaluate(() => JSON.stringify([sessionStorage, history.state])));
  expect(codes.filter((code) => kept.includes(code))).toEqual([]);
});

test('a code sets a new password, and refused passwords cost no other', async () => {
  const alice = await app.world.user('alice');
  const page = await app.open(null, '/settings/recovery');
  await page.getByRole('link', { name: 'Forgot your password?' }).click();
  await page.getByText('None of your last 5 passwords').waitFor();

  await setPassword(page, { Username: 'alice', 'Recovery code': 'aaaa-bbbb', 'New password': NEW_PASSWORD });
  await expectFieldError(page, 'Recovery code', 'That recovery code is wrong or already used.');
  await setPassword(page, {
    'Recovery code': alice.recovery_codes[0]!.toUpperCase(),
    'New password': 'no digits here!',
  });
  await expectFieldError(page, 'New password', 'Include a digit.');
  expect(await alice.api.recovery.codesLeft.query()).toEqual({ count: 8 });
  await setPassword(page, { 'New password': alice.password });
  await expectFieldError(page, 'New password', 'You used that password recently. Choose another.');
  await setPassword(page, { 'New password': NEW_PASSWORD });

  await page.getByText('Unused codes: 7').waitFor();
  await expect(alice.api.users.me.query()).rejects.toMatchObject({ reason: 'session_ended' });
});

slowTest('new codes need the password, and replace the old ones', async () => {
  const bob = await app.world.user('bob');
  const page = await app.open(bob, '/settings/recovery');
  await fill(page, { 'Current password': 'not the password' });
  await button(page, 'Get new codes').click();
  await expectFieldError(page, 'Current password', 'That is not your current password.');
  await fill(page, { 'Current password': bob.password });
  await button(page, 'Get new codes').click();

  const [fresh] = await shownCodes(page);
  const redeem = (recovery_code: string) => bob.api.recovery.start.mutate({ username: 'bob', recovery_code });
  await expect(redeem(bob.recovery_codes[0]!)).rejects.toMatchObject({ reason: 'wrong_recovery_code' });
  expect(await redeem(fresh!)).toHaveProperty('recovery_token');
});

slowTest('a lock-out says how long it lasts', async () => {
  const carol = await app.world.user('carol');
  for (let tries = 0; tries < 6; tries++)
    await app.world.rest('POST', '/api/login', { username: 'carol', password: 'a guess' });
  const page = await app.open(null, '/login');
  await signIn(page, carol);
  await page.getByText(words('Too many tries. Try again in 30 minutes.')).waitFor();
  expect(await field(page, 'Username').inputValue()).toBe('carol');

  await page.getByRole('radio', { name: 'فارسی' }).check();
  expect(await page.getByRole('alert').textContent()).toContain('۳۰ دقیقه');
});
