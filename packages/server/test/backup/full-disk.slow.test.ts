import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { backUp } from '../../src/backup/backup.ts';
import { restore } from '../../src/backup/restore.ts';
import { sharedWorld } from '../support/steps.ts';
import { traces, withFiles } from './steps.ts';
import { emptyTarget, scratch } from './target.ts';

/** Has room for one of the two files. */
function mountSmallDisk() {
  const folder = mkdtempSync(join(tmpdir(), 'payam-disk-'));
  if (spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=300k', 'tmpfs', folder]).status !== 0) {
    rmdirSync(folder);
    return undefined;
  }
  onTestFinished(() => {
    execFileSync('umount', ['--lazy', folder]);
    rmdirSync(folder);
  });
  return { folder, grow: () => execFileSync('mount', ['-o', 'remount,size=5m', folder]) };
}
const CANNOT_MOUNT = 'This user may not mount a tmpfs.';

const world = await sharedWorld();
const expectFiles = await withFiles(world);

test.for([undefined, 'a long passphrase'])(
  'a backup to a full disk says so and leaves nothing (passphrase: %s)',
  async (BACKUP_PASSPHRASE, { skip }) => {
    const disk = mountSmallDisk() ?? skip(CANNOT_MOUNT);
    const attempt = () => backUp({ ...world.parts.config, BACKUP_PASSPHRASE }, join(disk.folder, 'backup'));
    await expect(attempt()).rejects.toThrow(`The disk that holds ${disk.folder} is full`);
    expect(readdirSync(disk.folder)).toEqual([]);
    disk.grow();
    expect(await attempt()).toMatchObject({ files: 2, missing: [] });
  },
);

test('a restore to a full disk says so and leaves nothing', async ({ skip }) => {
  const disk = mountSmallDisk() ?? skip(CANNOT_MOUNT);
  const file = join(scratch(), 'backup.zip');
  await backUp(world.parts.config, file);
  const target = await emptyTarget({ DATA_DIR: disk.folder });
  await expect(restore(target.config, file)).rejects.toThrow(`The disk that holds ${disk.folder} is full`);
  expect(await traces(target.config)).toEqual([]);
  disk.grow();
  await restore(target.config, file);
  await expectFiles(target);
});
