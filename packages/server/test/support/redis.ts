import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { findProgram } from '../../../../test/support/tools.ts';
import { freePort } from '../../src/db/embedded/postmaster.ts';

const command = findProgram(['redis-server', 'valkey-server']);

/** The buses that this machine can test. */
export const buses = command ? (['Postgres', 'Redis'] as const) : (['Postgres'] as const);

/** A Redis of its own on loopback, which keeps nothing on disk. */
export async function startRedis() {
  const port = String(await freePort());
  let child: ChildProcess;

  async function start() {
    child = spawn(command!, ['--port', port, '--bind', '127.0.0.1', '--save', ''], { cwd: tmpdir() });
    process.once('exit', kill);
    await new Promise((resolve, reject) => {
      child.stdout!.on('data', (text) => String(text).includes('Ready to accept') && resolve(undefined));
      child.once('exit', () => reject(new Error('Redis did not start')));
    });
  }
  function kill() {
    child.kill('SIGKILL');
  }
  async function stop() {
    process.off('exit', kill);
    kill();
    await once(child, 'exit');
  }

  await start();
  return { url: `redis://127.0.0.1:${port}`, stop, restart: () => stop().then(start) };
}
