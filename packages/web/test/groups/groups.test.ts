import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.ts';
import { agree, bubble, button, chatRow, choose, composer, fill, pathOf, say } from '../support/steps.ts';

const app = useBrowser();
let count = 0;
const person = (firstname: string) => app.world.user(`user${++count}x`, { firstname, lastname: '' });
const info = (page: Page) => page.getByRole('region', { name: /^(Group|Channel) info$/ });

async function invitation() {
  const owner = await person('Owner');
  const group = await owner.api.groups.create.mutate({ title: 'Hikers', description: 'Up before dawn' });
  const invite = await owner.api.invites.create.mutate({ group_id: group.id });
  return { owner, group, invite, path: `/join/${invite.code}` };
}

slowTest('a channel gets a photo and a description, and a subscriber sees only the count', async () => {
  const [owner, bob] = await Promise.all([person('Owner'), person('Bob')]);
  const [page, bobs] = await Promise.all([app.open(owner), app.open(bob)]);

  await choose(page, button(page, 'Menu'), 'New channel');
  await fill(page, { 'Channel name': 'News', Description: 'Once a week' });
  await expectAccessible(page);
  const photo = new URL('../../public/icon-maskable.png', import.meta.url).pathname;
  await page.getByRole('dialog').locator('[type=file]').setInputFiles(photo);
  await page
    .getByRole('dialog')
    .filter({ has: page.locator('canvas') })
    .getByRole('button')
    .last()
    .click();
  await button(page, 'Create channel').click();
  await button(page, 'Add subscribers').click();
  await page.getByRole('searchbox', { name: 'Search people' }).fill(bob.username);
  await page.getByRole('checkbox', { name: bob.username }).check();
  await button(page, 'Add').click();
  await page.getByRole('list', { name: 'Subscribers' }).getByText('Bob').waitFor();
  await say(page, 'First issue');

  await chatRow(bobs, 'First issue').click();
  await button(bobs, 'Chat info').click();
  await info(bobs).getByText('2 subscribers').waitFor();
  expect(await info(bobs).innerText()).toMatch(/Once a week.*Leave channel/s);
  expect(await info(bobs).innerText()).not.toMatch(/Owner|Subscribers|Invite|Edit|Add/);
  expect(await composer(bobs).count()).toBe(0);
  await expectAccessible(bobs);

  await button(page, 'Edit channel').click();
  await fill(page, { Description: 'Every day' });
  await button(page, 'Save').click();
  await info(bobs).getByText('Every day').waitFor();
  const avatar = chatRow(bobs, 'News').locator('img');
  await expect.poll(() => avatar.evaluate((img: HTMLImageElement) => img.naturalWidth)).toBeGreaterThan(0);
  await button(page, 'Edit channel').click();
  await button(page, /^Remove/).click();
  await button(page, 'Save').click();
  await avatar.waitFor({ state: 'detached' });
});

slowTest('ownership is handed over only once confirmed', async () => {
  const [owner, bob] = await Promise.all([person('Alice'), person('Bob')]);
  const { id } = await owner.api.groups.create.mutate({ title: 'Hikers', people: [bob.id] });
  const page = await app.open(owner, `/chats/${id}?panel=info`);
  const members = page.getByRole('list', { name: 'Members' });
  const bobsRole = async () => (await bob.api.chats.get.query({ chat_id: id })).role;

  await choose(page, button(members, /Bob/), 'Transfer ownership');
  await agree(page, 'Cancel');
  expect(await bobsRole()).toBe('member');
  await choose(page, button(members, /Bob/), 'Transfer ownership');
  await agree(page, 'Transfer ownership');
  await expect.poll(() => members.innerText()).toMatch(/Bob.*Owner.*Alice.*Admin/s);
  expect(await bobsRole()).toBe('owner');
  expect(await button(page, 'Delete group').count()).toBe(0);
});

test('an invite link is made, copied, followed and revoked', async () => {
  const [owner, bob] = await Promise.all([person('Owner'), person('Bob')]);
  const { id } = await owner.api.groups.create.mutate({ title: 'Hikers' });
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await app.open(owner, `/chats/${id}?panel=info`, { permissions });

  await button(page, 'Invite links').click();
  await page.getByRole('radio', { name: '1 hour' }).check();
  await button(page, 'Create link').click();
  await button(page, 'Copy link').click();
  await page.getByText('Link copied').waitFor();
  await expectAccessible(page);
  const [invite] = (await owner.api.invites.list.query({ group_id: id })).items;
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(invite!.url);
  expect((+invite!.expires_at! - +invite!.created_at) / 60_000).toBeCloseTo(60, 1);

  const bobs = await app.open(bob, `/join/${invite!.code}`);
  await button(bobs, 'Join group').click();
  await bubble(bobs, 'joined the group').waitFor();

  await button(page, 'Revoke link').click();
  await agree(page, 'Revoke link');
  await page.getByText(invite!.url).waitFor({ state: 'detached' });
  await bobs.goto(`/join/${invite!.code}`);
  await bobs.getByText('This invitation has expired or was withdrawn.').waitFor();
  await expectAccessible(bobs);
  await button(bobs, 'Open Payam').click();
  await chatRow(bobs, 'Hikers').waitFor();
});

slowTest('a link carries a newcomer through registration into the group', async () => {
  const { group, path } = await invitation();
  const page = await app.open(null, path, PHONE);
  await page.getByText('Up before dawn').waitFor();
  await expectAccessible(page);

  await button(page, 'Sign up and join').tap();
  await fill(page, {
    'First name': 'Nima',
    'Phone number': '09351112233',
    Username: 'nima',
    Password: 'Tall green cypress 7',
  });
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: /recovery codes/i }).waitFor();
  await button(page, 'Continue').tap();
  await bubble(page, 'joined the group').waitFor();
  expect(pathOf(page)).toBe(`/chats/${group.id}`);
});

slowTest('a link carries someone through signing in', async () => {
  const [{ path }, bob] = await Promise.all([invitation(), person('Bob')]);
  const page = await app.open(null, path);

  await button(page, 'I already have an account').click();
  await fill(page, { Username: bob.username, Password: bob.password });
  await page.keyboard.press('Enter');
  await bubble(page, 'joined the group').waitFor();
});

test('a link that expires while its preview is open ends there', async () => {
  const [{ invite, path }, bob] = await Promise.all([invitation(), person('Bob')]);
  const page = await app.open(bob, path);
  await button(page, 'Join group').waitFor();

  const invites = app.world.parts.db.updateTable('invites').where('id', '=', invite.id);
  await invites.set({ expires_at: new Date() }).execute();
  await button(page, 'Join group').click();
  await page.getByText('Ask whoever sent it for a new link.').waitFor();
  expect((await bob.api.chats.list.query({})).items).toEqual([]);
});
