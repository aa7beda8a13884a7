import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../packages/client/src/index.ts';
import { withConnection } from '../packages/server/src/db/open.ts';
import { newDatabase } from '../packages/server/test/support/harness.ts';
import { postgresRuns } from './support/postmaster.ts';
import { oneLine, payam, scratchFolder } from './support/processes.ts';

async function outsideDatabase() {
  const { url, drop } = await newDatabase();
  onTestFinished(drop);
  return { PORT: '0', DATABASE_URL: url };
}

test('a running server is backed up, and moves to another folder or an outside Postgres', async () => {
  const folder = scratchFolder();
  const server = payam(folder, ['start']);
  const alice = createClient({ url: await server.url() });
  const { token } = await alice.register({
    firstname: 'Alice',
    username: 'alice',
    phone: '+12025550101',
    password: 'a long password',
  });
  const upload = await alice.upload(new File(['Kept'], 'note.txt'));
  const file = await payam(folder, ['backup']).printed(
    /^Wrote (.*payam-[\dTZ-]+\.zip): \d+ rows and 1 file in /,
  );
  expect(await payam(folder, ['backup', file]).ended).toMatchObject({
    code: 1,
    stderr: oneLine('exists already'),
  });
  expect(await payam(folder, ['restore', file]).ended).toMatchObject({
    code: 1,
    stderr: oneLine('has data'),
  });
  await server.pressCtrlC();

  for (const [where, settings] of [
    [scratchFolder(), { PORT: '0' }],
    [folder, await outsideDatabase()],
  ] as const) {
    expect(await payam(where, ['restore', file], settings).ended).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Restored/),
    });
    expect(postgresRuns(where)).toBe(false);
    const url = await payam(where, ['start'], settings).url();
    await expect(createClient({ url, token }).download(upload.url)).rejects.toMatchObject({
      reason: 'session_ended',
    });
    const moved = createClient({ url });
    await moved.login({ username: 'alice', password: 'a long password' });
    expect(await (await moved.download(upload.url)).text()).toBe('Kept');
  }
});

test('a wrong file, folder or usage gets one line, and creates nothing', async () => {
  const folder = scratchFolder();
  writeFileSync(path.join(folder, 'dump.sql'), 'select 1');
  const cases: [string[], number, string][] = [
    [['restore', 'dump.sql'], 1, 'not a Payam backup'],
    [['restore', 'missing.zip'], 1, 'Cannot read'],
    [['backup'], 1, 'no database in DATA_DIR'],
    [['restore'], 2, 'usage: payam restore FILE'],
    [['backup', '--out'], 2, '"--out"'],
  ];
  for (const [args, code, text] of cases)
    expect(await payam(folder, args).ended).toMatchObject({ code, stderr: oneLine(text) });

  const outside = await outsideDatabase();
  expect(await payam(folder, ['backup', 'no/such.zip'], outside).ended).toMatchObject({
    code: 1,
    stderr: oneLine('Cannot write'),
  });
  expect(await payam(folder, ['backup'], outside).ended).toMatchObject({
    code: 1,
    stderr: oneLine('nothing of Payam'),
  });
  const DATA_DIR = path.join(folder, 'dump.sql', 'data');
  expect(await payam(folder, ['start'], { ...outside, DATA_DIR }).ended).toMatchObject({
    code: 1,
    stderr: oneLine('DATA_DIR is not a folder'),
  });
  expect(readdirSync(folder)).toEqual(['dump.sql']);
});

test('migrate says what it applies, and every command refuses a newer database', async () => {
  const [folder, outside] = [scratchFolder(), await outsideDatabase()];
  const done = { code: 0, stdout: 'The database is up to date.\n' };
  expect(await payam(folder, ['migrate'], outside).ended).toEqual({
    ...done,
    stderr: expect.stringMatching(/^Applying 001-accounts/),
  });
  expect(await payam(folder, ['migrate'], outside).ended).toEqual({ ...done, stderr: '' });

  await withConnection(outside.DATABASE_URL, (_db, client) =>
    client.query(`insert into kysely_migration values ('999-future', '2100')`),
  );
  for (const command of ['start', 'migrate', 'backup']) {
    expect(await payam(folder, [command], outside).ended).toMatchObject({
      code: 1,
      stderr: oneLine('newer Payam'),
    });
  }
});

test('Ctrl-C stops a backup, and leaves no part of it', async () => {
  const [folder, outside] = [scratchFolder(), await outsideDatabase()];
  await payam(folder, ['migrate'], outside).ended;
  await withConnection(outside.DATABASE_URL, async (_db, client) => {
    await client.query('begin; lock table messages');
    const backup = payam(folder, ['backup', 'out.zip'], outside);
    await expect
      .poll(
        async () =>
          (await client.query(`select from pg_locks where relation = 'messages'::regclass and not granted`))
            .rowCount,
      )
      .toBe(1);
    expect(await backup.pressCtrlC()).toMatchObject({ code: 1, stderr: oneLine('was stopped') });
  });
  expect(readdirSync(folder)).toEqual([]);
});
