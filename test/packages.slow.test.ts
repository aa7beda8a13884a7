import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { ROOT } from './support/processes.ts';

test('the packed server, the last commit and the packed client install and run', async () => {
  const check = promisify(execFile)(process.execPath, ['--import=tsx', 'scripts/check-packages.ts'], {
    cwd: ROOT,
  });
  await expect(check).resolves.toBeDefined();
}, 1_200_000);
