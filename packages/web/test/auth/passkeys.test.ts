import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import type { Person } from '../../../server/test/support/harness.ts';
import { useBrowser } from '../support/browser.ts';
import {
  addAuthenticator,
  agree,
  button,
  choose,
  expectFieldError,
  fill,
  pathOf,
  rows,
} from '../support/steps.ts';

const app = useBrowser();

async function add(page: Page, Name: string, password: string) {
  await button(page, 'Add a passkey').click();
  await fill(page, { Name, 'Current password': password });
  await button(page, 'Continue').click();
}

async function withPasskey(user: Person) {
  const page = await app.open(user, '/settings/passkeys');
  await addAuthenticator(page);
  await add(page, 'Laptop', user.password);
  await rows(page, 'Passkeys').getByText('Not used yet').waitFor();
  return page;
}

async function signOut(page: Page) {
  await button(page, 'Sign out').click();
  await agree(page, 'Sign out');
  await button(page, 'Use a passkey').waitFor();
}

test('a passkey signs in with no username, and the same answer does not work twice', async () => {
  const page = await withPasskey(await app.world.user('alice'));
  await signOut(page);
  await page.goto('/settings/passkeys');
  const [answer] = await Promise.all([
    page.waitForRequest('**/passkeys.login'),
    button(page, 'Use a passkey').click(),
  ]);
  await rows(page, 'Passkeys').getByText('Last used').waitFor();
  expect(pathOf(page)).toBe('/settings/passkeys');

  // Synced passkeys do not count their uses, so the spent challenge alone has to refuse this.
  await app.world.parts.db.updateTable('passkeys').set({ counter: 0 }).execute();
  const replay = await app.world.rest('POST', '/api/passkeys/login', answer.postDataJSON().json);
  expect(replay.body.reason).toBe('invalid_passkey');
});

slowTest('a passkey confirms the deletion of its account', async () => {
  const page = await withPasskey(await app.world.user('leaver'));
  await page.goto('/settings/delete');
  await button(page, 'Confirm with a passkey instead').click();
  await agree(page, 'Delete for good');
  await page.getByText('Your account is deleted.').waitFor();
});

slowTest('a passkey is renamed, and once removed is refused though the device still has it', async () => {
  const page = await withPasskey(await app.world.user('bob'));
  await choose(page, button(page, /Actions for.*Laptop/), 'Rename');
  await fill(page, { Name: 'لپ‌تاپ <b>' });
  await button(page, 'Save').click();
  await choose(page, button(page, /Actions for.*لپ‌تاپ <b>/), 'Remove');
  await agree(page, 'Remove');
  await page.getByText('Not used yet').waitFor({ state: 'detached' });

  await signOut(page);
  await button(page, 'Use a passkey').click();
  await page.getByText('That passkey was not accepted.').waitFor();
  expect(pathOf(page)).toBe('/login');
});

slowTest('adding needs the password, and a device that has a passkey is told so', async () => {
  const carol = await app.world.user('carol');
  const page = await withPasskey(carol);
  await add(page, 'Again', 'not the password');
  await expectFieldError(page, 'Current password', 'That is not your current password.');
  await fill(page, { 'Current password': carol.password });
  await button(page, 'Continue').click();
  await page.getByText('This device already has a passkey for your account.').waitFor();
  expect((await carol.api.passkeys.list.query()).items).toHaveLength(1);
});

slowTest('a device with no passkey, and a browser with no support, each say so', async () => {
  const page = await app.open(null, '/login');
  await addAuthenticator(page);
  await button(page, 'Use a passkey').click();
  await page.getByText('No passkey was used').waitFor();

  const old = await app.open(await app.world.user('dara'));
  await old.addInitScript(() => Reflect.deleteProperty(window, 'PublicKeyCredential'));
  await old.goto('/settings/passkeys');
  await old.getByText('This browser does not support passkeys.').waitFor();
  expect(await button(old, 'Add a passkey').count()).toBe(0);
});

test('an IP address says why it cannot', async () => {
  const page = await app.open(null, '/login', { baseURL: app.world.url.replace('localhost', '127.0.0.1') });
  await button(page, 'Use a passkey').click();
  await page.getByText('Passkeys do not work at an IP address.').waitFor();
});
