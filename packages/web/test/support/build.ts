import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rename, rm, stat, utimes } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';

const WEB = path.join(import.meta.dirname, '../..');
const BUILDS = path.join(WEB, 'node_modules/.cache/builds');
const FOLDERS = ['src', 'public', 'build', 'worker', '../client/src', '../server/src/shared'];
const FILES = ['index.html', 'vite.config.ts', '../../pnpm-lock.yaml'];
const KEPT_MS = 60 * 60_000;

/** The production build of the sources as they are now. It is named by their hash, so runs share it safely. */
export async function buildWeb(): Promise<string> {
  const folder = path.join(BUILDS, await hashSources());
  await mkdir(BUILDS, { recursive: true });
  while (!existsSync(folder)) {
    await buildInto(folder).catch((error: Error) => {
      // Vite runs one build of a project at a time, and the one under way is most likely this one.
      if (!error.message.includes('another Vite build')) throw error;
      return setTimeout(2000);
    });
  }
  await utimes(folder, new Date(), new Date());
  await dropUnusedBuilds();
  return folder;
}

async function buildInto(folder: string) {
  const draft = await mkdtemp(`${folder}-`);
  try {
    // A process of its own, because Vitest's NODE_ENV would make this a development build.
    await promisify(execFile)(
      process.execPath,
      ['node_modules/vite/bin/vite.js', 'build', '--outDir', draft],
      {
        cwd: WEB,
        env: { ...process.env, NODE_ENV: 'production' },
      },
    );
    await rename(draft, folder);
  } catch (error) {
    await rm(draft, { recursive: true });
    if (!existsSync(folder)) throw error;
  }
}

async function hashSources() {
  const files = FILES.map((name) => path.join(WEB, name));
  for (const folder of FOLDERS) {
    const names = await readdir(path.join(WEB, folder), { recursive: true });
    files.push(...names.filter(path.extname).map((name) => path.join(WEB, folder, name)));
  }
  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(file).update(await readFile(file));
  return hash.digest('hex').slice(0, 16);
}

async function dropUnusedBuilds() {
  for (const name of await readdir(BUILDS)) {
    const folder = path.join(BUILDS, name);
    const used = await stat(folder).catch(() => undefined);
    if (used && Date.now() - used.mtimeMs > KEPT_MS) await rm(folder, { recursive: true, force: true });
  }
}
