import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { withConnection } from '../packages/server/src/db/open.ts';
import { outsideDatabase } from './support/outside-database.ts';
import { oneLine, payam, scratchFolder } from './support/processes.ts';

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
