import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { settings as schema } from '../../packages/server/src/config/config.ts';
import { killPostgres } from './postmaster.ts';

export const ROOT = path.join(import.meta.dirname, '../..');

/** A DATA_DIR of mode 0700 that lasts for one test. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'payam process $test-'));
  onTestFinished(() => {
    killPostgres(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });
  return folder;
}

/** Starts a command in a process group of its own, as a terminal does, with only the given settings and no link previews. */
export function launch([file, ...args]: string[], cwd: string, settings: Record<string, string>) {
  const inherited = Object.entries(process.env).filter(([name]) => !(name in schema.shape));
  const child = spawn(file!, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), LINK_PREVIEWS: 'off', ...settings },
    detached: true,
  });
  let [stdout, stderr] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));

  let over = false;
  const ended = once(child, 'close').then(([code]) => {
    over = true;
    return { code, stdout, stderr };
  });
  const signalGroup = (signal: NodeJS.Signals) => {
    process.kill(-child.pid!, signal);
    return ended;
  };
  onTestFinished(async () => {
    if (!over) await signalGroup('SIGTERM');
  });

  async function printed(pattern: RegExp) {
    while (!pattern.test(stdout)) {
      if (over) throw new Error(`It ended without printing ${pattern}:\n${stdout}${stderr}`);
      await Promise.race([once(child.stdout, 'data'), ended]);
    }
    return pattern.exec(stdout)![1]!;
  }

  return {
    child,
    ended,
    printed,
    url: () => printed(/Payam is running at (\S+)\n/),
    pressCtrlC: () => signalGroup('SIGINT'),
    kill9: () => signalGroup('SIGKILL'),
  };
}

/** Runs the built `payam` in a folder that is also its DATA_DIR. */
export function payam(folder: string, args: string[], settings: Record<string, string> = { PORT: '0' }) {
  const command = [process.execPath, path.join(ROOT, 'packages/server/dist/cli.js'), ...args];
  return launch(command, folder, { DATA_DIR: folder, ...settings });
}

/** What a command prints when it fails. */
export const oneLine = (text: string) => expect.stringMatching(new RegExp(`^payam: .*${text}.*\\n$`));
