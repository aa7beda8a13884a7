import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { appCode, turnOnTotp } from '../../../server/test/support/authenticator.ts';
import { startProvider } from '../../../server/test/support/identity-provider.ts';
import { useBrowser } from '../support/browser.ts';
import { agree, button, composer, field, fill, pathOf, words } from '../support/steps.ts';

const provider = await startProvider();
const app = useBrowser({
  ...provider.settings,
  OIDC_NAME: 'Acme',
  OIDC_ADMIN_CLAIM: 'groups',
  OIDC_ADMIN_VALUE: 'chiefs',
});
beforeAll(() => provider.serve(app.world.url));
afterAll(provider.stop);
provider.people.chief = { name: 'Chief', groups: ['chiefs'] };

async function atProvider(page: Page, who: string) {
  await fill(page, { Who: who });
  await button(page, 'Allow').click();
}

async function signOn(who: string, path: string) {
  const page = await app.open(null, path);
  await button(page, words('Continue with Acme')).click();
  await atProvider(page, who);
  return page;
}

test('a newcomer comes back to the page asked for, and can delete the account without a password', async () => {
  provider.people.mina = { name: 'Mina', preferred_username: 'mina' };
  const page = await signOn('mina', '/settings/delete');
  await button(page, words('First confirm with Acme')).waitFor();
  expect(pathOf(page)).toBe('/settings/delete');
  await button(page, 'Delete my account').click();
  await page.getByText('First confirm that it is you.').waitFor();

  await button(page, words('First confirm with Acme')).click();
  await atProvider(page, 'mina');
  await page.getByText('You have confirmed that it is you.').waitFor();
  await button(page, 'Delete my account').click();
  await agree(page, 'Delete for good');
  await page.getByText('Your account is deleted.').waitFor();
});

slowTest('a refusal at the provider is explained, and the way back leads to no other site', async () => {
  const page = await app.open(null, `/login?next=${encodeURIComponent(`${provider.url}/elsewhere`)}`);
  await button(page, words('Continue with Acme')).click();
  await button(page, 'Deny').click();
  await page.getByText('The sign-in was declined or has expired.').waitFor();
  await button(page, 'Go back').click();
  await expect.poll(() => pathOf(page)).toBe('/login');
});

slowTest('an account is linked from its settings, and keeps its second step', async () => {
  const alice = await app.world.user('alice');
  const page = await app.open(alice, '/settings/single-sign-on');
  await fill(page, { 'Current password': alice.password });
  await button(page, 'Link account').click();
  await atProvider(page, 'a-1');
  await page.getByText('This account is linked').waitFor();

  const { secret } = await turnOnTotp(alice);
  const other = await signOn('a-1', '/settings/profile');
  await fill(other, { Code: appCode(secret, 1) });
  await button(other, 'Sign in').click();
  expect(await field(other, 'Username').inputValue()).toBe('alice');
});

slowTest('an admin by claim turns passwords off, and the provider is then the only way in', async () => {
  const page = await signOn('chief', '/admin/registration');
  await page.getByText('Sign in with passwords').click();
  await page.getByText('through single sign-on').waitFor();

  const visitor = await app.open(null, '/login');
  await button(visitor, words('Continue with Acme')).waitFor();
  expect(await field(visitor, 'Password').count()).toBe(0);
});

slowTest(
  'with passwords off and registration closed, an invitation still leads through the provider to its group',
  async () => {
    const chief = app.world.connect();
    await chief.loginWithOidc(await provider.visit(await chief.api.oidc.beginLogin.mutate(), 'chief'));
    await chief.api.admin.updateSettings.mutate({ registration_open: false, passwords_enabled: false });
    const group = await chief.api.groups.create.mutate({ title: 'Hikers' });
    const { code } = await chief.api.invitations.create.mutate({ max_uses: 1, group_ids: [group.id] });

    const uninvited = await signOn('stranger', '/login');
    await uninvited.getByText('That did not work').waitFor();
    const page = await signOn('guest', `/invite/${code}`);
    await composer(page).waitFor();
    expect(pathOf(page)).toBe(`/chats/${group.id}`);
  },
);
