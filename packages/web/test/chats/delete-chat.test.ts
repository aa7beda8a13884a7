import { expect, test } from 'vitest';
import { expectAccessible, useBrowser } from '../support/browser.ts';
import { pair } from '../support/conversation-steps.ts';
import { button, chatRow } from '../support/steps.ts';

const app = useBrowser();

test('a direct chat is deleted for me, comes back with the next message, and is deleted for both', async () => {
  const { alice, bob, bobSays, stored } = await pair(app.world);
  await bobSays('old');
  const page = await app.open(alice);
  const dialog = page.getByRole('dialog');
  const ask = async (text: string) => {
    await chatRow(page, text).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Delete chat' }).click();
    await dialog.getByText('will keep their copy').waitFor();
  };

  await ask('old');
  await expectAccessible(page, 'delete chat');
  await button(dialog, 'Delete chat').click();
  await page.getByText('No chats yet').waitFor();
  await bobSays('new');
  expect(await stored()).toEqual(['old', 'new']);

  await ask('new');
  await dialog.getByText('For both of us').click();
  await button(dialog, 'Delete chat').click();
  await page.getByText('No chats yet').waitFor();
  expect((await bob.api.chats.list.query()).items).toEqual([]);
});
