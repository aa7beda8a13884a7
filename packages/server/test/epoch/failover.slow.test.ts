import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../../client/src/index.ts';
import { loadConfig } from '../../src/config/config.ts';
import { prepareCluster, type Cluster } from '../../src/db/embedded/cluster.ts';
import { ensureRunning, shutDown } from '../../src/db/embedded/postmaster.ts';
import { withConnection } from '../../src/db/open.ts';
import { startServer } from '../../src/server.ts';
import { bearer, outcome } from '../api/stage.ts';
import { scratch } from '../backup/target.ts';
import { request } from '../support/harness.ts';

async function clusterIn(dataDir: string) {
  const cluster = await prepareCluster(dataDir);
  onTestFinished(() => shutDown(cluster));
  return cluster;
}

async function copyOf(stopped: Cluster) {
  const dataDir = scratch();
  cpSync(stopped.folder, join(dataDir, 'postgres'), { recursive: true });
  return clusterIn(dataDir);
}

async function serve(settings: Record<string, string>) {
  const server = await startServer(
    loadConfig({ PORT: '0', LOG_LEVEL: 'silent', LINK_PREVIEWS: 'off', ...settings }),
  );
  onTestFinished(() => server.stop());
  let phones = 0;
  return {
    stop: () => server.stop(),
    me: (token: string) => outcome(request(server.url, 'GET', '/api/me', undefined, bearer(token))),
    register: (username: string) =>
      createClient({ url: server.url }).register({
        username,
        firstname: username,
        phone: `+98912000000${++phones}`,
        password: 'correct horse 7!',
      }),
  };
}

test('a promoted standby signs everyone out only if it lacks commits', async () => {
  const primary = await clusterIn(scratch());
  const port = await ensureRunning(primary);
  const url = `postgres://payam:${primary.password}@127.0.0.1:${port}/postgres?sslmode=disable`;
  const node = await serve({ DATABASE_URL: url, DATA_DIR: scratch() });
  async function promote(standby: Cluster) {
    writeFileSync(join(standby.folder, 'standby.signal'), '');
    await ensureRunning(standby, port);
    await withConnection(url, (db) => sql`select pg_promote()`.execute(db));
  }
  const alice = await node.register('alice');

  await shutDown(primary);
  const whole = await copyOf(primary);
  await promote(whole);
  await expect.poll(() => node.me(alice.token)).toBe('200 ok');

  await shutDown(whole);
  const lagging = await copyOf(whole);
  await ensureRunning(whole, port);
  await expect.poll(() => node.me(alice.token)).toBe('200 ok');
  const bob = await node.register('bob');
  expect(bob.user.id).toBeGreaterThan(alice.user.id + 1_000_000);
  await shutDown(whole);
  await promote(lagging);
  await expect.poll(() => node.me(alice.token)).toBe('401 session_ended');
  expect((await node.register('carol')).user.id).toBeGreaterThan(bob.user.id);
  expect(await node.me(bob.token)).toBe('401 session_ended');
});

test('a copy of the whole data folder signs everyone out, and the folder itself does not', async () => {
  const [original, copy] = [scratch(), scratch()];
  const first = await serve({ DATA_DIR: original });
  const { token } = await first.register('alice');
  await first.stop();
  cpSync(original, copy, { recursive: true, preserveTimestamps: true });
  expect(await (await serve({ DATA_DIR: original })).me(token)).toBe('200 ok');
  expect(await (await serve({ DATA_DIR: copy })).me(token)).toBe('401 session_ended');
});
