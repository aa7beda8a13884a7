import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { expectAccessible, useBrowser } from '../support/browser.ts';
import { act, expectFlash, list, pair, row, unplugger } from '../support/conversation-steps.ts';
import { photo, pick } from '../support/files-steps.ts';
import { agree, button, composer, pathOf, say } from '../support/steps.ts';

const app = useBrowser();

test('a reply quotes its original on both sides, follows its edits, and says when it is deleted', async () => {
  const { alice, bob, chat_id, path, bobSays } = await pair(app.world);
  const { id: message_id } = await bobSays('**tea** at five?');
  const [page, other] = await Promise.all([app.open(alice, path), app.open(bob, path)]);
  await act(page, 'at five?', 'Reply');
  await button(page, /Reply to Bob/).waitFor();
  await expectAccessible(page);
  await page.keyboard.type('gladly');
  await page.keyboard.press('Enter');
  await button(page, 'Cancel reply').waitFor({ state: 'detached' });

  await button(row(other, 'gladly'), 'In reply to You tea at five?').click();
  await expectFlash(other, 'tea at five?');
  await bob.api.messages.edit.mutate({ chat_id, message_id, content: 'coffee?' });
  await button(row(page, 'gladly'), /Bob coffee/).waitFor();
  await bob.api.messages.delete.mutate({ chat_id, message_id });
  await row(page, 'gladly').getByText('Deleted message').waitFor();
});

slowTest('a reply sent while its photo uploads waits for it, and a photo is quoted by its kind', async () => {
  const { alice, bob, chat_id, path, bobSays, stored } = await pair(app.world);
  const question = await bobSays('which door?');
  const page = await app.open(alice, path);
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(/\/api\/files(\?|$)/, (route) => held.then(() => route.continue()));
  await act(page, 'which door?', 'Reply');
  await pick(page, await photo('door.png'));
  await composer(page).press('Enter');
  await button(page, 'Send').and(page.locator('[aria-busy=true]')).waitFor();
  release();
  await expect.poll(stored).toEqual(['which door?', '']);
  const [sent] = (await bob.api.messages.list.query({ chat_id })).items;
  expect(sent).toMatchObject({ reply_to: question.id, attachments: [{ name: 'door.png' }] });
  await bob.api.messages.send.mutate({ chat_id, content: 'thanks', reply_to: sent!.id });
  await button(row(page, 'thanks'), 'In reply to You Photo').waitFor();
});

slowTest('↑ edits the last message, and an edit leaves the draft alone', async () => {
  const { alice, bob, path, stored } = await pair(app.world);
  const [page, other] = await Promise.all([app.open(alice, path), app.open(bob, path)]);
  await say(page, 'helo');
  await row(other, 'helo').waitFor();
  await row(page, 'helo')
    .getByLabel(/^(Sent|Read)$/)
    .waitFor();
  await composer(page).press('ArrowUp');
  expect(await composer(page).inputValue()).toBe('helo');
  await expectAccessible(page);
  await say(page, 'hello');
  await row(other, 'hello').getByText('edited').waitFor();

  await button(page, 'Cancel editing').waitFor({ state: 'detached' });
  await composer(page).fill('a draft');
  await act(page, 'hello', 'Edit');
  await composer(page).fill('never mind');
  await page.keyboard.press('Escape');
  expect([await composer(page).inputValue(), pathOf(page), await stored()]).toEqual([
    'a draft',
    path,
    ['hello'],
  ]);

  await act(page, 'hello', 'Edit');
  await say(page, '');
  await agree(page, 'Delete');
  await expect.poll(stored).toEqual([]);
});

test('reactions come from the keyboard, the picker and the chips, and show on the other side', async () => {
  const { alice, bob, path, bobSays } = await pair(app.world);
  await bobSays('good news');
  const [page, other] = await Promise.all([app.open(alice, path), app.open(bob, path)]);
  await row(page, 'good news').press('Enter');
  await page.locator('[role=menuitem]:focus', { hasText: 'Reply' }).waitFor();
  await expectAccessible(page);
  for (const key of ['Home', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await button(other, '❤️ 1').click();
  await page.getByRole('button', { name: '❤️ 2', pressed: true }).click();
  await page.getByRole('button', { name: '❤️ 1', pressed: false }).waitFor();

  await row(page, 'good news').locator('time').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'More reactions' }).click();
  await page.getByRole('dialog').getByRole('searchbox').fill('penguin');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await button(other, '🐧 1').waitFor();
  await expectAccessible(other);
});

slowTest('edits, reactions and pins made during a lost connection are there after it', async () => {
  const { alice, bob, chat_id, path, bobSays } = await pair(app.world);
  const target = { chat_id, message_id: (await bobSays('before')).id };
  const page = await app.open(alice, '/');
  const unplugged = await unplugger(page);
  await page.goto(path);
  await row(page, 'before').waitFor();
  await bobSays('connected');
  await row(page, 'connected').waitFor();
  await unplugged(async () => {
    await bob.api.messages.edit.mutate({ ...target, content: 'after' });
    await bob.api.reactions.add.mutate({ ...target, emoji: '👍' });
    await bob.api.pins.add.mutate(target);
    expect(await row(page, 'after').count()).toBe(0);
  });
  await row(page, 'after').getByText('edited').waitFor();
  await button(page, '👍 1').waitFor();
  await button(page, 'Pinned message after').waitFor();
});

slowTest('several messages are copied, forwarded in order and deleted together', async () => {
  const { alice, path, bobSays, stored } = await pair(app.world);
  await bobSays('first');
  const page = await app.open(alice, path, { permissions: ['clipboard-read', 'clipboard-write'] });
  for (const text of ['second', 'third']) await say(page, text);
  await row(page, 'third').getByLabel('Sent').waitFor();
  const bar = page.getByRole('group', { name: 'Selected messages' });
  const select = async (one: string, another: string) => {
    await act(page, one, 'Select');
    await row(page, another).click();
    await bar.getByText('2 selected').waitFor();
  };

  await select('third', 'first');
  await expectAccessible(page);
  expect(await button(bar, 'Delete').count()).toBe(0);
  await button(bar, 'Copy text').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^Bob .*\nfirst\n\nYou .*\nthird$/);

  await select('third', 'first');
  await button(bar, 'Forward').click();
  await button(page.getByRole('dialog'), 'Saved messages').click();
  await page.getByText(/Forwarded to/).waitFor();
  await composer(page).waitFor();
  const saved = await alice.api.chats.create.mutate({ user_id: alice.id });
  const { items } = await alice.api.messages.list.query({ chat_id: saved.id });
  expect(items.map(({ content }) => content)).toEqual(['third', 'first']);

  await row(page, 'first').press('Space');
  await bar.waitFor();
  await page.keyboard.press('Escape');
  await composer(page).waitFor();
  await row(page, 'second').press('Space');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Space');
  await button(bar, 'Delete').click();
  await agree(page, 'Delete');
  await expect.poll(stored).toEqual(['first']);
});

slowTest('a mention is completed from the group’s members, and opens that person’s chat', async () => {
  const { alice, bob } = await pair(app.world);
  const sara = await app.world.user('sara_k', { firstname: 'سارا' });
  const group = await alice.api.groups.create.mutate({ title: 'Walk', people: [bob.id, sara.id] });
  const page = await app.open(alice, `/chats/${group.id}`);
  await composer(page).pressSequentially('hi @');
  await expect.poll(() => page.getByRole('option').count()).toBe(2);
  await expectAccessible(page);
  await page.keyboard.type('سا');
  await page.keyboard.press('Enter');
  await page.keyboard.type('and @nobody');
  await page.keyboard.press('Enter');

  await row(page, 'hi @sara_k and @nobody').getByRole('link', { name: '@nobody' }).click();
  await page.getByText(/Nobody has the username/).waitFor();
  await list(page).getByRole('link', { name: '@sara_k' }).press('Enter');
  await page.getByRole('heading', { name: /سارا/ }).waitFor();
});

test('marks become formatting, and markup inside them stays text', async () => {
  const { alice, path } = await pair(app.world);
  const page = await app.open(alice, path);
  await composer(page).fill('<u>loud</u>');
  for (const key of ['Control+a', 'Control+b', 'End']) await page.keyboard.press(key);
  await page.keyboard.type(' _soft_ `a_b`');
  await page.keyboard.press('Enter');
  await expect
    .poll(() => list(page).locator('strong, em, code, u').allTextContents())
    .toEqual(['<u>loud</u>', 'soft', 'a_b']);
});

slowTest('a subscriber sees posts under the channel’s name, keeps their reaction, and can mute', async () => {
  const { alice, bob } = await pair(app.world);
  const { id: chat_id } = await bob.api.groups.create.mutate({
    title: 'News',
    type: 'channel',
    people: [alice.id],
  });
  const { id: message_id } = await bob.api.messages.send.mutate({ chat_id, content: 'rain today' });
  await alice.api.reactions.add.mutate({ chat_id, message_id, emoji: '👍' });
  await bob.api.reactions.add.mutate({ chat_id, message_id, emoji: '🔥' });
  const page = await app.open(alice, `/chats/${chat_id}`);
  await page.getByRole('heading', { name: 'News 2 subscribers' }).waitFor();
  expect(await row(page, 'rain today').locator('p').first().textContent()).toBe('News');
  await page.getByRole('button', { name: '👍 1', pressed: true }).click();
  await button(page, '👍 1').waitFor({ state: 'detached' });
  await page.getByRole('button', { name: '🔥 1', pressed: false }).click();
  await page.getByRole('button', { name: '🔥 2', pressed: true }).waitFor();

  await button(page, 'Mute').click();
  await button(page, 'Unmute').waitFor();
  expect([(await alice.api.chats.get.query({ chat_id })).muted, await composer(page).count()]).toEqual([
    true,
    0,
  ]);
  await expectAccessible(page);
});

slowTest('only the one who blocked is told so, and unblocking brings back both composers', async () => {
  const { alice, bob, path, bobSays } = await pair(app.world);
  await bobSays('hm');
  const [page, other] = await Promise.all([app.open(alice, path), app.open(bob, path)]);
  await row(page, 'hm').waitFor();
  await alice.api.blocks.add.mutate({ user_id: bob.id });
  await other.getByText('You cannot send messages in this chat.').waitFor();
  await page.getByText(/You have blocked .Bob/).waitFor();
  await expectAccessible(page);
  await button(page, 'Unblock').click();
  await Promise.all([composer(page).waitFor(), composer(other).waitFor()]);
});
