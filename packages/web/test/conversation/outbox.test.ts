import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { errors } from '../../src/locales/errors/index.ts';
import { expectAccessible, useBrowser } from '../support/browser.ts';
import { pair, row, tick } from '../support/conversation-steps.ts';
import { button, composer, say, storedText } from '../support/steps.ts';

const app = useBrowser({}, { serviceWorkers: 'allow' });

test('one bubble goes from pending to sent to read, without being rebuilt or moved', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  const page = await app.open(alice, path);
  await page.getByText('Say hello').waitFor();
  await page.context().setOffline(true);
  await say(page, 'hello');
  await tick(page, 'hello', 'Sending').waitFor();
  const pending = (await row(page, 'hello').elementHandle())!;
  const box = await pending.boundingBox();

  await page.context().setOffline(false);
  await tick(page, 'hello', 'Sent').waitFor();
  await bob.api.chats.read.mutate({ chat_id, seq: 1 });
  await tick(page, 'hello', 'Read').waitFor();
  expect(await pending.boundingBox()).toEqual(box);
});

test('written offline in two tabs and reloaded, each message goes once and in order', async () => {
  const { alice, path, stored, bobSays } = await pair(app.world);
  await bobSays('hello');
  const first = await app.open(alice, path);
  await expect.poll(() => first.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
  await expect.poll(() => storedText(first)).toMatch(/"messages":.*hello/);
  await first.context().setOffline(true);
  for (const text of ['first', 'second']) await say(first, text);
  await expect.poll(() => storedText(first)).toContain('"content":"second"');
  await first.reload();
  await tick(first, 'second', 'Sending').waitFor();

  const second = await first.context().newPage();
  await second.goto(path);
  await tick(second, 'first', 'Sending').waitFor();
  await say(second, 'third');
  await first.context().setOffline(false);

  for (const page of [first, second]) {
    for (const text of ['first', 'second', 'third']) await tick(page, text, 'Sent').waitFor();
    expect(await page.getByRole('article').count()).toBe(4);
  }
  expect(await stored()).toEqual(['hello', 'first', 'second', 'third']);
});

slowTest('a refused message says why, and is retried or discarded', async () => {
  const { alice, chat_id, path, stored } = await pair(app.world);
  const page = await app.open(alice, path);
  await composer(page).waitFor();
  // Behind the page's back, so that it still offers its composer.
  const setReadOnly = (read_only: boolean) =>
    app.world.parts.db.updateTable('chats').set({ read_only }).where('id', '=', chat_id).execute();
  await page.getByText('Say hello').waitFor();
  await setReadOnly(true);
  for (const text of ['keep this', 'drop this']) await say(page, text);
  await tick(page, 'drop this', 'Not sent').waitFor();
  expect(await row(page, 'keep this').getByRole('alert').textContent()).toBe(errors.chat_read_only.en);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page, colorScheme);
  }

  await setReadOnly(false);
  await button(row(page, 'drop this'), 'Discard').click();
  await button(row(page, 'keep this'), 'Try again').click();
  await tick(page, 'keep this', 'Sent').waitFor();
  expect(await page.getByRole('article').count()).toBe(1);
  expect(await stored()).toEqual(['keep this']);
});
