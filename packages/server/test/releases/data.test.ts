// The promise about data. Each folder in `backups` holds a backup made at one migration, and what its users saw.
// After adding a migration, `KEEP_BACKUP=on npm test -- releases/data` adds a folder. None is ever changed.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { backUp } from '../../src/backup/backup.ts';
import { restore } from '../../src/backup/restore.ts';
import { scripts } from '../../src/db/migrate.ts';
import { emptyTarget } from '../backup/target.ts';
import { livedIn, pathsOf, readAs } from '../support/lived-in.ts';

const BACKUPS = join(import.meta.dirname, 'backups');
const migrations = Object.fromEntries(
  Object.entries(scripts).map(([name, script]) => [name, createHash('sha256').update(script).digest('hex')]),
);

test('a backup is kept of the latest migration', async () => {
  const folder = join(BACKUPS, Object.keys(scripts).at(-1)!);
  if (process.env.KEEP_BACKUP && !existsSync(folder)) {
    const scene = await livedIn();
    const { password } = scene.alice;
    const seen = await readAs(scene.world.url, password, await pathsOf(scene));
    mkdirSync(folder);
    await backUp(scene.world.parts.config, join(folder, 'backup.zip'));
    writeFileSync(join(folder, 'seen.json'), JSON.stringify({ migrations, password, seen }, null, 1));
  }
  expect(readdirSync(folder)).toEqual(['backup.zip', 'seen.json']);
});

test.each(readdirSync(BACKUPS))('the backup made at %s restores and reads whole', async (name) => {
  const then = JSON.parse(readFileSync(join(BACKUPS, name, 'seen.json'), 'utf8'));
  expect(migrations, 'a released migration is never edited').toMatchObject(then.migrations);

  const target = await emptyTarget();
  await restore(target.config, join(BACKUPS, name, 'backup.zip'));
  const paths = Object.entries<object>(then.seen).map(([username, replies]) => [
    username,
    Object.keys(replies),
  ]);
  expect(await readAs((await target.start()).url, then.password, Object.fromEntries(paths))).toMatchObject(
    then.seen,
  );
});

test("the first release's backup is indexed again once it is restored", async () => {
  const folder = join(BACKUPS, '007-spared-files');
  const { password } = JSON.parse(readFileSync(join(folder, 'seen.json'), 'utf8'));
  const target = await emptyTarget();
  await restore(target.config, join(folder, 'backup.zip'));
  const { url } = await target.start();
  const path = `/api/search?q=${encodeURIComponent('👩‍👩‍👧')}`;
  await expect
    .poll(() => readAs(url, password, { alice: [path] }))
    .toMatchObject({ alice: { [path]: { items: [{ content: expect.stringContaining('👩‍👩‍👧') }] } } });
});
