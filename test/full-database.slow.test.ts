import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../packages/client/src/index.ts';
import { withConnection } from '../packages/server/src/db/open.ts';
import { request } from '../packages/server/test/support/harness.ts';
import { launch, oneLine, ROOT, scratchFolder } from './support/processes.ts';

const UNSHARE = ['unshare', '--user', '--map-root-user', '--mount'];
const canMount =
  spawnSync('unshare', [...UNSHARE.slice(1), 'mount', '-t', 'tmpfs', 'x', '/tmp']).status === 0;
if (!canMount) console.warn('Skipping the tests of a full database disk: no tmpfs can be mounted here.');

/** Starts Payam with a small disk as its DATA_DIR. Only it sees the mount, which ends with it. */
function onSmallDisk(megabytes: number) {
  const folder = scratchFolder();
  const mountAndRun = `mount -t tmpfs -o size=${megabytes}m,mode=700 disk "$DATA_DIR" && exec "$@"`;
  const tsx = `--import=${path.join(ROOT, 'node_modules/tsx/dist/loader.mjs')}`;
  const payam = [process.execPath, tsx, path.join(ROOT, 'packages/server/src/cli.ts')];
  const server = launch([...UNSHARE, 'sh', '-c', mountAndRun, 'sh', ...payam], folder, {
    DATA_DIR: folder,
    PORT: '0',
    RATE_LIMITS: 'off',
  });
  const onDisk = (name: string) => `/proc/${server.child.pid}/root${folder}/${name}`;
  return {
    server,
    fill: () =>
      expect(() => appendFileSync(onDisk('filler'), Buffer.alloc(megabytes << 20))).toThrow('ENOSPC'),
    free: () => rmSync(onDisk('filler'), { force: true }),
    databaseUrl() {
      const port = readFileSync(onDisk('postgres/postmaster.pid'), 'utf8').split('\n')[3];
      const password = readFileSync(onDisk('postgres/payam-password'), 'utf8');
      return `postgres://payam:${password}@127.0.0.1:${port}/postgres`;
    },
  };
}

test.runIf(canMount)(
  'a full disk is named, loses nothing, and needs no restart once there is room',
  async () => {
    const { server, fill, free, databaseUrl } = onSmallDisk(100);
    const url = await server.url();
    const client = createClient({ url });
    onTestFinished(() => client.close());
    const account = {
      username: 'alice',
      firstname: 'Alice',
      phone: '+989120000001',
      password: 'correct horse 7!',
    };
    const { user, token } = await client.register(account);
    const { id: chat_id } = await client.api.chats.create.mutate({ user_id: user.id });
    const live = client.live();
    await live.open(chat_id);
    const acknowledged: string[] = [];

    async function send() {
      const content = `message ${acknowledged.length} `.padEnd(300, 'x');
      const reply = await request(
        url,
        'POST',
        `/api/chats/${chat_id}/messages`,
        { content },
        { authorization: `Bearer ${token}` },
      );
      if (reply.status === 201) acknowledged.push(content);
      else expect([reply.status, reply.body.reason]).toEqual([503, 'database_unavailable']);
      return reply.body.message;
    }
    async function outlive(what: string) {
      await expect.poll(send, { interval: 1 }).toMatch('disk is full');
      const waiting = live.send(chat_id, what);
      expect((await request(url, 'GET', '/healthz')).status).toBe(200);
      free();
      acknowledged.push((await waiting).content);
      await expect.poll(async () => (await request(url, 'GET', '/readyz')).status).toBe(200);
    }

    await send();
    fill();
    await outlive('after a table could not grow');

    // With no room for its next log segment, Postgres stops altogether.
    await withConnection(databaseUrl(), async (_db, admin) => {
      fill();
      const useUpSegment = () => admin.query("select pg_logical_emit_message(true, '', ''), pg_switch_wal()");
      await expect
        .poll(() => useUpSegment().then(() => 'written', String), { interval: 1 })
        .not.toBe('written');
    });
    await server.printed(/(the embedded Postgres cannot start: .*disk.*is full)/);
    await outlive('after the log could not grow');

    const { items } = await client.api.messages.list.query({ chat_id, limit: 200 });
    expect(items.map(({ content }) => content).reverse()).toEqual(acknowledged);
  },
);

test.runIf(canMount)('a first start on a full disk says so in one line', async () => {
  expect(await onSmallDisk(4).server.ended).toMatchObject({ code: 1, stderr: oneLine('disk.*is full') });
});

test.runIf(process.platform === 'linux')(
  'a log that cannot be written does not end the process',
  async () => {
    const script = `import { createLog } from './packages/server/src/telemetry/log.ts';
    const log = createLog({ LOG_LEVEL: 'info' });
    log.info('one');
    setImmediate(() => log.info('two'));`;
    const node = [process.execPath, '--import=tsx', '--input-type=module', '-e', script];
    const { ended } = launch(['sh', '-c', 'exec "$@" >/dev/full', 'sh', ...node], ROOT, {});
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
  },
);
