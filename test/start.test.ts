import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { freePort } from '../packages/server/src/db/embedded/postmaster.ts';
import { register, whoIs } from './support/alice.ts';
import { postgresRuns } from './support/postmaster.ts';
import { launch, oneLine, payam, ROOT, scratchFolder } from './support/processes.ts';
import { slowTest } from './support/slow.ts';

slowTest('Ctrl-C stops Postgres too, and the next start keeps accounts and signing keys', async () => {
  const folder = scratchFolder();
  const first = payam(folder, ['start']);
  const { token } = await register(await first.url());
  expect(postgresRuns(folder)).toBe(true);

  expect(await first.pressCtrlC()).toMatchObject({ code: 0, stderr: '' });
  expect(postgresRuns(folder)).toBe(false);

  expect(await whoIs(await payam(folder, ['start']).url(), token)).toMatchObject({ username: 'alice' });
});

slowTest('.env is read, the environment wins over it, and a wrong setting is named', async () => {
  const folder = scratchFolder();
  const port = await freePort();
  writeFileSync(path.join(folder, '.env'), `\uFEFFPORT="${port}"\r\nRATE_LIMITS=sometimes\r\n`, 'utf16le');

  expect(await payam(folder, ['start'], {}).ended).toMatchObject({ code: 1, stderr: oneLine('RATE_LIMITS') });
  expect(await payam(folder, ['start'], { RATE_LIMITS: 'on' }).url()).toMatch(new RegExp(`:${port}$`));
});

slowTest('an unreachable DATABASE_URL is named without its password', async () => {
  const DATABASE_URL = `postgres://payam:hunter2@127.0.0.1:${await freePort()}/payam`;
  const result = await payam(scratchFolder(), ['start'], { PORT: '0', DATABASE_URL }).ended;

  expect(result).toMatchObject({ code: 1, stderr: oneLine('DATABASE_URL') });
  expect(result.stdout + result.stderr).not.toContain('hunter2');
});

test('the command explains itself, and refuses what it does not know', async () => {
  const folder = scratchFolder();
  const [help, version, slip] = await Promise.all(
    ['--help', '--version', 'strat'].map((arg) => payam(folder, [arg]).ended),
  );

  expect(help).toMatchObject({ code: 0, stdout: expect.stringContaining('Usage: payam') });
  expect(version).toMatchObject({ code: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
  expect(slip).toMatchObject({ code: 2, stderr: oneLine('"strat"') });
});

test('npm start serves the built app, and SIGTERM to npm alone stops everything', async () => {
  const folder = scratchFolder();
  // A blank DATABASE_URL overrides one in the checkout's own .env.
  const npm = launch(['npm', 'start'], ROOT, {
    DATA_DIR: folder,
    PORT: '0',
    PUBLIC_URL: '',
    DATABASE_URL: '',
  });
  const url = await npm.url();
  expect(await (await fetch(`${url}/login`)).text()).toContain('/assets/');

  npm.child.kill('SIGTERM');
  expect(await npm.ended).toMatchObject({ code: 0 });
  expect(postgresRuns(folder)).toBe(false);
  await expect(fetch(url)).rejects.toThrow();
});

slowTest(
  'a start prints the set-up link; admin and doctor work while the server runs, and admin when it does not',
  async () => {
    const folder = scratchFolder();
    const server = payam(folder, ['start']);
    const url = await server.url();
    expect(await server.printed(/(\S+\/setup#)\w+\n/)).toBe(`${url}/setup#`);
    expect(await payam(folder, ['doctor'], { PUBLIC_URL: url }).ended).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(
        /HTTPS.*\n.*works only on this computer.*\n.*Push.*\n.*Storage.*\n.*Last backup/,
      ),
    });
    const { token } = await register(url);
    expect(await payam(folder, ['admin', 'grant', 'ALICE']).ended).toMatchObject({
      code: 0,
      stdout: 'alice is now an admin.\n',
    });
    expect(await whoIs(url, token)).toMatchObject({ role: 'admin' });
    expect(await payam(folder, ['reset-totp', '@Alice']).ended).toMatchObject({
      code: 0,
      stdout: 'Two-step sign-in is off for alice.\n',
    });
    await server.pressCtrlC();

    expect(await payam(folder, ['admin', 'revoke', 'bob']).ended).toMatchObject({
      code: 1,
      stderr: oneLine('no user named "bob"'),
    });
    expect(await payam(folder, ['admin', 'grant']).ended).toMatchObject({
      code: 2,
      stderr: oneLine('usage'),
    });
    expect(postgresRuns(folder)).toBe(false);
  },
);
