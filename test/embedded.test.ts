import { spawn } from 'node:child_process';
import { chmodSync, cpSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createPool } from '../packages/server/src/db/connect.ts';
import { attachEmbeddedPostgres, openEmbeddedPostgres } from '../packages/server/src/db/embedded.ts';
import { killPostgres, pidFile, postgresPid, postgresRuns } from './support/postmaster.ts';
import { scratchFolder } from './support/processes.ts';

async function use(opening: ReturnType<typeof openEmbeddedPostgres>) {
  const postgres = await opening;
  onTestFinished(() => postgres.stop());
  return postgres;
}

async function ask(url: string, query: string) {
  const pool = createPool(url, 1);
  try {
    return (await pool.query({ text: query, rowMode: 'array' })).rows?.[0]?.[0];
  } finally {
    await pool.end();
  }
}

test('the database is private, durable, knows Persian letters and logs no message text', async () => {
  const folder = scratchFolder();
  const { url } = await use(openEmbeddedPostgres(folder));

  expect(await ask(url, 'show listen_addresses')).toBe('127.0.0.1');
  expect(await ask(url, 'show fsync')).toBe('on');
  expect(statSync(path.join(folder, 'postgres/payam-password')).mode & 0o777).toBe(0o600);
  await expect(ask(url.replace(/:\w+@/, ':password@'), 'select 1')).rejects.toThrow(
    'password authentication failed',
  );

  await ask(url, 'create extension pg_trgm');
  expect(await ask(url, "select show_trgm('سلام')")).toHaveLength(5);

  await ask(url, 'create table notes (content text check (length(content) < 3))');
  await expect(ask(url, "insert into notes values ('a secret')")).rejects.toThrow('violates check');
  const log = readFileSync(path.join(folder, 'postgres/server.log'), 'utf8');
  expect(log).toContain('violates check');
  expect(log).not.toContain('a secret');
});

test('a command shares Postgres with a server, and the last to leave stops it', async () => {
  const folder = scratchFolder();
  const early = await use(attachEmbeddedPostgres(folder));
  const server = await use(openEmbeddedPostgres(folder));
  await early.stop();
  expect(await ask(server.url, 'select 1')).toBe(1);

  const late = await use(attachEmbeddedPostgres(folder));
  await server.stop();
  expect(await ask(late.url, 'select 1')).toBe(1);

  await late.stop();
  expect(postgresRuns(folder)).toBe(false);
});

test('of two first starts at the same moment, one runs and the other is told why not', async () => {
  const folder = scratchFolder();
  const starts = await Promise.allSettled([
    use(openEmbeddedPostgres(folder)),
    use(openEmbeddedPostgres(folder)),
  ]);

  const refusals = starts.flatMap((start) => (start.status === 'rejected' ? [start.reason.message] : []));
  expect(refusals).toEqual([expect.stringContaining('Another Payam server')]);
});

test('a killed Postgres comes back at the same address with its data', async () => {
  const folder = scratchFolder();
  const { url } = await use(openEmbeddedPostgres(folder));
  await ask(url, "create table notes as select 'kept'");

  killPostgres(folder, 'SIGKILL');

  await expect.poll(() => ask(url, 'table notes')).toBe('kept');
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
