import { readdirSync, readFileSync } from 'node:fs';
import { fingerprint, isStamped, run, stamp } from './support.js';

/** @returns {string} */
function wanted() {
  const manifests = readdirSync('packages').map((name) => `packages/${name}/package.json`);
  const inputs = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', ...manifests];
  return `${process.platform} ${process.arch} ${fingerprint(inputs)}`;
}

/** @returns {boolean} */
export function isInstalled() {
  return isStamped('install', wanted());
}

/** @returns {Promise<void>} */
export async function install() {
  const pnpm = /pnpm@[\d.]+/.exec(readFileSync('package.json', 'utf8'))?.[0] ?? 'pnpm@10';
  console.error('Installing dependencies…');
  // Under NODE_ENV=production pnpm would leave out the tools that build the app.
  const flags = [
    '--frozen-lockfile',
    '--prod=false',
    '--config.confirm-modules-purge=false',
    '--config.update-notifier=false',
  ];
  await run(['npx', '--yes', pnpm, 'install', ...flags], {
    shell: process.platform === 'win32',
    stdio: ['ignore', process.stderr, process.stderr],
  });
  stamp('install', wanted());
}
