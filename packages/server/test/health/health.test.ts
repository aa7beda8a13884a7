import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { adminOf, stage } from '../api/stage.ts';
import { backupOf } from '../backup/contents.ts';

test('the checks follow the address, the pushes, the storage and the backups', async () => {
  const [world, other] = await Promise.all([stage(), stage()]);
  const admin = await adminOf(world);
  const findings = async () =>
    (await admin.rest('GET', '/api/admin/health')).body.checks.map((check) => check.finding);
  expect(await findings()).toEqual([
    'https.local',
    'address.unset',
    'push.needs_https',
    expect.stringMatching(/^storage\.(disk|low)$/),
    'backup.never',
  ]);

  await backupOf(world);
  await world.restart(undefined, { PUBLIC_URL: world.url });
  expect(await findings()).toEqual(expect.arrayContaining(['address.local', 'backup.recent']));

  await world.restart(undefined, { PUBLIC_URL: other.url });
  const failedPush = { kind: 'push', payload: '{}', attempts: 1, run_at: new Date('2999-01-01') };
  await world.parts.db.insertInto('jobs').values(failedPush).execute();
  await rm(join(world.dataDir, 'files'), { recursive: true });
  await writeFile(join(world.dataDir, 'files'), '');
  expect(await findings()).toEqual(
    expect.arrayContaining(['address.other', 'push.failing', 'storage.failing']),
  );
});
