import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { restore } from '../../src/backup/restore.ts';
import { loadConfig } from '../../src/config/config.ts';
import { withDatabase } from '../../src/db/open.ts';
import { stage } from '../api/stage.ts';
import type { World } from '../support/harness.ts';
import { withFiles } from './steps.ts';
import { emptyTarget } from './target.ts';

const YEARLY = '0 3 1 1 *';
const jobs = (world: World) => world.parts.db.selectFrom('jobs').selectAll().execute();
const makeDue = (world: World) =>
  world.parts.db.updateTable('jobs').set({ run_at: new Date(), held_until: null }).execute();
const failures = async (world: World) =>
  Number(
    /^payam_backups_total\{outcome="failed"\} (\d+)/m.exec((await world.rest('GET', '/metrics')).body)![1],
  );

/** Waits until only the next turn is left in the queue. */
const settled = (world: World) =>
  expect
    .poll(async () => (await jobs(world)).map(({ run_at, claim }) => run_at > new Date() && !claim))
    .toEqual([true]);

test('of two nodes one backs up when it is time, and only older scheduled backups make way', async () => {
  const world = await stage({ BACKUP_SCHEDULE: YEARLY, BACKUP_KEEP: 2 });
  const expectFiles = await withFiles(world);
  const other = await world.addNode();
  const folder = join(world.dataDir, 'backups');
  const [oldest, older] = ['2001', '2002'].map((year) => `payam-scheduled-${year}-01-01T030000Z.zip`);
  const byHand = 'payam-2000-01-01T030000Z.zip';
  for (const name of [byHand, oldest!, older!, `${older}.77.partial`]) writeFileSync(join(folder, name), '');

  await makeDue(world);
  for (const { parts } of [world, other]) parts.queue.wake();
  await settled(world);
  const names = readdirSync(folder).sort();
  expect(names).toEqual([byHand, older, expect.stringMatching(/^payam-scheduled-.*Z\.zip$/)]);
  expect(world.logs.filter((line) => line.includes('wrote a backup'))).toHaveLength(1);
  expect((await jobs(world))[0]!.run_at.toISOString()).toMatch(/-01-01T03:00:00/);

  const target = await emptyTarget();
  await restore(target.config, join(folder, names[2]!));
  await expectFiles(target);
});

slowTest('a restored server waits for its next turn, so a trial restore displaces no backup', async () => {
  const world = await stage({ BACKUP_SCHEDULE: YEARLY, BACKUP_KEEP: 1 });
  const folder = join(world.dataDir, 'backups');
  await makeDue(world);
  world.parts.queue.wake();
  await settled(world);

  const target = await emptyTarget();
  await restore(target.config, join(folder, readdirSync(folder)[0]!));
  expect(await withDatabase(target.config, (db) => db.selectFrom('jobs').select('kind').execute())).toEqual(
    [],
  );
});

slowTest('a turn missed while down is made up, and a new schedule takes over', async () => {
  const world = await stage({ BACKUP_SCHEDULE: YEARLY });
  await makeDue(world);
  await world.restart();
  await settled(world);
  expect(readdirSync(join(world.dataDir, 'backups'))).toHaveLength(1);

  await world.restart(undefined, { BACKUP_SCHEDULE: '30 4 2 2 *' });
  expect((await jobs(world)).map(({ run_at }) => run_at.toISOString().slice(5, 16))).toEqual(['02-02T04:30']);
});

test('a failed backup is counted and tried again, and one that lacks files displaces no whole one', async () => {
  const world = await stage({ BACKUP_SCHEDULE: YEARLY, BACKUP_KEEP: 1 });
  await withFiles(world);
  const folder = join(world.dataDir, 'backups');
  rmSync(folder, { recursive: true });
  writeFileSync(folder, 'in the way');
  await makeDue(world);
  world.parts.queue.wake();
  await expect.poll(() => failures(world)).toBe(1);
  await expect.poll(async () => (await jobs(world)).filter(({ claim }) => claim)).toEqual([]);

  rmSync(folder);
  mkdirSync(folder);
  const whole = 'payam-scheduled-2001-01-01T030000Z.zip';
  writeFileSync(join(folder, whole), '');
  rmSync(join(world.dataDir, 'files'), { recursive: true });
  await world.parts.db.updateTable('jobs').set({ held_until: null }).execute();
  world.parts.queue.wake();
  await settled(world);
  expect(readdirSync(folder).sort()).toEqual([expect.stringMatching(/^payam-incomplete-/), whole]);
});

test('a schedule is a word or a cron line, and anything else is refused', () => {
  const read = (BACKUP_SCHEDULE: string) => loadConfig({ BACKUP_SCHEDULE }).BACKUP_SCHEDULE;
  expect(['Daily', '@weekly', '۳۰  ۲ * * *', 'OFF'].map(read)).toEqual([
    '@daily',
    '@weekly',
    '30 2 * * *',
    undefined,
  ]);
  for (const wrong of ['sometimes', '61 * * * *', '0 0 31 2 *', '2999-01-01T00:00:00'])
    expect(() => read(wrong), wrong).toThrow('BACKUP_SCHEDULE must be');
});
