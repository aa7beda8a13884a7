import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { picture, upload, wave } from '../../../server/test/files/samples.ts';
import { startSite } from '../../../server/test/previews/site.ts';
import { say } from '../../../server/test/support/steps.ts';
import { expectAccessible, useBrowser } from '../support/browser.ts';
import { act, list, pair } from '../support/conversation-steps.ts';
import { button, composer } from '../support/steps.ts';

const app = useBrowser({ LINK_PREVIEWS: 'on', ALLOW_PRIVATE_HOSTS: '127.0.0.1' });

test('a link gets a preview, which its sender can decline or remove', async () => {
  const site = await startSite();
  const { alice, path } = await pair(app.world);
  const page = await app.open(alice, path);
  await composer(page).fill(`${site.url}/declined`);
  await button(page, 'Remove preview').click();
  await page.keyboard.press('Enter');
  await composer(page).fill(`${site.url}/green`);
  await button(page, 'Remove preview').waitFor();
  await page.keyboard.press('Enter');
  const preview = list(page).getByRole('link', { name: /Tea & .green/ });
  await expect
    .poll(() => preview.locator('img').evaluate((img: HTMLImageElement) => img.naturalWidth))
    .toBeGreaterThan(0);
  expect(site.asked).toEqual(['/green', '/cup.png']);
  await expectAccessible(page);
  await act(page, 'How to brew', 'Remove preview');
  await preview.waitFor({ state: 'detached' });
});

slowTest('a hashtag opens a search of its chat, and the sidebar filters what it finds', async () => {
  const { alice, bob, chat_id, path, bobSays } = await pair(app.world);
  await bobSays('#tea at six, #خبر_فوری');
  await say(alice, chat_id, 'more #tea');
  const page = await app.open(alice, path);
  const search = page.getByRole('search', { name: 'Search this chat' });
  const marked = () => search.locator('mark').allTextContents();
  await list(page).getByRole('link', { name: '#خبر_فوری' }).click();
  await expect.poll(marked).toEqual(['خبر', 'فوری']);
  await list(page).getByRole('link', { name: '#tea' }).last().press('Enter');
  await expect.poll(marked).toEqual(['tea', 'tea']);
  await button(search, 'Close search').click();
  await search.waitFor({ state: 'detached' });

  await page.getByRole('searchbox').fill('tea');
  await expect.poll(() => page.locator('mark').count()).toBe(2);
  await button(page, 'Filter messages').click();
  await page.getByLabel('Sender').selectOption(String(bob.id));
  await expect.poll(() => page.locator('mark').count()).toBe(1);
});

slowTest('tabs list what a chat holds, filters narrow a search, and spoilers stay covered', async () => {
  const site = await startSite();
  const { alice, bob, chat_id, path } = await pair(app.world);
  for (const [name, bytes, query] of [
    ['hill.png', await picture().png().toBuffer(), ''],
    ['plan.txt', 'text', ''],
    ['note.wav', wave(), '?duration=1'],
    ['song.wav', wave(), ''],
  ] as const)
    await bob.api.messages.send.mutate({
      chat_id,
      attachment_ids: [(await upload(bob, name, bytes, query)).body.id],
    });
  await say(alice, chat_id, `the **plan** is ||plan B ${site.url}/secret|| ${site.url}/open`);
  const page = await app.open(alice, `${path}?panel=info`);
  const panel = page.getByRole('tabpanel');
  await button(panel, 'hill.png').click();
  await page.getByRole('dialog').waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('tab', { name: 'Files' }).click();
  await panel.getByRole('link', { name: /plan/ }).waitFor();
  await page.getByRole('tab', { name: 'Voice' }).click();
  await button(panel, /^Play/).waitFor();
  await page.getByRole('tab', { name: 'Music' }).click();
  await button(panel, /^Play .song/).waitFor();
  await page.getByRole('tab', { name: 'Links' }).click();
  await panel.getByRole('link', { name: /open/ }).waitFor();
  expect(await panel.innerText()).not.toContain('secret');
  await expectAccessible(page);

  await page.keyboard.press('Control+f');
  const search = page.getByRole('search', { name: 'Search this chat' });
  const results = search.getByRole('listitem');
  await search.getByRole('searchbox').fill('plan');
  await expect.poll(() => search.locator('mark').allTextContents()).toEqual(['plan', 'plan']);
  expect(await results.first().innerText()).toContain('the plan is ▒▒▒▒');
  await button(search, 'Filter messages').click();
  await search.getByLabel('Sender').selectOption(String(bob.id));
  await expect.poll(() => results.allInnerTexts()).toEqual([expect.stringContaining('plan.txt')]);
  await search.getByRole('searchbox').fill('');
  await expect.poll(() => results.count()).toBe(4);
  await search.getByLabel('To date').fill('2020-01-01');
  await search.getByText('No messages found').waitFor();
});
