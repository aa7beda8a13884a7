import { join } from 'node:path';
import { expect, test } from 'vitest';
import { backUp } from '../../src/backup/backup.ts';
import { restore } from '../../src/backup/restore.ts';
import { stage } from '../api/stage.ts';
import { emptyTarget } from '../backup/target.ts';
import { readAs } from '../support/lived-in.ts';
import { directChat, groupChat, refusal, say } from '../support/steps.ts';
import { startSite } from './site.ts';

async function scene(pages = {}, settings = {}) {
  const site = await startSite(pages);
  const world = await stage({ LINK_PREVIEWS: 'on', ALLOW_PRIVATE_HOSTS: site.host, ...settings });
  const [alice, bob, carol] = await world.users('alice', 'bob', 'carol');
  const chat_id = await directChat(alice, bob);
  const rows = (table: 'jobs' | 'files') => world.parts.db.selectFrom(table).select('id').execute();
  /** The message, once every preview that was asked for has been dealt with. */
  async function settled({ id, chat_id }, reader = bob) {
    await (world.parts.previews as unknown as { stop(): Promise<void> }).stop();
    await expect.poll(() => rows('jobs')).toEqual([]);
    return (await reader.api.messages.getMany.query({ chat_id, ids: [id] })).items[0]!;
  }
  return { site, world, alice, bob, carol, chat_id, rows, settled };
}

test('a preview arrives as a later version; its picture is for members, and lasts while a message shows it', async () => {
  const { site, world, alice, bob, carol, chat_id, rows, settled } = await scene();
  const sent = await say(alice, chat_id, `||${site.url}/hidden|| ${site.url}/green`);
  const { preview, version, edited_at } = await settled(sent);
  expect([sent.preview, version, edited_at]).toEqual([null, sent.version + 1, null]);
  expect(preview).toMatchObject({
    url: `${site.url}/green`,
    title: 'Tea & /green',
    description: 'How to brew',
  });
  const image = preview!.image!;
  expect((await bob.rest('GET', image)).headers.get('content-type')).toBe('image/webp');
  expect((await carol.rest('GET', image)).status).toBe(404);

  const [file, target] = [join(world.dataDir, 'backup.zip'), await emptyTarget()];
  await backUp(world.parts.config, file);
  await restore(target.config, file);
  const paths = { [bob.username]: [image, `/api/chats/${chat_id}/messages`] };
  expect(await readAs((await target.start()).url, bob.password, paths)).toEqual(
    await readAs(world.url, bob.password, paths),
  );

  const to_chat_id = await groupChat(bob, carol);
  const forward = await bob.api.messages.forward.mutate({ chat_id, message_id: sent.id, to_chat_id });
  expect((await settled(forward)).preview).toEqual(preview);
  expect(site.asked).toEqual(['/green', '/cup.png']);
  await alice.api.messages.delete.mutate({ chat_id, message_id: sent.id });
  expect([(await settled(sent)).preview, (await carol.rest('GET', image)).status]).toEqual([null, 200]);
  await bob.api.messages.delete.mutate({ chat_id: to_chat_id, message_id: forward.id });
  expect(await rows('files')).toEqual([]);
});

test('an edit keeps the preview of the same link and replaces that of another; a removed one stays away', async () => {
  const { site, alice, bob, chat_id, rows, settled } = await scene();
  const sent = await say(alice, chat_id, `${site.url}/a`);
  const edit = async (content: string, more = {}) => {
    await alice.api.messages.edit.mutate({ chat_id, message_id: sent.id, content, ...more });
    return (await settled(sent)).preview?.title;
  };
  await settled(sent);
  expect([await edit(`see ${site.url}/a`), await edit(`${site.url}/b`)]).toEqual(['Tea & /a', 'Tea & /b']);
  expect(await rows('files')).toHaveLength(1);
  const path = `/api/chats/${chat_id}/messages/${sent.id}/preview`;
  expect(await bob.rest('DELETE', path)).toMatchObject(refusal(403, 'not_your_message'));
  expect((await alice.rest('DELETE', path)).body.preview).toBeNull();
  expect([await edit(`see ${site.url}/b`), await rows('files')]).toEqual([undefined, []]);
  expect(await edit(`see ${site.url}/b`, { link_preview: true })).toBe('Tea & /b');
  expect(await edit('no link')).toBeUndefined();

  await settled(
    await alice.api.messages.send.mutate({ chat_id, content: `${site.url}/c`, link_preview: false }),
  );
  expect(site.asked.filter((asked) => asked !== '/cup.png')).toEqual(['/a', '/b', '/b']);
});

test('what is removed, deleted or erased during its fetch gets no preview and leaves no file', async () => {
  const held: (() => void)[] = [];
  const { site, alice, bob, carol, chat_id, rows, settled } = await scene({
    '/slow': (request, response) => held.push(() => site.article(request, response)),
  });
  const link = `${site.url}/slow`;
  const sent = [await say(alice, chat_id, link), await say(alice, chat_id, link)];
  sent.push(await say(carol, await groupChat(bob, carol), link));
  await expect.poll(() => held.length).toBe(3);
  await alice.api.messages.removePreview.mutate({ chat_id, message_id: sent[0].id });
  await alice.api.messages.delete.mutate({ chat_id, message_id: sent[1].id });
  await carol.api.users.delete.mutate({ user_id: carol.id });
  for (const answer of held) answer();
  for (const message of sent) expect((await settled(message)).preview).toBeNull();
  expect(await rows('files')).toEqual([]);
});

test('a page is read in its charset; a private picture, a sender past the rate and the off switch fetch nothing', async () => {
  const inner = await startSite();
  const page = `<meta charset=windows-1256><title>\xd3\xe1\xc7\xe3</title><meta property=og:image content="${inner.url}/cup.png">`;
  const { site, world, alice, bob, chat_id, settled } = await scene(
    { '/fa': (_, response) => response.end(Buffer.from(page, 'latin1')) },
    { RATE_LIMITS: 'on', PREVIEWS_PER_MINUTE: 1, PREVIEW_FETCHES_PER_MINUTE: 2 },
  );
  const previewOf = async (who, path: string) =>
    (await settled(await say(who, chat_id, site.url + path))).preview;
  expect(await previewOf(alice, '/fa')).toMatchObject({ title: 'سلام', description: null, image: null });
  expect([await previewOf(alice, '/sender'), await previewOf(bob, '/host')]).toEqual([null, null]);
  await world.restart(undefined, { LINK_PREVIEWS: 'off' });
  expect(await previewOf(alice, '/off')).toBeNull();
  expect([site.asked, inner.asked]).toEqual([['/fa'], []]);
});
