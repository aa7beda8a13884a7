import { spawnSync } from 'node:child_process';

const PROJECTS = ['.', 'packages/server', 'packages/client', 'packages/web', 'packages/web/worker', 'bench'];

const CHECKS: Record<string, string[]> = {
  format: ['prettier --check --log-level=warn .'],
  lint: ['eslint --max-warnings=0 .'],
  layout: ['tsx scripts/check-layout.ts'],
  types: PROJECTS.map((project) => `tsc -p ${project}`),
  knip: ['knip --no-progress', 'knip --no-progress --cycles'],
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
const failed = chosen.filter((name) => !passes(name));
if (failed.length > 0) {
  console.error(`Failed: ${failed.join(', ')}`);
  process.exitCode = 1;
}

function passes(name: string): boolean {
  const commands = CHECKS[name];
  if (!commands) {
    console.error(`There is no check named ${name}. Choose from: ${Object.keys(CHECKS).join(', ')}.`);
    return false;
  }
  console.error(`Checking ${name}…`);
  // npm has put node_modules/.bin on PATH. Every command runs, so that one pass shows every fault.
  const results = commands.map((command) => spawnSync(command, { shell: true, stdio: 'inherit' }));
  return results.every(({ status }) => status === 0);
}
