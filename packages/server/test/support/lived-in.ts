import { createECDH, createHash } from 'node:crypto';
import { create } from '../anonymous/steps.ts';
import { phonePhoto, picture, upload, wave } from '../files/samples.ts';
import { shop } from '../services/shop.ts';
import { request } from './harness.ts';
import { directChat, groupChat, say } from './steps.ts';

export const AWKWARD = 'tab\there\nline\r\n\\N \\. \\\\ "quoted" \'single\' <b>&amp; می‌خواهم 👩‍👩‍👧 中文';

/** A server on which every feature has been used, so that every table has a row. */
export async function livedIn() {
  const { world, alice, admin, space, service, make, open, subscribe } = await shop();
  await subscribe(alice, 100 * 365 * 86_400);
  const image = `data:image/png;base64,${(await picture().png().toBuffer()).toString('base64')}`;
  const [bob, carol] = [
    await world.user('bob', { firstname: 'بابک', bio: AWKWARD.slice(-20), image }),
    await world.user('carol'),
  ];
  await alice.api.contacts.add.mutate({ user_id: alice.id, phone: bob.phone, contact_name: 'Bob <i>' });
  await alice.api.privacy.update.mutate({ user_id: alice.id, last_seen: 'nobody' });
  await bob.api.privacy.update.mutate({ user_id: bob.id, last_seen: 'nobody' });
  await alice.api.blocks.add.mutate({ user_id: admin.id });

  const [chat_id, group_id] = [await directChat(alice, bob), await groupChat(alice, bob, carol)];
  await alice.api.groups.update.mutate({ group_id, description: 'Fridays', image });
  await alice.api.invites.create.mutate({ group_id });
  await alice.api.directory.publish.mutate({ group_id, username: 'hikers' });
  const first = await say(alice, chat_id, AWKWARD, 'first');
  const files = [
    await upload(bob, 'کوه.jpg', await phonePhoto()),
    await upload(bob, 'note.wav', wave(), '?duration=1.1&waveform=1,200,3'),
    await upload(bob, 'what: <now>?.txt', 'plain words'),
  ];
  await bob.api.uploads.create.mutate({ name: 'unfinished.zip', size: 9 });
  const withFiles = await bob.api.messages.send.mutate({
    chat_id,
    reply_to: first.id,
    attachment_ids: files.map(({ body }) => body.id),
  });
  await alice.api.reports.create.mutate({ chat_id, message_id: withFiles.id, reason: 'Not his photo' });
  await bob.api.reactions.add.mutate({ chat_id, message_id: first.id, emoji: '👍' });
  await bob.api.pins.add.mutate({ chat_id, message_id: first.id });
  await alice.api.messages.edit.mutate({
    chat_id: group_id,
    message_id: (await say(alice, group_id, 'At six')).id,
    content: 'At seven',
  });
  await alice.api.messages.delete.mutate({
    chat_id,
    message_id: (await say(alice, chat_id, 'Regretted')).id,
  });
  await say(carol, group_id, 'Farewell');
  await carol.api.users.delete.mutate({ user_id: carol.id });

  const strict = { group_id: await groupChat(admin, bob) };
  await admin.api.groups.update.mutate({ ...strict, slow_mode: 3600, approve_joins: true });
  await say(bob, strict.group_id, 'First');
  await admin.api.mutes.add.mutate({ ...strict, user_id: bob.id, expires_in: 86_400 });
  await admin.api.bans.add.mutate({ ...strict, user_id: alice.id });
  await bob.api.groups.removeMember.mutate({ ...strict, user_id: bob.id });
  await bob.rest('POST', `/api/invites/${(await admin.api.invites.create.mutate(strict)).code}`);

  const lobby = await admin.api.groups.create.mutate({ title: 'Lobby' });
  await admin.api.defaultGroups.add.mutate({ group_id: lobby.id });
  await admin.api.invitations.create.mutate({ max_uses: 5, group_ids: [lobby.id] });
  await admin.api.admin.updateSettings.mutate({ name: 'Club', image });

  const organization = await make('organizations', { name: 'Club' });
  await admin.rest('PUT', `/api/admin/organizations/${organization.id}/members/${bob.id}`);
  for await (const part of alice.client.services.ask({
    space_id: space.id,
    service_id: service.id,
    content: 'Why?',
  }))
    void part;
  await open();
  await (await create(world.url)).send('An anonymous secret');
  const keys = { p256dh: createECDH('prime256v1').generateKeys('base64url'), auth: 'A'.repeat(22) };
  // Stopped first, so that no job appears behind a test's back.
  await world.parts.pusher.stop();
  await admin.api.push.subscribe.mutate({ endpoint: 'https://fcm.googleapis.com/fcm/send/none', keys });
  await world.parts.db
    .updateTable('push_subscriptions')
    .set({ endpoint: 'https://push.invalid/none' })
    .execute();
  const payload = JSON.stringify({ session_id: 1, message_id: first.id });
  await world.parts.db
    .insertInto('jobs')
    .values({ kind: 'push', payload, run_at: new Date('2999-01-01') })
    .execute();
  const passkey = {
    name: 'Key',
    credential_id: 'key',
    public_key: Buffer.of(0, 255, 92),
    counter: 0,
    created_at: new Date(),
  };
  await world.parts.db
    .insertInto('passkeys')
    .values({ ...passkey, user_id: alice.id })
    .execute();
  // Begun and not confirmed, so that a password alone still signs her in.
  await alice.api.totp.start.mutate({ password: alice.password });
  const issuer = 'https://id.example.org/';
  await world.parts.db
    .insertInto('oidc_identities')
    .values({ user_id: alice.id, issuer, provider: issuer, subject: 'alice', created_at: new Date() })
    .execute();

  return { world, alice, bob, admin, chat_id, group_id, space, service, withFiles };
}

/** What each person gets from each path, over REST. Bytes are given as their hash. */
export async function readAs(url: string, password: string, paths: Record<string, string[]>) {
  const seen: Record<string, Record<string, unknown>> = {};
  for (const [username, list] of Object.entries(paths)) {
    const { token } = (await request(url, 'POST', '/api/login', { username, password })).body;
    for (const path of list) {
      const { status, body, bytes } = await request(url, 'GET', path, undefined, {
        authorization: `Bearer ${token}`,
      });
      if (status !== 200) throw new Error(`${path} answered ${username} with ${status}`);
      (seen[username] ??= {})[path] =
        typeof body === 'string' ? createHash('sha256').update(bytes).digest('hex') : body;
    }
  }
  return seen;
}

/** The paths that show what `livedIn` made. None of their answers changes with time. */
export async function pathsOf({
  alice,
  bob,
  admin,
  chat_id,
  group_id,
  space,
  service,
  withFiles,
}: Awaited<ReturnType<typeof livedIn>>) {
  const files = withFiles.attachments.flatMap(({ url, thumbnail_url }) =>
    thumbnail_url ? [url, thumbnail_url] : url,
  );
  const images = [
    (await bob.api.users.me.query()).image!,
    (await bob.api.chats.get.query({ chat_id: group_id })).image!,
  ];
  return {
    alice: [
      ...[
        'me',
        'services',
        'chats',
        'blocks',
        'passkeys',
        'search?q=seven',
        `search?q=${encodeURIComponent('میخواهم')}`,
        `users/${alice.id}/contacts`,
        `users/${alice.id}/privacy`,
        `chats/${chat_id}/messages`,
        `chats/${chat_id}/pins`,
        `chats/${group_id}/messages`,
        `groups/${group_id}/members`,
        `spaces/${space.id}/messages?service_id=${service.id}`,
      ].map((path) => `/api/${path}`),
      ...files,
      ...images,
    ],
    [admin.username]: ['plans', 'subscriptions', 'organizations', 'gateways', 'actions'].map(
      (thing) => `/api/admin/${thing}`,
    ),
  };
}
