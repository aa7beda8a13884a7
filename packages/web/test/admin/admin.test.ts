import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { recordAction } from '../../../server/src/accounts/admins.ts';
import { setAdmin } from '../../../server/src/admin/grant.ts';
import { useBrowser } from '../support/browser.ts';
import {
  agree,
  button,
  choose,
  expectFieldError,
  field,
  fill,
  pathOf,
  rows,
  signIn,
  words,
} from '../support/steps.ts';

const app = useBrowser();

async function openAsAdmin(path: string) {
  const [admin, user] = await app.world.users('root', 'sara');
  await setAdmin(app.world.parts.db, admin.username, true);
  return { admin, user, page: await app.open(admin, path) };
}

async function search(page: Page, username: string) {
  await page.getByRole('searchbox').fill(username);
  await expect.poll(() => rows(page, 'Users').count()).toBe(1);
}

async function act(page: Page, action: string) {
  await choose(page, rows(page, 'Users').getByRole('button'), action);
  await agree(page, action);
}

test('the area is refused to a user, and opens from settings once they are made an admin', async () => {
  const page = await app.open(await app.world.user('alice'), '/admin/log');
  await page.getByText('This area is for admins').waitFor();
  await setAdmin(app.world.parts.db, 'alice', true);
  await page.goto('/settings');
  await page.getByRole('link', { name: 'Administration' }).click();
  await rows(page, 'Users').getByText('@alice').waitFor();
});

test('an admin finds a user, ends their sessions, bans and unbans, and the log tells of it', async () => {
  const { page, admin, user } = await openAsAdmin('/admin/users');
  await search(page, ` @${user.username.toUpperCase()}`);
  await act(page, 'End sessions');
  await page.getByText('Devices: 0').waitFor();
  await act(page, 'Ban');
  await rows(page, 'Users').getByText('Banned').waitFor();

  const banned = await app.open(null, '/login');
  await signIn(banned, user);
  await banned.getByText('This account is banned.').waitFor();
  await act(page, 'Lift ban');
  await expect.poll(() => rows(page, 'Users').textContent()).not.toContain('Banned');
  await signIn(banned, user);
  await banned.getByText('No chats yet').waitFor();

  await recordAction(app.world.parts.db, admin.id, 'paint_the_fence', { detail: '<b>green</b>' });
  await page.getByRole('link', { name: 'Action log' }).click();
  await page.getByText('paint_the_fence').waitFor();
  expect((await rows(page, 'Action log').allTextContents()).slice(0, 5)).toEqual(
    [
      `paint_the_fence (<b>green</b>)By @${admin.username}`,
      `Ban lifted: @${user.username}`,
      `Banned: @${user.username}`,
      `Sessions ended: @${user.username}`,
      `Made an admin: @${admin.username}From the command line`,
    ].map((line) => expect.stringMatching(words(line))),
  );
});

slowTest('a long log comes a page at a time', async () => {
  const { page, admin } = await openAsAdmin('/admin');
  await Promise.all(Array.from({ length: 100 }, () => recordAction(app.world.parts.db, admin.id, 'tick')));
  await page.getByRole('link', { name: 'Action log' }).click();
  await expect.poll(() => rows(page, 'Action log').count()).toBe(50);
  await button(page, 'Show more').click();
  await expect.poll(() => rows(page, 'Action log').count()).toBe(100);
});

slowTest('a recovery link survives being opened and a refused password, and works once', async () => {
  const { page, user } = await openAsAdmin('/admin/users');
  await search(page, user.username);
  await act(page, 'Issue recovery link');
  const link = (await page.getByRole('dialog').getByRole('code').textContent())!;
  const follow = async () => {
    const visitor = await app.open(null, link);
    expect(await field(visitor, 'Username').inputValue()).toBe(user.username);
    return visitor;
  };
  const setPassword = async (visitor: Page, password: string) => {
    await fill(visitor, { 'New password': password });
    await button(visitor, 'Set password').click();
  };

  const early = await follow();
  const owner = await follow();
  await setPassword(owner, user.password);
  await expectFieldError(owner, 'New password', 'You used that password recently. Choose another.');
  await setPassword(owner, 'a new password');
  await owner.getByText('No chats yet').waitFor();
  expect(pathOf(owner)).toBe('/');

  await setPassword(early, 'a stranger’s password');
  await expectFieldError(early, 'Recovery code', 'That recovery code is wrong or already used.');
});

slowTest('closing registration shows to a visitor, until it is opened again', async () => {
  const { page, admin } = await openAsAdmin('/admin/registration');
  const allow = async (registration_open: boolean) => {
    await page.getByRole('switch', { name: 'Allow new accounts' }).setChecked(registration_open);
    await expect.poll(() => admin.api.admin.settings.query()).toMatchObject({ registration_open });
  };
  await allow(false);
  const visitor = await app.open(null, '/register');
  await visitor.getByText('Registration is closed').waitFor();
  expect(await button(visitor, 'Create account').count()).toBe(0);
  await allow(true);
  await visitor.reload();
  await button(visitor, 'Create account').waitFor();
});

slowTest('the plots follow the load, and the keyboard reads earlier points', async () => {
  const { page, user } = await openAsAdmin('/admin/load');
  const plot = page.getByRole('slider', { name: 'Open connections' });
  const reading = () => plot.getAttribute('aria-valuetext');
  await expect.poll(reading).toMatch(/^\W1\W at/);
  await Promise.all([user.client.live().ready, user.client.live().ready]);
  await expect.poll(reading).toMatch(/^\W3\W at/);
  await plot.press('Home');
  expect(await reading()).toMatch(/^\W[01]\W at/);
});

slowTest('a session that ends warns in place, and signing in again loses nothing', async () => {
  const { page, admin, user } = await openAsAdmin('/admin/users');
  const warning = page.getByText('What you typed here is kept.');
  const signInAgain = async () => {
    await fill(page, { 'Current password': admin.password });
    await button(page, 'Sign in').click();
    await warning.waitFor({ state: 'detached' });
  };
  await search(page, user.username);

  await admin.api.sessions.endOthers.mutate();
  await button(page, 'Sign in again').click();
  await signInAgain();
  expect(await page.getByRole('searchbox').inputValue()).toBe(user.username);

  // With a dialog open, the sign-in comes up over it.
  await choose(page, rows(page, 'Users').getByRole('button'), 'Ban');
  await page.getByRole('alertdialog').waitFor();
  await admin.api.sessions.endOthers.mutate();
  await signInAgain();
  await agree(page, 'Ban');
  await rows(page, 'Users').getByText('Banned').waitFor();

  await admin.api.sessions.endOthers.mutate();
  await warning.waitFor();
  await button(page.getByRole('navigation'), 'Back').click();
  await page.getByText('Your session has ended. Sign in again.').waitFor();
  expect(pathOf(page)).toBe('/login?next=%2Fsettings');
});
