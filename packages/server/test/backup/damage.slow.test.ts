import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { restore } from '../../src/backup/restore.ts';
import { livedIn } from '../support/lived-in.ts';
import { everything, kept, backupOf } from './contents.ts';
import { emptyTarget } from './target.ts';

test('a damaged archive changes nothing, and damage that is let through has touched no data', async () => {
  const { world } = await livedIn();
  const { file } = await backupOf(world);
  const [whole, wanted] = [readFileSync(file), kept(await everything(world.parts.config))];
  let target = await emptyTarget();
  const attempt = async (bytes: Buffer) => {
    writeFileSync(file, bytes);
    const fault = await restore(target.config, file).then(() => undefined, String);
    expect(kept(await everything(target.config))).toEqual(fault ? {} : wanted);
    if (fault) expect(fault).toMatch(/^StartupError: .* is damaged, or is not a Payam backup .*\.$/);
    else target = await emptyTarget();
    return fault;
  };

  for (const bytes of [Buffer.of(), Buffer.from('SQL'), whole.subarray(0, -1), whole.subarray(200)]) {
    expect(await attempt(bytes)).toBeDefined();
  }
  const flipped = (at: number) => Buffer.from(whole.with(at, whole[at]! ^ 1));
  expect(await attempt(flipped(whole.indexOf('plain words')))).toContain('fails its checksum');
  expect(await attempt(flipped(whole.lastIndexOf('files/') + 8))).toContain('entries are not those');
  for (const at of fc.sample(fc.noBias(fc.nat(whole.length - 1)), { seed: 7, numRuns: 25 }))
    await attempt(flipped(at));
});
