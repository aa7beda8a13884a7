import { expect, onTestFinished, test } from 'vitest';
import { AnonymousChat } from '../../../client/src/index.ts';
import { sweepAnonymous } from '../../src/anonymous/sweep.ts';
import { adminOf, stage, stopClock } from '../api/stage.ts';
import { create, join, pair } from './steps.ts';

test('a poll is woken from another node; a newer poll ends the older', async () => {
  const world = await stage({ LONG_POLL_TIMEOUT: 290 });
  const [host, guest] = await pair(world.url, (await world.addNode()).url);
  const polls = [host.poll(), host.poll()];
  expect(await Promise.race(polls)).toMatchObject({ http: 200, count: 0, status: 'ready' });
  await guest.send('Wake up');
  expect((await Promise.all(polls)).flatMap(({ messages }) => messages)).toMatchObject([
    { msg: 'Wake up', system: false },
  ]);
});

test('a poll returns empty at its time-out', async () => {
  const [host] = await pair((await stage({ LONG_POLL_TIMEOUT: 1 })).url);
  const started = Date.now();
  expect(await host.poll()).toMatchObject({ http: 200, count: 0 });
  expect(Date.now() - started).toBeGreaterThanOrEqual(1000);
});

test('a chat closes when one has been gone 6 minutes while the other stayed, and not when both were away', async () => {
  const [world, pass] = [await stage(), stopClock()];
  const [host] = await pair(world.url);
  for (const [seconds, status] of [
    [3600, 'ready'],
    [200, 'ready'],
    [159, 'ready'],
    [1, 'closed'],
  ] as const) {
    pass(seconds);
    expect((await host.read()).status).toBe(status);
  }
  expect(await host.take()).toEqual(['abandoned']);
});

test('a chat is refused after 24 hours; sweeps on two nodes close it once, and a later one erases it', async () => {
  const [world, pass] = [await stage(), stopClock()];
  const [[host, guest], draft, node] = [
    await pair(world.url),
    await create(world.url),
    await world.addNode(),
  ];
  pass(86_399);
  expect(await host.send('In time')).toMatchObject({ http: 202 });
  pass(1);
  expect([
    await host.send('Late'),
    await guest.read(),
    await join(world.url, draft.chat_token),
  ]).toMatchObject([{ http: 403 }, { http: 403 }, { http: 404 }]);
  const sweeps = await Promise.all([world.parts, node.parts].map((parts) => sweepAnonymous(parts)));
  expect(sweeps[0].closed + sweeps[1].closed).toBe(2);
  expect(await guest.take()).toEqual(['In time', 'expired']);

  const admin = await adminOf(world);
  const { items } = (await admin.rest('GET', '/api/admin/anonymous-chats')).body;
  expect(items[1]).toEqual({
    id: 1,
    token: `${host.chat_token[0]}*****${host.chat_token.slice(-4)}`,
    status: 'closed',
    created_at: expect.any(String),
  });
  expect(await sweepAnonymous(world.parts)).toEqual({ erased: 0, closed: 0 });
  expect((await admin.rest('POST', '/api/admin/anonymous-chats/sweep')).body).toEqual({
    erased: 2,
    closed: 0,
  });
  expect(await host.read()).toMatchObject({ http: 401 });
});

test('the typed client hears each message once across a restart, and leaves nothing behind', async () => {
  const world = await stage();
  const host = await AnonymousChat.create(world.url);
  const guest = await AnonymousChat.join(world.url, host.tokens.chat_token);
  const [hers, his] = [host, guest].map((chat) => {
    const heard: string[] = [];
    onTestFinished(
      chat.listen({
        onMessage: ({ msg, notice }) => heard.push(notice ?? msg),
        onEnd: (error) => heard.push(error?.reason ?? 'end'),
      }),
    );
    return heard;
  });
  await Promise.all([host.send('One'), host.send('Two')]);
  await world.restart();
  await host.send('Three');
  await guest.close();
  await expect
    .poll(() => [hers, his])
    .toEqual([
      ['created', 'joined', 'closed', 'end'],
      ['joined', 'One', 'Two', 'Three', 'closed', 'end'],
    ]);
  expect(await world.parts.db.selectFrom('anonymous_chats').selectAll().execute()).toEqual([]);
});
