import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { attachEmbeddedPostgres, openEmbeddedPostgres } from '../packages/server/src/db/embedded.ts';
import { use, ask } from './support/embedded.ts';
import { killPostgres, postgresRuns } from './support/postmaster.ts';
import { scratchFolder } from './support/processes.ts';
import { slowTest } from './support/slow.ts';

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

slowTest('a killed Postgres comes back at the same address with its data', async () => {
  const folder = scratchFolder();
  const { url } = await use(openEmbeddedPostgres(folder));
  await ask(url, "create table notes as select 'kept'");

  killPostgres(folder, 'SIGKILL');

  await expect.poll(() => ask(url, 'table notes')).toBe('kept');
});
