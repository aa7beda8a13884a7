import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { adminOf } from '../../../server/test/api/stage.ts';
import { picture, upload } from '../../../server/test/files/samples.ts';
import { groupChat, say as post, texts } from '../../../server/test/support/steps.ts';
import { expectAccessible, useBrowser } from '../support/browser.ts';
import { act } from '../support/conversation-steps.ts';
import { agree, bubble, button, choose, composer, fill, say, words } from '../support/steps.ts';

const app = useBrowser();

async function hikers() {
  const [owner, eve] = await app.world.users('owner', 'eve');
  const group_id = await groupChat(owner, eve);
  const { code } = await owner.api.invites.create.mutate({ group_id });
  return { owner, eve, group_id, chat: `/chats/${group_id}`, link: `/join/${code}` };
}

test('a reported photo reaches the admins though its sender deletes it, and they ban the account', async () => {
  const { owner, eve, group_id: chat_id, chat } = await hikers();
  const photo = await upload(eve, 'pills.png', await picture().png().toBuffer());
  const { id } = await eve.api.messages.send.mutate({
    chat_id,
    content: 'Buy pills',
    attachment_ids: [photo.body.id],
  });
  const page = await app.open(owner, chat);
  await act(page, 'Buy pills', 'Report');
  await fill(page, { 'What is wrong? (optional)': 'Spam' });
  await button(page, 'Send report').click();
  await page.getByText('Your report was sent').first().waitFor();
  await eve.api.messages.delete.mutate({ chat_id, message_id: id });

  const queue = await app.open(await adminOf(app.world), '/admin/reports');
  const report = queue.getByRole('article');
  expect(await report.innerText()).toMatch(/Buy pills.*Hikers.*Spam/s);
  const shown = report.getByRole('blockquote').locator('img').last();
  await expect.poll(() => shown.evaluate((img: HTMLImageElement) => img.naturalWidth)).toBeGreaterThan(0);
  await expectAccessible(queue);
  await button(report, 'Ban').click();
  await agree(queue, 'Ban');
  await queue.getByText('No reports are waiting').waitFor();
  expect((await eve.rest('GET', '/api/me')).status).not.toBe(200);
});

slowTest(
  'someone is banned with their messages, cannot come back, and after a pardon asks to join',
  async () => {
    const { owner, eve, group_id, chat, link } = await hikers();
    await post(eve, group_id, 'Buy pills');
    await owner.api.groups.update.mutate({ group_id, approve_joins: true });
    const page = await app.open(owner, `${chat}?panel=info`);
    await act(page, 'Buy pills', 'Ban sender');
    await page.getByRole('switch', { name: 'Delete all their messages' }).check();
    await button(page, 'Ban').click();
    await bubble(page, 'Buy pills').waitFor({ state: 'detached' });

    const eves = await app.open(eve, link);
    await button(eves, 'Ask to join').click();
    await eves.getByText('This account is banned from the group.').waitFor();

    await button(page, 'Banned people').click();
    await button(page, 'Lift ban').click();
    await page.getByText('Nobody is banned').waitFor();
    await page.keyboard.press('Escape');
    await button(eves, 'Ask to join').click();
    await eves.getByText('Your request was sent').waitFor();

    await button(page, 'Join requests: 1').click();
    await button(page, /^Let .* in$/).click();
    await page.getByText('Nobody is waiting').waitFor();
    expect(await texts(eve, group_id)).toEqual([]);
    await page.keyboard.press('Escape');
    await button(page, 'Recent actions').click();
    await page.getByText(/Banned .*, with their messages/).waitFor();
  },
);

slowTest('the composer says why one must wait, or cannot attach or post', async () => {
  const { owner, eve, group_id, chat } = await hikers();
  const [page, eves] = await Promise.all([app.open(owner, `${chat}?panel=info`), app.open(eve, chat)]);
  await button(page, 'Permissions').click();
  await page.getByRole('switch', { name: /^Send photos/ }).uncheck();
  await page.getByLabel('Slow mode').selectOption('300');
  await expectAccessible(page);
  await button(page, 'Save').click();
  await eves.getByText(words('Slow mode: one message every 5 minutes')).waitFor();
  await button(eves, 'Only admins can send files here.').waitFor();
  await say(eves, 'Hello');
  await eves.getByText('Slow mode: your next message goes in').waitFor();

  const eveInList = button(page.getByRole('list', { name: 'Members' }), /Eve/);
  await choose(page, eveInList, 'Mute');
  await button(page.getByRole('dialog'), 'Mute').click();
  await eves.getByText('An admin has muted you until').waitFor();
  await eveInList.getByText('Muted').waitFor();
  await choose(page, eveInList, 'Unmute');
  await composer(eves).waitFor();

  await owner.api.groups.update.mutate({ group_id, members_post: false });
  await eves.getByText('Only admins can post in this group.').waitFor();
});
