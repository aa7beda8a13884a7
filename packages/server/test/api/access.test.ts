import { createECDH } from 'node:crypto';
import { callTRPCProcedure } from '@trpc/server';
import { decodeJwt } from 'jose';
import { expect, test } from 'vitest';
import { confirmSession, readToken } from '../../src/accounts/sessions.ts';
import { setAdmin } from '../../src/admin/grant.ts';
import { appRouter } from '../../src/router.ts';
import { groupChat, say, sharedWorld } from '../support/steps.ts';
import { table } from './access-table.ts';

const world = await sharedWorld();
const procedures = appRouter._def.procedures;

/** A group that the member owns, with a message, a file, an invite, a photo and a passkey of theirs. */
async function setScene() {
  const [member, friend, outsider, admin] = await world.users('member', 'friend', 'outsider', 'admin');
  const { db } = world.parts;
  await setAdmin(db, admin.username, true);
  await member.api.contacts.add.mutate({ user_id: member.id, contact_id: friend.id });
  const chat_id = await groupChat(member, friend);
  const image_key = `${chat_id}.png`;
  await db.updateTable('chats').set({ image: image_key }).where('id', '=', chat_id).execute();
  const passkey = {
    user_id: member.id,
    name: 'Old',
    credential_id: `key${chat_id}`,
    public_key: Buffer.of(),
    counter: 0,
    created_at: new Date(),
  };
  const plan = await admin.api.services.admin.plans.create.mutate({
    name: 'P',
    max_requests: 1,
    max_spaces: 1,
    max_sessions: 1,
    session_minutes: 9,
  });
  await admin.api.services.admin.subscriptions.grant.mutate({
    user_id: member.id,
    plan_id: plan.id,
    ends_at: new Date('2100-01-01'),
  });
  const { username, phone, password } = friend;
  return {
    member,
    outsider,
    admin,
    chat_id,
    image_key,
    friend: { id: friend.id, username, phone, password },
    space_id: (await member.client.services.createSpace('Mine')).id,
    service_session_id: (await member.api.services.sessions.create.mutate({ service_id: 1 })).id,
    session_id: decodeJwt(member.token).sid,
    message_id: (await say(member, chat_id, 'A secret')).id,
    invite: await member.api.invites.create.mutate({ group_id: chat_id }),
    file_id: (await call('files.upload', table['files.upload'][0](undefined), member.token)).id,
    upload_id: (await member.api.uploads.create.mutate({ name: 'a', size: 0 })).id,
    passkey_id: (await db.insertInto('passkeys').values(passkey).returning('id').executeTakeFirst()).id,
    push_keys: { p256dh: createECDH('prime256v1').generateKeys('base64url'), auth: 'A'.repeat(22) },
  };
}

/** Straight to the router, which every transport calls, so that procedures with no REST route are covered too. */
function call(path: string, input: unknown, bearer?: string) {
  const { parts } = world;
  const caller = { ip: '127.0.0.1', device: '', bearer, cookies: {}, foreign: false };
  const ctx = {
    deps: parts,
    caller,
    log: parts.log,
    authenticate: async () => confirmSession(parts, caller, await readToken(parts, caller)),
  };
  const type = procedures[path]._def.type;
  return callTRPCProcedure({
    router: appRouter,
    ctx,
    path,
    type,
    getRawInput: async () => input,
    signal: undefined,
    batchIndex: 0,
  });
}

test('the table lists every procedure, and exactly the public ones let a stranger in', () => {
  expect(Object.keys(table).sort()).toEqual(Object.keys(procedures).sort());
  const open = Object.keys(table).filter((path) => table[path][1] !== 'not_signed_in');
  expect(open.sort()).toEqual(
    Object.keys(procedures)
      .filter((path) => procedures[path]._def.meta?.public)
      .sort(),
  );
});

let scene: Awaited<ReturnType<typeof setScene>> | undefined;

test.each(Object.entries(table))('%s', async (path, [input, stranger, outsider, member, admin]) => {
  const here = (scene ??= await setScene());
  // A scene is costly, so it is set afresh only after a call that could take something out of it.
  if (/logout|end|delete|remove|discard|ban|setRole|revoke|blocks|contacts|invites/i.test(path))
    scene = undefined;
  const outcome = (token?: string) =>
    call(path, input(here), token).then(
      () => 'ok',
      (error) => error.reason,
    );
  // The member goes last, so that the others are refused something that still exists.
  expect({
    stranger: await outcome(),
    outsider: await outcome(here.outsider.token),
    admin: await outcome(here.admin.token),
    member: await outcome(here.member.token),
  }).toEqual({ stranger, outsider, admin, member });
});
