import { createLocalJWKSet, jwtVerify } from 'jose';
import { afterAll, expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { isPushEndpoint } from '../../src/push/endpoints.ts';
import type { Person } from '../support/harness.ts';
import { directChat, groupChat, refusal, say, sharedWorld } from '../support/steps.ts';
import { startPushService } from './push-service.ts';

const service = await startPushService();
afterAll(service.stop);
const world = await sharedWorld({ PUSH_HOSTS: service.host });

async function subscribe(person: Person) {
  const browser = service.newBrowser();
  expect((await person.rest('PUT', '/api/push/subscription', browser.subscription)).status).toBe(200);
  return browser;
}

const stored = async () =>
  (await world.parts.db.selectFrom('push_subscriptions').select('endpoint').execute()).map(
    (row) => row.endpoint,
  );

test('a message reaches a closed tab, encrypted, and signed with a key that outlives a restart', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const { public_key } = await bob.api.push.key.query();
  const browser = await subscribe(bob);
  await world.restart();
  const { id, chat_id } = await say(alice, await directChat(alice, bob), 'سلام');
  await expect
    .poll(() => browser.received)
    .toEqual([
      { chat_id, message_id: id, title: alice.firstname, sender_name: null, body: 'سلام', attachment: null },
    ]);
  const point = Buffer.from(public_key, 'base64url');
  const key = {
    kty: 'EC',
    crv: 'P-256',
    x: point.toString('base64url', 1, 33),
    y: point.toString('base64url', 33),
  };
  const { payload } = await jwtVerify(
    /t=([^,]+)/.exec(browser.state.authorization)[1],
    createLocalJWKSet({ keys: [key] }),
  );
  expect(payload.aud).toBe(`https://${service.host}`);
});

slowTest('nothing goes to the sender, a reader or a muted chat, except a mention', async () => {
  const people = await world.users('sender', 'reader', 'muted', 'mentioned', 'away');
  const [sender, reader, muted, mentioned] = people;
  const chat_id = await groupChat(sender, ...people.slice(1));
  for (const person of [muted, mentioned]) await person.api.chats.update.mutate({ chat_id, muted: true });
  const browsers = await Promise.all(people.map(subscribe));
  const content = `Hi @${mentioned.username.toUpperCase()}, not @${muted.username}x`;
  await reader.api.chats.read.mutate({ chat_id, seq: (await say(sender, chat_id, content)).seq });
  await expect.poll(() => browsers.map((browser) => browser.received.length)).toEqual([0, 0, 0, 1, 1]);
  expect(browsers[3].received).toMatchObject([
    { title: 'Hikers', sender_name: sender.firstname, body: content },
  ]);
  // A later round has run by the time this one arrives, so the first has nothing left to send.
  await say(sender, chat_id, 'Later');
  await expect.poll(() => browsers.map((browser) => browser.received.length)).toEqual([0, 1, 0, 1, 2]);
});

slowTest(
  'a push has no marks and keeps a spoiler, and a name in code or an address is no mention',
  async () => {
    const people = await world.users('sender', 'coded', 'named');
    const [sender, coded, named] = people;
    const chat_id = await groupChat(sender, coded, named);
    for (const person of [coded, named]) await person.api.chats.update.mutate({ chat_id, muted: true });
    const [unheard, heard] = [await subscribe(coded), await subscribe(named)];
    await say(sender, chat_id, `\`@${coded.username}\` example.org/@${coded.username}`);
    await say(sender, chat_id, `**soon** _@${named.username}_ ||he dies||`);
    await expect.poll(() => heard.received).toMatchObject([{ body: `soon @${named.username} ▒▒▒▒` }]);
    expect(unheard.received).toEqual([]);
  },
);

slowTest('a dead subscription is dropped, and so is that of an ended session', async () => {
  const [alice, bob, carol] = await world.users('alice', 'bob', 'carol');
  const [dead, signedOut] = [await subscribe(bob), await subscribe(carol)];
  expect(await stored()).toEqual(
    expect.arrayContaining([dead.subscription.endpoint, signedOut.subscription.endpoint]),
  );
  dead.state.status = 410;
  await carol.client.logout();
  await say(alice, await groupChat(alice, bob, carol), 'Anyone?');
  await expect.poll(stored).not.toContain(dead.subscription.endpoint);
  expect(await stored()).not.toContain(signedOut.subscription.endpoint);
  expect(signedOut.received).toEqual([]);
});

test('only https addresses of known services, with real keys, are accepted', async () => {
  const [alice] = await world.users('alice');
  const { subscription } = service.newBrowser();
  const put = (changes: object) =>
    alice.rest('PUT', '/api/push/subscription', { ...subscription, ...changes });
  expect(await put({ endpoint: `http://${service.host}/0` })).toMatchObject(
    refusal(400, 'push_service_unknown'),
  );
  expect(await put({ keys: { ...subscription.keys, p256dh: 'AAAA' } })).toMatchObject(
    refusal(400, 'invalid_input', 'keys'),
  );
  const accepted = [
    'https://fcm.googleapis.com/fcm/send/x',
    'https://updates.push.services.mozilla.com/wpush/v2/x',
    'https://web.push.apple.com/x',
  ];
  const refused = [
    'https://fcm.googleapis.com.example.org/x',
    'https://fcm.googleapis.com@example.org/x',
    'https://example.org\\@web.push.apple.com/x',
    'https://fcm.googleapis.com:8443/x',
    'https://notpush.apple.com/x',
    'https://localhost/x',
  ];
  expect([...accepted, ...refused].filter((endpoint) => isPushEndpoint(endpoint, []))).toEqual(accepted);
});
