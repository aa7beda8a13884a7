import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServer as createVite } from 'vite';
import { stopSignal } from '../packages/server/src/cli/stop-signal.ts';
import { loadConfig } from '../packages/server/src/config/config.ts';
import { readSettings } from '../packages/server/src/config/env-file.ts';
import { messageOf } from '../packages/server/src/config/startup-error.ts';
import { openEmbeddedPostgres } from '../packages/server/src/db/embedded.ts';
import { freePort } from '../packages/server/src/db/embedded/postmaster.ts';
import { PASSWORD, seed, USERNAMES } from './seed.ts';

const stopRequested = stopSignal();
const cleanUps: (() => Promise<unknown>)[] = [];

try {
  await develop();
} catch (error) {
  console.error(`payam: ${messageOf(error)}`);
  process.exitCode = 1;
}
for (const cleanUp of cleanUps.reverse()) await cleanUp();
process.exit();

async function develop(): Promise<void> {
  const settings = readSettings();
  // Never DATA_DIR or DATABASE_URL: the seeded accounts share a published password.
  const { PORT, DATA_DIR } = loadConfig({
    PORT: settings.DEV_PORT ?? '5173',
    DATA_DIR: settings.DEV_DATA_DIR ?? 'data-dev',
  });
  const url = `http://localhost:${PORT}`;
  const apiPort = await freePort();
  const api = `http://127.0.0.1:${apiPort}`;

  // Postgres belongs to this process, so it stays up while the server reloads.
  const postgres = await openEmbeddedPostgres(DATA_DIR);
  cleanUps.push(() => postgres.stop());
  await serveWeb(PORT, api);
  watchServer({
    LOG_LEVEL: 'warn',
    RATE_LIMITS: 'off',
    ...settings,
    HOST: '127.0.0.1',
    PORT: String(apiPort),
    PUBLIC_URL: url,
    DATA_DIR,
    DATABASE_URL: postgres.url,
  });

  if (await Promise.race([untilReady(api), stopRequested.then(() => false)])) {
    await seed(api);
    console.log(`Open ${url} and sign in as ${USERNAMES.join(', ')}, with the password ${PASSWORD}`);
    await stopRequested;
  }
}

async function serveWeb(port: number, api: string): Promise<void> {
  const http = createHttpServer();
  await once(http.listen(port, '127.0.0.1'), 'listening');
  const vite = await createVite({
    root: 'packages/web',
    clearScreen: false,
    server: {
      // Standing alone, Vite would exit the process on SIGTERM before Postgres had stopped.
      middlewareMode: { server: http },
      ws: { server: http },
      // The Host header is kept, since the server compares it with Origin.
      proxy: {
        '^/(api|trpc|healthz|readyz|metrics|\\.well-known)\\b': {
          target: api,
          ws: true,
          changeOrigin: false,
        },
      },
    },
  });
  http.on('request', vite.middlewares);
  cleanUps.push(() => vite.close());
}

function watchServer(env: NodeJS.ProcessEnv): void {
  const tsx = ['node_modules/tsx/dist/cli.mjs', 'watch', '--clear-screen=false'];
  const watcher = spawn(process.execPath, [...tsx, 'packages/server/src/cli.ts', 'start'], {
    env,
    stdio: ['ignore', 'inherit', 'inherit'],
    // tsx kills the server outright on a second signal, so it must hear only ours.
    detached: process.platform !== 'win32',
  });
  const exited = once(watcher, 'exit');
  cleanUps.push(() => {
    watcher.kill();
    return exited;
  });
}

async function untilReady(api: string): Promise<true> {
  while (!(await fetch(`${api}/readyz`).catch(() => undefined))?.ok) await sleep(200);
  return true;
}
