import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Child {
  /** Resident memory in bytes: now, or its highest so far. Needs Linux. */
  memory(which?: 'VmRSS' | 'VmHWM'): number;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts a server, and waits until `url` answers. It is killed when this process exits. */
export async function launch(
  [command = '', ...args]: string[],
  env: Record<string, string>,
  url: string,
): Promise<Child> {
  const child = spawn(command, args, {
    env: { PATH: process.env.PATH, HOME: process.env.HOME, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const kill = (): void => void child.kill('SIGKILL');
  process.on('exit', kill);
  child.stdout.resume();
  await until(
    `${command} to answer`,
    async () => {
      if (child.exitCode !== null) throw new Error(`${command} exited with ${child.exitCode}`);
      return fetch(url).then(
        (reply) => reply.status !== 503,
        () => false,
      );
    },
    90,
  );
  return {
    memory: (which = 'VmRSS') =>
      1024 *
      Number(new RegExp(`${which}:\\s+(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1]),
    async stop(signal = 'SIGTERM') {
      process.off('exit', kill);
      child.kill(signal);
      await exited;
    },
  };
}

export async function until(
  what: string,
  done: () => Promise<boolean> | boolean,
  seconds = 30,
): Promise<void> {
  for (const deadline = Date.now() + seconds * 1000; !(await done()); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
  }
}

export async function within<T>(seconds: number, what: string, work: Promise<T>): Promise<T> {
  const late = sleep(seconds * 1000, undefined, { ref: false }).then(() => {
    throw new Error(`Gave up waiting for ${what}`);
  });
  return Promise.race([work, late]);
}

export function range(count: number, from = 0): number[] {
  return Array.from({ length: count }, (_, n) => from + n);
}

/** Maps with a limited number under way at once. */
export async function pooled<T, R>(items: T[], atOnce: number, work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  const queue = items.entries();
  await Promise.all(
    range(atOnce).map(async () => {
      for (const [n, item] of queue) results[n] = await work(item);
    }),
  );
  return results;
}
