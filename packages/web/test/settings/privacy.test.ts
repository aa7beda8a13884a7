import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { scratch } from '../../../server/test/backup/target.ts';
import { phonePhoto, upload } from '../../../server/test/files/samples.ts';
import { directChat } from '../../../server/test/support/steps.ts';
import { unzip } from '../../../server/test/support/unzip.ts';
import { useBrowser } from '../support/browser.ts';
import { button, rows, words } from '../support/steps.ts';

const app = useBrowser({ FILE_QUOTA_BYTES: String(4 * 2 ** 20) });

test('each audience and read receipts are saved as they are chosen, and taken back if that fails', async () => {
  const [alice, bob] = await Promise.all([
    app.world.user('alice', { bio: 'Tea first' }),
    app.world.user('bob'),
  ]);
  const page = await app.open(alice, '/settings/privacy');
  const audience = (subject: string, name: string) =>
    page.getByRole('group', { name: subject }).getByRole('radio', { name });

  await audience('sees my phone number', 'Everyone').check();
  await audience('finds me', 'Nobody').check();
  await audience('adds me', 'Contacts').check();
  await audience('photo', 'Contacts').check();
  await audience('bio', 'Nobody').check();
  await audience('online', 'Contacts').check();
  await page.getByRole('switch', { name: 'Read receipts' }).uncheck();
  await expect
    .poll(() => alice.api.privacy.get.query({ user_id: alice.id }))
    .toEqual({
      phone: 'everyone',
      image: 'contacts',
      bio: 'nobody',
      last_seen: 'contacts',
      read_receipts: false,
      find_by_phone: 'nobody',
      group_invites: 'contacts',
      calls: 'everyone',
    });
  expect(await bob.api.users.get.query({ user_id: alice.id })).toMatchObject({
    phone: alice.phone,
    bio: null,
  });

  await page.context().setOffline(true);
  await audience('sees my phone number', 'Nobody').click();
  await page.getByText('Cannot reach the server').waitFor();
  await expect.poll(() => audience('sees my phone number', 'Everyone').isChecked()).toBe(true);
});

slowTest('someone who is blocked is listed, and can write again once unblocked', async () => {
  const [carol, dara] = await app.world.users('carol', 'dara');
  const { id: chat_id } = await dara.api.chats.create.mutate({ user_id: carol.id });
  await carol.api.blocks.add.mutate({ user_id: dara.id });
  const write = () => dara.api.messages.send.mutate({ chat_id, content: 'Sorry' });
  await expect(write()).rejects.toMatchObject({ code: 'FORBIDDEN' });

  const page = await app.open(carol, '/settings/privacy');
  await button(rows(page, 'Blocked people').filter({ hasText: dara.username }), 'Unblock').click();
  await page.getByText('You have blocked nobody.').waitFor();
  expect(await write()).toMatchObject({ content: 'Sorry' });
});

slowTest('storage shows what uploads take of the quota', async () => {
  const elham = await app.world.user('elham');
  await elham.client.upload(new File([new Uint8Array(2 ** 20)], 'notes.bin'));
  const page = await app.open(elham, '/settings/storage');
  await page.getByText(words('1 MB of 4 MB used')).waitFor();
  expect(await page.getByRole('meter').getAttribute('aria-valuenow')).toBe('25');
});

test('a person downloads their data, and reads it with no server', async () => {
  const [farid, golnar] = await app.world.users('farid', 'golnar');
  const chat_id = await directChat(farid, golnar);
  const photo = await upload(golnar, 'کوه #1.jpg', await phonePhoto());
  await golnar.api.messages.send.mutate({
    chat_id,
    content: '<img src=x> سلام',
    attachment_ids: [photo.body.id],
  });
  const page = await app.open(farid, '/settings/export');
  await page.getByText(/Chats: .?1.?\. Files: .?1/).waitFor();

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download my data').click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/^payam-.*\.zip$/);
  const folder = scratch();
  for (const [name, bytes] of Object.entries(await unzip(readFileSync(await download.path())))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  await page.getByRole('link', { name: 'Golnar' }).click();
  await page.getByText('<img src=x> سلام').waitFor();
  await expect
    .poll(() => page.getByRole('img').evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBe(200);
});
