import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findProgram } from '../../../../test/support/tools.ts';
import { freePort } from '../../src/db/embedded/postmaster.ts';
import { record } from '../support/recorder.ts';
import { directChat, say, sharedWorld } from '../support/steps.ts';

const command = findProgram(['pgbouncer', '/usr/sbin/pgbouncer'], '-V');

const world = await sharedWorld();

/** Gives the URL of the world's database, through a PgBouncer that lasts for one test. */
async function pooled(settings: string) {
  const direct = new URL(world.databaseUrl);
  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), 'payam-pooler-'));
  chmodSync(folder, 0o755);
  writeFileSync(join(folder, 'users'), `"${direct.username}" "${decodeURIComponent(direct.password)}"\n`);
  const lines = [
    '[databases]',
    `* = host=${direct.hostname} port=${direct.port || 5432}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = scram-sha-256',
    `auth_file = ${join(folder, 'users')}`,
    settings,
  ];
  writeFileSync(join(folder, 'pgbouncer.ini'), `${lines.join('\n')}\n`);
  const asUser = process.getuid?.() === 0 ? ['--user=nobody'] : [];
  const child = spawn(command!, [...asUser, join(folder, 'pgbouncer.ini')]);
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await once(child, 'exit');
    rmSync(folder, { recursive: true });
  });
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  await expect.poll(() => log).toContain('process up');
  return Object.assign(direct, { host: `127.0.0.1:${port}` }).href;
}

describe.runIf(command)('behind PgBouncer', () => {
  test('in session mode, a node sends and hears', async () => {
    const node = await world.addNode({ DATABASE_URL: await pooled('pool_mode = session') });
    onTestFinished(() => node.stop());
    const [alice, bob] = await world.users('alice', 'bob');
    const chat_id = await directChat(alice, bob);
    const [hers, his] = [await record(world.url, alice.token), await record(node.url, bob.token)];

    await say(alice, chat_id, 'There');
    await his.hears({ message: { content: 'There' } });
    await his.call('mutation', 'messages.send', { chat_id, content: 'And back' });
    await hers.hears({ message: { content: 'And back' } });
  });

  test.each([
    'pool_mode = transaction',
    'pool_mode = transaction\nserver_round_robin = 1\nmin_pool_size = 5',
    'pool_mode = transaction\ndefault_pool_size = 1',
    'pool_mode = statement',
  ])('with %j, the start is refused with the cause', async (settings) => {
    await expect(world.addNode({ DATABASE_URL: await pooled(settings) })).rejects.toThrow(
      /pooler.*transaction.*pool_mode = session/,
    );
  });
});
