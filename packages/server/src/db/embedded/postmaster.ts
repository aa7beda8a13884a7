import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { messageOf } from '../../config/startup-error.ts';
import type { Cluster } from './cluster.ts';

const LOG_FILE = 'server.log';
const START_ATTEMPTS = 5;
// Replaying the log after a crash can take minutes on a slow disk.
const PATIENCE_SECONDS = 600;

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  max_connections: 200,
  fsync: 'on',
  synchronous_commit: 'on',
  log_checkpoints: 'off',
  // A failed statement and its detail line would put people's messages in the log.
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
};

/** Returns the port of the cluster's Postgres, starting one if none is running. */
export async function ensureRunning(cluster: Cluster, port?: number): Promise<number> {
  const deadline = Date.now() + PATIENCE_SECONDS * 1000;
  let attempts = 0;
  while (Date.now() < deadline) {
    const running = await findRunning(cluster);
    if (running?.ready) return running.port;
    if (running) {
      await sleep(100);
      continue;
    }
    try {
      await start(cluster, port ?? (await freePort()));
    } catch (error) {
      // The port may have been taken meanwhile, or a killed Postgres's children may still be leaving.
      if (++attempts === START_ATTEMPTS) throw new Error(await lastFault(cluster, error), { cause: error });
      await sleep(200 * attempts);
    }
  }
  throw new Error(`it was not ready after ${PATIENCE_SECONDS} seconds`);
}

export async function shutDown(cluster: Cluster): Promise<void> {
  if (!(await findRunning(cluster))) return;
  await cluster.tools.run('pg_ctl', ['stop', '--mode=fast', `--timeout=${PATIENCE_SECONDS}`], cluster.folder);
}

function start({ tools, folder, mark }: Cluster, port: number): Promise<void> {
  const options = Object.entries({ cluster_name: mark, port, ...SETTINGS })
    .map(([name, value]) => `-c ${name}=${value}`)
    .join(' ');
  return tools.run(
    'pg_ctl',
    ['start', '-l', LOG_FILE, '-o', options, `--timeout=${PATIENCE_SECONDS}`],
    folder,
  );
}

/** Reads the pid file, and removes one that a dead Postgres left: its pid may be another program's by now. */
async function findRunning({ folder, mark }: Cluster): Promise<{ port: number; ready: boolean } | undefined> {
  const pidFile = path.join(folder, 'postmaster.pid');
  const read = (): Promise<string | undefined> => readFile(pidFile, 'utf8').catch(() => undefined);
  const text = await read();
  if (text === undefined) return undefined;

  // The lines are laid out in Postgres's src/include/utils/pidfile.h.
  const [pid, , , port, , , , status] = text.split('\n');
  if (await isOurPostgres(Number(pid), mark))
    return { port: Number(port), ready: status?.trim() === 'ready' };

  // A Postgres that is starting this instant creates the file first and fills it next.
  await sleep(100);
  if ((await read()) === text) await rm(pidFile, { force: true });
  return undefined;
}

async function isOurPostgres(pid: number, mark: string): Promise<boolean> {
  if (!(pid > 0)) return false;
  const output = async (file: string, ...args: string[]): Promise<string> =>
    (await promisify(execFile)(file, args)).stdout;
  try {
    if (process.platform === 'linux') return (await readFile(`/proc/${pid}/cmdline`, 'utf8')).includes(mark);
    if (process.platform === 'win32')
      return (await output('tasklist', '/FI', `PID eq ${pid}`)).includes('postgres');
    return (await output('ps', '-ww', '-o', 'command=', '-p', String(pid))).includes(mark);
  } catch {
    return false;
  }
}

async function lastFault({ folder }: Cluster, error: unknown): Promise<string> {
  const logFile = path.join(folder, LOG_FILE);
  const lines = (await readFile(logFile, 'utf8').catch(() => '')).trim().split('\n').slice(-5);
  const fault = lines.findLast((line) => /FATAL|PANIC|error/.test(line));
  return fault ? `${fault.replace(/^.*(FATAL|PANIC):\s*/, '')} (see ${logFile})` : messageOf(error);
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
