import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { constants } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const CACHE = 'node_modules/.cache/payam';
const LOCK = `${CACHE}/setup.lock`;
const ABANDONED_MS = 10_000;

/** @type {(file: string) => string[]} */
export const typescript = (file) => [process.execPath, '--conditions=payam-source', '--import=tsx', file];

/**
 * Runs a command, passing signals on to it. If it fails or is told to stop, this process ends too.
 * @param {string[]} command
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export async function run([file = '', ...args], options) {
  const child = spawn(file, args, { stdio: 'inherit', ...options });
  const signals = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);
  /** @type {(signal: NodeJS.Signals) => void} */
  const forward = (signal) => {
    // Windows has already sent Ctrl-C to the child, and `kill` there would end it with no shutdown.
    if (process.platform !== 'win32') child.kill(signal);
  };
  for (const signal of signals) process.on(signal, forward);
  await once(child, 'exit');
  for (const signal of signals) process.off(signal, forward);

  if (child.signalCode) process.exit(128 + constants.signals[child.signalCode]);
  if (child.exitCode !== 0 || child.killed) process.exit(child.exitCode);
}

/**
 * Keeps two commands that start together from installing or building over each other.
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function withSetupLock(work) {
  fs.mkdirSync(CACHE, { recursive: true });
  /** @type {() => void} */
  const release = () => {
    fs.rmSync(LOCK, { recursive: true, force: true });
  };
  // A recursive mkdir returns nothing when the folder was already there.
  while (!fs.mkdirSync(LOCK, { recursive: true })) {
    const touched = fs.statSync(LOCK, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - touched) > ABANDONED_MS) release();
    await sleep(100);
  }
  const heartbeat = setInterval(() => {
    fs.utimes(LOCK, new Date(), new Date(), () => undefined);
  }, 1000);
  process.once('exit', release);
  await work();
  process.off('exit', release);
  clearInterval(heartbeat);
  release();
}

/**
 * A hash of the names and contents of files and folders. Dates would mislead after a change of branch.
 * @param {string[]} paths
 * @returns {string}
 */
export function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const path of paths.filter((path) => fs.existsSync(path)).sort()) {
    const content = fs.statSync(path).isDirectory()
      ? fingerprint(fs.readdirSync(path).map((name) => `${path}/${name}`))
      : fs.readFileSync(path);
    hash.update(`${path}\0`).update(content);
  }
  return hash.digest('hex');
}

/** @type {(name: string, value: string) => boolean} */
export const isStamped = (name, value) =>
  fs.existsSync(`${CACHE}/${name}`) && fs.readFileSync(`${CACHE}/${name}`, 'utf8') === value;

/** @type {(name: string, value: string) => void} */
export const stamp = (name, value) => {
  fs.mkdirSync(CACHE, { recursive: true });
  fs.writeFileSync(`${CACHE}/${name}`, value);
};
