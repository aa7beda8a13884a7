import { randomBytes } from 'node:crypto';
import { createWriteStream, existsSync, mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { restore } from '../../src/backup/restore.ts';
import type { Config } from '../../src/config/config.ts';
import { migrate } from '../../src/db/migrate.ts';
import { withDatabase } from '../../src/db/open.ts';
import { writeZip } from '../../src/files/zip.ts';
import { sweep } from '../../src/wiring/sweeps.ts';
import { bearer, stage } from '../api/stage.ts';
import { startS3 } from '../files/s3.ts';
import { upload } from '../files/samples.ts';
import { request, type Person } from '../support/harness.ts';
import { livedIn, pathsOf, readAs } from '../support/lived-in.ts';
import { directChat, say } from '../support/steps.ts';
import { unzip } from '../support/unzip.ts';
import { everything, kept, backupOf } from './contents.ts';
import { emptyTarget } from './target.ts';

async function signIn(url: string, { username, password }: Person) {
  return bearer((await request(url, 'POST', '/api/login', { username, password })).body.token);
}

test('a restore gives back every row and file, but no session or anonymous chat', async () => {
  const scene = await livedIn();
  const { world, alice, chat_id } = scene;
  const paths = await pathsOf(scene);
  const seen = await readAs(world.url, alice.password, paths);
  const before = await everything(world.parts.config);
  expect(Object.keys(kept(before)).filter((name) => before[name]!.length === 0)).toEqual([]);
  expect(before.anonymous_messages).not.toEqual([]);

  const { file, missing } = await backupOf(world);
  expect([missing, statSync(file).mode & 0o777]).toEqual([[], 0o600]);
  expect(Object.keys(await unzip(readFileSync(file))).join()).not.toContain('anonymous');
  const target = await emptyTarget();
  await restore(target.config, file);
  const after = await everything(target.config);
  expect(kept(after)).toEqual(kept(before));
  expect([after.anonymous_chats, after.anonymous_people, after.anonymous_messages]).toEqual([[], [], []]);

  expect([after.sessions, after.service_sessions, after.push_subscriptions]).toEqual([[], [], []]);
  for (const name of Object.keys(before).filter((name) => name.endsWith('_seq')))
    expect(Number(after[name]), name).toBeGreaterThan(Number(before[name]));

  const { url } = await target.start();
  const asAlice = await signIn(url, alice);
  expect(await readAs(url, alice.password, paths)).toEqual(seen);
  const send = (client_id: string) =>
    request(url, 'POST', `/api/chats/${chat_id}/messages`, { content: 'Back', client_id }, asAlice);
  expect([(await send('first')).status, (await send('next')).status]).toEqual([200, 201]);
});

slowTest('a backup is one moment, while messages are sent and files deleted', async () => {
  const world = await stage();
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  const bytes = randomBytes(1000);
  const doomed = (await upload(alice, 'doomed', bytes)).body;
  const { id } = await alice.api.messages.send.mutate({ chat_id, attachment_ids: [doomed.id] });
  const onDisk = world.parts.storage.path((await alice.api.files.locate.query({ file_id: doomed.id })).key);

  // The backup is held up after it has copied the chats, and before the messages' files.
  const { backup } = await withDatabase(world.parts.config, async (db, client) => {
    await client.query('begin; lock table passkeys');
    const backup = backupOf(world);
    const waiting = sql`select from pg_locks where relation = 'passkeys'::regclass and not granted`;
    await expect.poll(async () => (await waiting.execute(db)).rows.length).toBe(1);
    await say(bob, chat_id, 'Too late');
    await alice.api.messages.delete.mutate({ chat_id, message_id: id });
    await sweep(world.parts);
    return { backup };
  });
  const { file, missing } = await backup;
  expect(missing).toEqual([]);
  await sweep(world.parts);
  expect(existsSync(onDisk)).toBe(false);

  const target = await emptyTarget();
  await restore(target.config, file);
  const { url } = await target.start();
  const asBob = await signIn(url, bob);
  const get = (path: string) => request(url, 'GET', path, undefined, asBob);
  expect((await get(`/api/chats/${chat_id}/messages`)).body.items).toMatchObject([{ id }]);
  expect((await get(doomed.url)).bytes).toEqual(bytes);
});

slowTest(
  'restore takes a database that was only started, and refuses one with data or a server',
  async () => {
    const world = await stage();
    await world.user('alice');
    const { file } = await backupOf(world);
    const refused = async (config: Config, why: string) => {
      const before = await everything(config);
      await expect(restore(config, file)).rejects.toThrow(why);
      expect(await everything(config)).toEqual(before);
    };
    await refused(world.parts.config, 'has data');

    const shared = await emptyTarget();
    await withDatabase(shared.config, (db) => sql`create table ledger ()`.execute(db));
    await refused(shared.config, 'has data');

    const started = await emptyTarget();
    const server = await started.start();
    await refused(started.config, 'server is running');
    await server.stop();
    await restore(started.config, file);
    expect((await everything(started.config)).keys).toEqual((await everything(world.parts.config)).keys);
  },
);

slowTest('a restore that fails midway, or of a newer backup, leaves nothing', async () => {
  const { world } = await livedIn();
  const { file } = await backupOf(world);
  const entries = await unzip(readFileSync(file));
  const { config } = await emptyTarget();

  const lastKey = Object.keys(entries).at(-2)!.slice('files/'.length);
  mkdirSync(join(config.DATA_DIR, 'files', 'staged', lastKey), { recursive: true });
  await expect(restore(config, file)).rejects.toThrow('EISDIR');
  expect(await everything(config)).toEqual({});

  for (const change of [{ migration: '999-future' }, { format: 2 }]) {
    const manifest = JSON.stringify({ ...JSON.parse(String(entries['payam-backup.json'])), ...change });
    await writeZip(
      (async function* () {
        yield { name: 'payam-backup.json', bytes: manifest };
      })(),
      createWriteStream(file),
    );
    await expect(restore(config, file)).rejects.toThrow('made by a newer Payam');
  }
});

slowTest(
  'a database that is not yet upgraded is backed up as it is, and migrated when restored',
  async () => {
    const [old, target] = [await emptyTarget(), await emptyTarget()];
    await withDatabase(old.config, async (db) => {
      await migrate(db, { to: '002-chats' });
      await sql`insert into users (firstname, search_key, created_at) values ('Old', 'old', now())`.execute(
        db,
      );
    });
    const { file } = await backupOf({ parts: old });
    expect((await everything(old.config)).kysely_migration).toHaveLength(2);

    await restore(target.config, file);
    const users = await (await target.start()).parts.db.selectFrom('users').selectAll().execute();
    expect(users).toMatchObject([{ firstname: 'Old', role: 'user' }]);
  },
);

slowTest('files move from a folder to a bucket and back, and a lost one is reported', async () => {
  const { store, bucket } = await startS3();
  onTestFinished(() => store.close());
  const world = await stage();
  const alice = await world.user('alice');
  const [safe, lost] = [
    (await upload(alice, 'safe', 'Kept')).body,
    (await upload(alice, 'lost', 'Gone')).body,
  ];
  const { key } = await alice.api.files.locate.query({ file_id: lost.id });
  rmSync(world.parts.storage.path(key));

  const [inBucket, inFolder] = [await emptyTarget(bucket), await emptyTarget()];
  const first = await backupOf(world);
  expect(first).toMatchObject({ files: 1, missing: [key] });
  await restore(inBucket.config, first.file);
  expect(Object.keys(await everything(inBucket.config)).join()).not.toContain('.bin');
  await restore(inFolder.config, (await backupOf({ parts: inBucket })).file);
  const { url } = await inFolder.start();
  expect((await request(url, 'GET', safe.url, undefined, await signIn(url, alice))).body).toBe('Kept');
});
