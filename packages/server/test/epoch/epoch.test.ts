import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { memoryStore } from '../../../client/test/support/device.ts';
import { backUp } from '../../src/backup/backup.ts';
import { restore } from '../../src/backup/restore.ts';
import { withConnection } from '../../src/db/open.ts';
import { bearer, login, online, outcome, stage } from '../api/stage.ts';
import { scratch } from '../backup/target.ts';
import { upload } from '../files/samples.ts';
import type { World } from '../support/harness.ts';
import { directChat, groupChat, say, texts } from '../support/steps.ts';

const me = (world: World, token: string) => outcome(world.rest('GET', '/api/me', undefined, bearer(token)));
const run = (world: World, text: string) =>
  withConnection(world.databaseUrl, (db) => sql.raw(text).execute(db));
const epochOf = async (world: World) => (await world.rest('GET', '/api/info')).body.epoch;

/** Backs up now, and returns what restores that backup in the world's own place. */
async function backupOf(world: World) {
  const file = join(scratch(), 'backup.zip');
  await backUp(world.parts.config, file);
  return () =>
    world.restart(async () => {
      await run(world, 'drop schema public cascade; create schema public');
      const others = `select from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()`;
      await expect.poll(async () => (await run(world, others)).rows).toEqual([]);
      await restore(world.parts.config, file);
    });
}

/** Returns what puts every row and sequence back behind Payam's back, as a snapshot of a disk does. */
async function snapshotOf(world: World) {
  const names = async (query: string) => (await run(world, query)).rows.map((row: any) => row.name);
  const tables = await names(`select tablename as name from pg_tables where schemaname = 'public'`);
  const setvals = await names(`
    select format('select setval(%L, %s, %L);', sequencename, coalesce(last_value, 1), last_value is not null) as name
    from pg_sequences`);
  const each = (statement: (table: string) => string) => tables.map(statement).join('');
  await run(
    world,
    `begin isolation level repeatable read; create schema kept;
    ${each((table) => `create table kept.${table} as table ${table};`)} commit`,
  );
  return () =>
    run(
      world,
      `set session_replication_role = replica;
      ${each((table) => `delete from ${table}; insert into ${table} table kept.${table};`)} ${setvals.join('')}`,
    );
}

/** What a failover or a move to another Postgres looks like from inside the database. */
const moveDatabase = (world: World) => run(world, `update epoch set place = 'elsewhere'`);

test('after a restore no credential or id of the lost time works, even when restored twice', async () => {
  const world = await stage();
  const alice = await world.user('alice');
  const recovery = await alice.api.recovery.start.mutate({
    username: 'alice',
    recovery_code: alice.recovery_codes[0],
  });
  const service = await alice.api.services.sessions.create.mutate({ service_id: 1 });
  const putBack = await backupOf(world);
  await alice.client.logout();

  const given: number[][] = [];
  const tokens = [alice.token];
  for (const name of ['bob', 'carol', 'dara']) {
    const person = await world.user(name);
    const chat_id = await groupChat(person);
    const file = (await upload(person, 'note', 'Mine')).body;
    given.push([person.id, chat_id, (await say(person, chat_id, 'Hi')).id, file.id]);
    for (const token of tokens) expect(await me(world, token)).toBe('401 session_ended');
    tokens.push(person.token);
    await putBack();
  }
  for (const kind of [0, 1, 2, 3]) expect(new Set(given.map((ids) => ids[kind])).size).toBe(3);

  const post = (path: string, body: object) => outcome(world.rest('POST', `/api/${path}`, body));
  expect(await post('refresh', { refresh_token: alice.refresh_token })).toBe('401 session_ended');
  expect(await post('reset-password', { ...recovery, password: 'taken over!' })).toMatch(/invalid_recovery/);
  const dashboard = world.rest('GET', '/api/dashboard', undefined, bearer(service.token));
  expect(await outcome(dashboard)).toBe('401 service_session_ended');

  const { token } = (await login(world, alice)).body;
  const { api } = world.connect({ token });
  const { id } = await api.groups.create.mutate({ title: 'After' });
  expect((await api.chats.list.query()).items).toMatchObject([{ id }]);
  expect((await api.sessions.list.query()).items).toHaveLength(1);
  await world.restart();
  expect(await me(world, token)).toBe('200 ok');
});

test('a client drops what it stored of the lost time, and sends its outbox as the same person only', async () => {
  const world = await stage();
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  await say(bob, chat_id, 'Kept');
  const putBack = await backupOf(world);
  const ghost = await world.user('ghost');
  const lostChat = await directChat(alice, ghost);
  await say(bob, chat_id, 'Lost');
  const outbox = memoryStore();
  const network = await world.proxy();
  const before = world.connect({ url: network.url, token: alice.token }).live({ outbox });
  await before.ready;
  await before.open(chat_id);
  await expect.poll(() => before.state.users.has(ghost.id)).toBe(true);
  network.down();
  void before.send(chat_id, 'Unsent');
  void before.send(lostChat, 'For the ghost');

  await putBack();
  network.up();
  before.wake();
  await expect.poll(() => before.state.connection).toBe('signed_out');
  await bob.client.login(bob);
  await say(bob, chat_id, 'New');
  await groupChat(bob, alice);
  const bobs = bob.client.live({ outbox });
  await bobs.ready;
  await bobs.send(chat_id, 'Newer');
  expect([bobs.state.outbox.filter(({ content }) => content !== 'Newer'), outbox.entries.size]).toEqual([
    [],
    2,
  ]);

  await alice.client.login(alice);
  const after = alice.client.live({ outbox, snapshot: structuredClone(before.snapshot()) });
  const heard: string[] = [];
  after.onMessage(({ content }) => heard.push(content));
  await after.ready;
  const shown = () => after.state.chats.get(chat_id)?.history?.messages.map(({ content }) => content);
  await expect.poll(shown).toEqual(['Kept', 'New', 'Newer', 'Unsent']);
  expect(heard).toEqual(['New', 'Newer']);
  expect([after.state.chats.has(lostChat), after.state.users.has(ghost.id)]).toEqual([false, false]);
  await expect
    .poll(() => after.state.outbox)
    .toMatchObject([{ content: 'For the ghost', failure: { reason: 'chat_not_found' } }]);
  expect(after.snapshot().epoch).toBe(await epochOf(world));
});

slowTest('an unsent reply to a message of the lost time goes without its quote', async () => {
  const world = await stage();
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  const kept = await say(bob, chat_id, 'Kept');
  const putBack = await backupOf(world);
  const lost = await say(bob, chat_id, 'Lost');
  await putBack();

  await alice.client.login(alice);
  const live = alice.client.live();
  const reply = (reply_to: number) => live.send(chat_id, 'Answer', { reply_to });
  expect(await reply(lost.id)).toMatchObject({ content: 'Answer', reply_to: null });
  const { id, reply_to } = await reply(kept.id);
  expect(reply_to).toBe(kept.id);
  await expect(reply(id + 1)).rejects.toMatchObject({ reason: 'message_not_found' });
});

slowTest('a database put back while the server was stopped is noticed at the start', async () => {
  const world = await stage();
  const alice = await world.user('alice');
  const putBack = await snapshotOf(world);
  const bob = await world.user('bob');
  await world.restart(putBack);
  expect((await world.user('carol')).id).toBeGreaterThan(bob.id);
  expect([await me(world, alice.token), await me(world, bob.token)]).toEqual(
    Array(2).fill('401 session_ended'),
  );
});

slowTest('running nodes notice that a sign-out was lost, and start one epoch between them', async () => {
  const world = await stage();
  const other = await world.addNode({ DATA_DIR: scratch() });
  const [alice, bob] = await world.users('alice', 'bob');
  const live = await online(world.connect({ url: other.url, token: bob.token }));
  const putBack = await snapshotOf(world);
  await alice.client.logout();
  await putBack();
  await run(
    world,
    `select pg_terminate_backend(pid, 5000) from pg_stat_activity
    where datname = current_database() and pid <> pg_backend_pid()`,
  );
  await expect.poll(() => me(world, alice.token)).not.toMatch(/^503/);
  expect(await me(world, alice.token)).toBe('401 session_ended');
  const [epoch, { token }] = [await epochOf(world), (await login(world, alice)).body];
  await expect.poll(() => live.state.connection).toBe('signed_out');
  await other.stop();
  await world.restart();
  expect([await epochOf(world), await me(world, token)]).toEqual([epoch, '200 ok']);
});

slowTest('a move that lost nothing keeps sessions, and clients miss no message', async () => {
  const world = await stage();
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  const network = await world.proxy();
  const live = await online(world.connect({ url: network.url, token: alice.token }));
  const heard: string[] = [];
  live.onMessage(({ content }) => heard.push(content));
  await say(bob, chat_id, 'One');
  await expect.poll(() => heard).toEqual(['One']);
  network.down();
  await say(bob, chat_id, 'Two');
  await world.restart(() => moveDatabase(world));
  await say(bob, chat_id, 'Three');
  network.up();
  live.wake();
  await expect.poll(() => heard).toEqual(['One', 'Two', 'Three']);
  expect(await texts(alice, chat_id)).toEqual(heard);
  expect(await epochOf(world)).toBeGreaterThan(0);
});

test.each(['is gone', 'is a copy'])('a move signs everyone out when the record of marks %s', async (fate) => {
  const world = await stage();
  const alice = await world.user('alice');
  const file = join(world.dataDir, 'marks.json');
  await world.restart(async () => {
    const aside = join(scratch(), 'marks.json');
    cpSync(file, aside);
    rmSync(file);
    if (fate === 'is a copy') cpSync(aside, file, { preserveTimestamps: true });
    await moveDatabase(world);
  });
  expect(await me(world, alice.token)).toBe('401 session_ended');
});

test('a restart changes nothing, even with no record of marks and no way to write one', async () => {
  const world = await stage();
  const alice = await world.user('alice');
  const file = join(world.dataDir, 'marks.json');
  await world.restart();
  await world.restart(async () => {
    rmSync(file);
    mkdirSync(file);
  });
  expect([await epochOf(world), await me(world, alice.token)]).toEqual([0, '200 ok']);
  expect(world.logs.join()).toContain('marks could not be saved');
});
