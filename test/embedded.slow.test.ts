import { spawn } from 'node:child_process';
import { chmodSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openEmbeddedPostgres } from '../packages/server/src/db/embedded.ts';
import { use, ask } from './support/embedded.ts';
import { pidFile, postgresPid } from './support/postmaster.ts';
import { scratchFolder } from './support/processes.ts';

test('of two first starts at the same moment, one runs and the other is told why not', async () => {
  const folder = scratchFolder();
  const starts = await Promise.allSettled([
    use(openEmbeddedPostgres(folder)),
    use(openEmbeddedPostgres(folder)),
  ]);

  const refusals = starts.flatMap((start) => (start.status === 'rejected' ? [start.reason.message] : []));
  expect(refusals).toEqual([expect.stringContaining('Another Payam server')]);
});

test('a stale pid file is cleared, and the program that has the pid now is left alone', async () => {
  const folder = scratchFolder();
  const first = await use(openEmbeddedPostgres(folder));
  const stale = readFileSync(pidFile(folder), 'utf8');
  await first.stop();
  const stranger = spawn('sleep', ['600']);
  onTestFinished(() => void stranger.kill());
  writeFileSync(pidFile(folder), stale.replace(/^\d+/, String(stranger.pid)));

  const second = await use(openEmbeddedPostgres(folder));
  expect(await ask(second.url, 'select 1')).toBe(1);
  await second.stop();
  expect([stranger.exitCode, stranger.signalCode]).toEqual([null, null]);
});

test('a copy of a running DATA_DIR gets a Postgres of its own', async () => {
  const [folder, copy] = [scratchFolder(), scratchFolder()];
  const original = await use(openEmbeddedPostgres(folder));
  cpSync(folder, copy, { recursive: true });
  chmodSync(path.join(copy, 'postgres'), 0o755);

  const second = await use(openEmbeddedPostgres(copy));
  expect(postgresPid(copy)).not.toBe(postgresPid(folder));
  await second.stop();
  expect(await ask(original.url, 'select 1')).toBe(1);
});

test('a DATA_DIR that is a file, or holds another major version, is explained', async () => {
  const folder = scratchFolder();
  await (await openEmbeddedPostgres(folder)).stop();
  const versionFile = path.join(folder, 'postgres/PG_VERSION');
  writeFileSync(versionFile, '17\n');

  await expect(openEmbeddedPostgres(versionFile)).rejects.toThrow('is not a folder');
  await expect(openEmbeddedPostgres(folder)).rejects.toThrow('database files are incompatible');
});
