import { expect, onTestFinished, test } from 'vitest';
import { newSetupLink } from '../../../server/src/accounts/admission/setup-code.ts';
import { picture } from '../../../server/test/files/samples.ts';
import { startUpstream } from '../../../server/test/services/upstream.ts';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.ts';
import { bubble, button, chatRow, composer, field, fill, rows, signUp, words } from '../support/steps.ts';

// One story, in order: each test goes on with the server that the one before left.
const app = useBrowser({ PHONE_REGION: 'IR' });

const person = (firstname: string, n: number) => ({
  firstname,
  username: firstname.toLowerCase(),
  phone: `+98935000000${n}`,
  password: 'correct horse 7!',
});
const [sara, reza, mina] = [person('Sara', 1), person('Reza', 2), person('Mina', 3)];

test('from the set-up link to a guest writing in the first group of a closed server', async () => {
  const link = (await newSetupLink(app.world.parts))!;
  const page = await app.open(null, link);
  await signUp(page, sara);
  await button(page, 'Continue').click();

  await field(page, 'Server name').fill('Book club');
  const buffer = await picture().png().toBuffer();
  await page.locator('[type=file]').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer });
  await page.getByRole('dialog').getByRole('button').last().click();
  await page.locator('h1').locator('..').locator('img[src^="/api/images/"]').waitFor();
  expect(await field(page, 'Longest message').inputValue()).toBe('4096');
  expect(await field(page, 'Phone region').isDisabled()).toBe(true);
  await expectAccessible(page);
  await button(page, 'Next').click();
  await page.getByRole('switch', { name: 'Allow new accounts' }).uncheck();
  await page.getByText('Only people with an invitation').waitFor();
  await button(page, 'Next').click();
  await page.getByRole('img', { name: 'QR code of the invitation' }).waitFor();
  const invitation = await page.locator('code').innerText();
  await expectAccessible(page);
  await button(page, 'Go to the chats').click();
  await chatRow(page, 'General').click();

  const guest = await app.open(null, invitation, PHONE);
  await guest.getByRole('heading', { name: words('You’re invited to Book club') }).waitFor();
  await signUp(guest, reza);
  await button(guest, 'Continue').click();
  await composer(guest).fill('Thanks for having me');
  await button(guest, 'Send').click();
  await bubble(page, 'Thanks for having me').waitFor();

  await (await app.open(null, link)).getByText('This server is set up').waitFor();
  expect((await app.world.rest('GET', '/api/info')).body).toMatchObject({ registration_open: false });
});

test("a group's link leads a stranger through registering and back", async () => {
  const admin = app.world.connect();
  await admin.login(sara);
  const group = await admin.api.groups.create.mutate({ title: 'Poetry' });
  const { url } = await admin.api.invites.create.mutate({ group_id: group.id });

  const guest = await app.open(null, url);
  await guest.locator('[type=submit]').click();
  await signUp(guest, mina);
  await button(guest, 'Continue').click();
  await guest.waitForURL(`**/chats/${group.id}`);
});

test('an admin invites, withdraws, creates an account, promotes it, and connects a model', async () => {
  const page = await app.open(sara, '/admin/invitations');
  await button(page, 'New invitation').click();
  await page.getByRole('checkbox', { name: 'Poetry' }).check();
  await button(page, 'Create').click();
  const invitation = await page.locator('code').innerText();
  const member = await app.open(reza, invitation);
  await button(member, 'Continue').click();
  await chatRow(member, 'Poetry').waitFor();
  await page.reload();
  await button(rows(page, 'Invitations'), 'Withdraw').click();
  await button(page.getByRole('alertdialog'), 'Withdraw').click();
  await page.getByText('No invitations at the moment').waitFor();

  await page.goto('/admin/registration');
  await page.getByRole('checkbox', { name: 'Poetry' }).check();
  await expect
    .poll(() => app.world.parts.db.selectFrom('default_groups').selectAll().execute())
    .toHaveLength(2);

  await page.goto('/admin/users');
  await button(page, 'Create an account').click();
  await fill(page, { 'First name': 'Nima', 'Phone number': '+989350000004', Username: 'nima' });
  await button(page, 'Create').click();
  expect(await page.locator('code').innerText()).toContain('/recover#username=nima');
  await page.keyboard.press('Escape');
  await rows(page, 'Users').filter({ hasText: '@nima' }).getByRole('button').click();
  await page.getByRole('menuitem', { name: 'Make admin' }).click();
  await button(page.getByRole('alertdialog'), 'Make admin').click();
  await rows(page, 'Users').filter({ hasText: '@nima' }).getByText('Admin', { exact: true }).waitFor();

  await page.goto('/admin/server');
  await field(page, 'Keep messages for').selectOption({ label: '1 day' });
  await button(page.getByRole('alertdialog'), 'Cancel').click();
  await expect.poll(() => field(page, 'Keep messages for').inputValue()).toBe('null');

  await page.goto('/admin/health');
  await page.getByText('No backup has been made').waitFor();

  const upstream = await startUpstream();
  onTestFinished(upstream.stop);
  await page.goto('/admin/assistant');
  await page.locator('[name=url]').fill(upstream.url);
  await page.locator('[name=model]').fill('small');
  await button(page, 'Connect').click();
  await page.getByRole('link', { name: 'Open the assistants' }).click();
  await page.getByRole('link', { name: 'small' }).first().waitFor();
});
