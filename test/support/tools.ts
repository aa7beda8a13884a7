import { spawnSync } from 'node:child_process';

/**
 * Whether the tests that need something of the machine can run. Where they cannot, a contributor is told,
 * and `.ci/run`, which installs all of it, fails.
 */
export function available(what: string, found: boolean): boolean {
  if (found) return true;
  if (process.env.TEST_SKIPS === 'fail') throw new Error(`This run may skip nothing, and lacks ${what}.`);
  console.warn(`Skipping the tests that need ${what}.`);
  return false;
}

/** The first of these programs that is installed. */
export function findProgram(names: string[], flag = '--version'): string | undefined {
  const program = names.find((name) => spawnSync(name, [flag]).status === 0);
  return available(names.join(' or '), program !== undefined) ? program : undefined;
}
