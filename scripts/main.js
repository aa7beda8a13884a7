// Behind every npm script. Plain JavaScript, because it runs before anything is installed.
import { isInstalled, install } from './install.js';
import { ROOT, run, typescript, withSetupLock } from './support.js';

const [task = '', ...args] = process.argv.slice(2);
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Payam needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

// npm prepares a package before packing it or installing it from git. pnpm does so within our own install.
if (task === 'prepare' && process.env.npm_config_user_agent?.startsWith('pnpm')) process.exit(0);

process.chdir(ROOT);
await withSetupLock(async () => {
  if (!isInstalled()) await install();
  if (!['dev', 'check', 'format'].includes(task)) await run(typescript('scripts/build.ts'));
});

const payam = [process.execPath, '--enable-source-maps', 'packages/server/dist/cli.js'];
const vitest = [process.execPath, 'node_modules/vitest/vitest.mjs', 'run'];
if (task === 'test') process.env.TEST_SUITE = 'quick';

/** @type {Record<string, string[]>} */
const commands = {
  start: [...payam, 'start'],
  payam,
  dev: typescript('scripts/dev.ts'),
  test: vitest,
  'test:all': vitest,
  'client-types': typescript('scripts/client-types.ts'),
  check: typescript('scripts/check.ts'),
  format: [process.execPath, 'node_modules/prettier/bin/prettier.cjs', '--write', '--log-level=warn', '.'],
};
const command = commands[task];
if (command) await run([...command, ...args]);
