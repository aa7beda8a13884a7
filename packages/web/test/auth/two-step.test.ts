import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { setAdmin } from '../../../server/src/admin/grant.ts';
import { appCode, turnOnTotp } from '../../../server/test/support/authenticator.ts';
import { expectAccessible, useBrowser } from '../support/browser.ts';
import {
  addAuthenticator,
  agree,
  button,
  choose,
  expectFieldError,
  fill,
  shownCodes,
  signIn,
} from '../support/steps.ts';

const app = useBrowser({ TOTP_REQUIRED_FOR_ADMINS: 'on' });

test('it is set up in the settings, asked for at sign-in, and turned off with a recovery code', async () => {
  const alice = await app.world.user('alice');
  const page = await app.open(alice, '/settings/two-step');
  await fill(page, { 'Current password': alice.password });
  await button(page, 'Set up').click();
  await page.getByRole('img', { name: 'QR code for the app' }).waitFor();
  await expectAccessible(page);
  const secret = (await page.locator('code').textContent())!.replaceAll(' ', '');
  await fill(page, { Code: appCode(secret) });
  await button(page, 'Turn on').click();
  const [recoveryCode] = await shownCodes(page);

  const other = await app.open(null, '/settings/two-step');
  await signIn(other, alice);
  await fill(other, { Code: appCode(secret, 9) });
  await button(other, 'Sign in').click();
  await expectFieldError(other, 'Code', 'That code is wrong or already used.');
  await fill(other, { Code: appCode(secret, 1) });
  await button(other, 'Sign in').click();

  await button(other, 'Turn off').click();
  await button(other, 'Lost the app?').click();
  await fill(other, { 'Current password': alice.password, 'Recovery code': recoveryCode! });
  await button(other.getByRole('dialog'), 'Turn off').click();
  await button(other, 'Set up').waitFor();
});

slowTest(
  'an admin is sent to set it up, and can then turn it off for someone who lost their codes',
  async () => {
    const [admin, bob] = [await app.world.user('admin'), await app.world.user('bob')];
    await setAdmin(app.world.parts.db, 'admin', true);
    await turnOnTotp(bob);
    const page = await app.open(admin, '/admin/users');
    await button(page, 'Set it up').click();
    await fill(page, { 'Current password': admin.password });
    await button(page, 'Set up').click();
    await fill(page, { Code: appCode((await page.locator('code').textContent())!.replaceAll(' ', '')) });
    await button(page, 'Turn on').click();
    await button(page, 'Done').click();

    await page.goto('/admin/users');
    await choose(page, button(page, /@bob/), 'Turn off two-step sign-in');
    await agree(page, 'Turn off two-step sign-in');
    await expect.poll(async () => (await bob.api.auth.methods.query()).totp).toBe(false);
  },
);

slowTest('an admin whose session ends signs in again on the spot, with both steps', async () => {
  const carol = await app.world.user('carol');
  await setAdmin(app.world.parts.db, 'carol', true);
  const { secret, recovery_codes } = await turnOnTotp(carol);
  const page = await app.open(null, '/admin/users');
  await signIn(page, carol);
  await fill(page, { Code: recovery_codes[0]! });
  await button(page, 'Sign in').click();
  await page.getByText('@carol').waitFor();

  await carol.api.sessions.endOthers.mutate();
  await button(page, 'Sign in again').click();
  await fill(page, { 'Current password': carol.password });
  await button(page, 'Sign in').click();
  await fill(page, { Code: appCode(secret, 1) });
  await button(page, 'Sign in').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect((await carol.api.sessions.list.query()).items).toHaveLength(2);
});

slowTest('a passkey is both steps, so no code is asked for after it', async () => {
  const dana = await app.world.user('dana');
  const page = await app.open(dana, '/settings/passkeys');
  await addAuthenticator(page);
  await button(page, 'Add a passkey').click();
  await fill(page, { 'Current password': dana.password });
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').waitFor({ state: 'detached' });

  await turnOnTotp(dana);
  await button(page, 'Use a passkey').click();
  await button(page, 'Add a passkey').waitFor();
});
