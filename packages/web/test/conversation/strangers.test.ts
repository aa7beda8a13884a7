import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { adminOf } from '../../../server/test/api/stage.ts';
import { directChat, groupChat, say } from '../../../server/test/support/steps.ts';
import { expectAccessible, useBrowser } from '../support/browser.ts';
import { agree, bubble, button, chatRow } from '../support/steps.ts';

const app = useBrowser();

test("a stranger's chat shows only with its first message, under a bar to add, block or report", async () => {
  const [alice, eve, bob] = await app.world.users('alice', 'eve', 'bob');
  const chat_id = await directChat(eve, alice);
  await groupChat(alice);
  const page = await app.open(alice);
  await chatRow(page, 'Hikers').waitFor();
  expect(await page.getByRole('navigation').locator('[data-row]').count()).toBe(1);

  await say(eve, chat_id, 'Cheap pills');
  await chatRow(page, 'Cheap pills').click();
  const bar = page.getByRole('region', { name: 'is not in your contacts' });
  await bar.waitFor();
  await expectAccessible(page);
  await button(bar, 'Report').click();
  await button(page, 'Send report').click();
  await page.getByText('Your report was sent').first().waitFor();
  const queue = await app.open(await adminOf(app.world));
  await button(queue, 'Reports are waiting').click();
  await queue.getByRole('article').getByText('Cheap pills').waitFor();
  await button(bar, 'Block').click();
  await agree(page, 'Block');
  await bar.waitFor({ state: 'detached' });

  await say(bob, await directChat(bob, alice), 'It is Bob');
  await chatRow(page, 'It is Bob').click();
  await button(bar, 'Add').click();
  await button(page, 'Save').click();
  await bar.waitFor({ state: 'detached' });
  expect((await alice.api.contacts.list.query({ user_id: alice.id })).items).toMatchObject([
    { contact_id: bob.id },
  ]);
});

slowTest('a message under a timer leaves the screen of a device that is offline', async () => {
  const [alice, bob] = await app.world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  const page = await app.open(alice);
  await page.clock.install();
  await page.goto(`/chats/${chat_id}?panel=info`);
  await button(page, /^Auto-delete messages/).click();
  await page.getByLabel('Delete after').selectOption('1 hour');
  await button(page, 'Save').click();
  await bubble(page, 'set new messages to delete themselves after').waitFor();
  await say(bob, chat_id, 'The code is 1234');
  await bubble(page, 'The code is 1234').waitFor();

  await page.context().setOffline(true);
  await page.clock.fastForward('01:00:30');

  await expect.poll(() => page.getByText('The code is 1234').count()).toBe(0);
});
