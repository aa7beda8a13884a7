// Behind every npm script. Plain JavaScript, because it runs before anything is installed.
import { isInstalled, install } from './install.js';
import { ROOT, run, typescript, withSetupLock } from './support.js';

const [task = '', ...args] = process.argv.slice(2);
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Payam needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

process.chdir(ROOT);
await withSetupLock(async () => {
  if (!isInstalled()) await install();
  if (['start', 'payam', 'build', 'test'].includes(task)) await run(typescript('scripts/build.ts'));
});

const payam = [process.execPath, '--enable-source-maps', 'packages/server/dist/cli.js'];

/** @type {Record<string, string[]>} */
const commands = {
  start: [...payam, 'start'],
  payam,
  dev: typescript('scripts/dev.ts'),
  test: [process.execPath, 'node_modules/vitest/vitest.mjs', 'run'],
  check: typescript('scripts/check.ts'),
  format: [process.execPath, 'node_modules/prettier/bin/prettier.cjs', '--write', '--log-level=warn', '.'],
};
const command = commands[task];
if (command) await run([...command, ...args]);
