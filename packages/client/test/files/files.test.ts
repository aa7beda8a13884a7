import { expect, test } from 'vitest';
import { directChat, say, sharedWorld } from '../../../server/test/support/steps.ts';

const world = await sharedWorld({ FILE_MAX_BYTES: 100 });

test('a file goes from one client to another, as a reply', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const question = await say(bob, await directChat(alice, bob), 'The notes?');
  const file = await alice.client.upload(new File(['one, two'], 'یادداشت.txt'));
  await expect(bob.client.download(file.url)).rejects.toMatchObject({ reason: 'file_not_found' });
  const sent = await alice.client
    .live()
    .send(question.chat_id, '', { attachments: [file], reply_to: question.id });
  expect(sent).toMatchObject({ reply_to: question.id, attachments: [{ name: 'یادداشت.txt' }] });
  expect(await (await bob.client.download(file.url)).text()).toBe('one, two');
  await expect(alice.client.upload(new Blob(['x'.repeat(101)]))).rejects.toMatchObject({
    reason: 'file_too_large',
    limit: 100,
  });
});
