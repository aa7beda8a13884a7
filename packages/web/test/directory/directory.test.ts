import { expect, test } from 'vitest';
import { groupChat } from '../../../server/test/support/steps.ts';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.ts';
import {
  button,
  chatRow,
  composer,
  expectFieldError,
  field,
  pathOf,
  rows,
  signIn,
} from '../support/steps.ts';

const app = useBrowser();

test('an owner makes a group public, and a newcomer finds and joins it from an empty list', async () => {
  const [alice, bob] = await app.world.users('alice', 'bob');
  const group_id = await groupChat(alice);
  const owner = await app.open(alice, `/chats/${group_id}?panel=info`);
  await button(owner, 'Public link').click();
  await field(owner, 'Username').fill(bob.username);
  await button(owner, 'Save').click();
  await expectFieldError(owner, 'Username', 'That username is taken.');
  await field(owner, 'Username').fill('walks');
  await button(owner, 'Save').click();
  await button(owner, 'Share').click();
  await owner.getByText(`${app.world.url}/@walks`).waitFor();
  await owner.getByRole('img', { name: 'QR code of the link' }).waitFor();

  const page = await app.open(bob, '/', PHONE);
  await button(page, 'Public groups').click();
  await page.getByRole('heading', { name: 'Public groups' }).waitFor();
  await page.getByRole('searchbox').fill('nope');
  await page.getByText('Nothing found').waitFor();
  await page.getByRole('searchbox').fill('hik');
  await rows(page, 'Public groups').getByRole('link').click();
  await button(page, 'Join group').waitFor();
  await expectAccessible(page);
  await button(page, 'Join group').click();
  await composer(page).waitFor();
  expect(pathOf(page)).toBe(`/chats/${group_id}`);
});

test("a person's link leads through signing in to a chat with them", async () => {
  const [alice, bob] = await app.world.users('alice', 'bob');
  const page = await app.open(null, `/@${alice.username.toUpperCase()}`);
  await signIn(page, bob);
  await button(page, 'Send a message').click();
  await chatRow(page, alice.firstname).waitFor();

  await page.goto('/@nobody_here');
  await page.getByText('Nobody has that username.').waitFor();
});
