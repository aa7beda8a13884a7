import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.ts';
import { button, field, fill, shownCodes, signIn, signUp } from '../support/steps.ts';

const app = useBrowser({ PHONE_REQUIRED: 'off' });
const password = 'correct horse 7!';

test('a national number is read in the country that is picked, at registration and at sign-in', async () => {
  const page = await app.open(null, '/register');
  await fill(page, {
    'First name': 'Emma',
    'Phone number': '۰۱۵۱ ۲۳۴۵۶۷۸۹',
    Username: 'emma',
    Password: password,
  });
  await page.getByText(/\+98 .*does not look right/).waitFor();
  await field(page, 'Country').selectOption('DE');
  await page.getByText(/\+49 1512 3456789.*Germany/).waitFor();
  await button(page, 'Create account').click();
  await shownCodes(page);

  const other = await app.open(null, '/settings/profile');
  await button(other, 'Use phone number').click();
  await field(other, 'Country').selectOption('DE');
  await fill(other, { 'Phone number': '015123456789', Password: password });
  await button(other, 'Sign in').click();
  await field(other, 'First name').waitFor();
  await expect.poll(() => field(other, 'Country').inputValue()).toBe('DE');
  expect(await field(other, 'Phone number').inputValue()).toBe('+4915123456789');
});

test('a number typed in place of the username signs in too', async () => {
  await app.world.user('nima', { phone: '09351112233' });
  const page = await app.open(null, '/settings/profile');
  await signIn(page, { username: '09351112233', password });
  await field(page, 'First name').waitFor();
  expect(await field(page, 'Username').inputValue()).toBe('nima');
});

test('where the number is optional, registering needs none', async () => {
  const page = await app.open(null, '/register');
  await page.locator('[name=phone][placeholder=Optional]').waitFor();
  expect(await signUp(page, { firstname: 'Sara', username: 'sara', phone: '', password })).toHaveLength(8);
});
