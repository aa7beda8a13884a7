#!/usr/bin/env node
import { setAdmin } from './admin/grant.ts';
import { loadConfig } from './config.ts';
import { withDatabase } from './db/open.ts';
import { readSettings } from './env-file.ts';
import { startServer } from './server.ts';
import { StartupError } from './startup-error.ts';
import { stopSignal } from './stop-signal.ts';
import { version } from './version.ts';

const STOP_SECONDS = 30;

const HELP = `Payam, a self-hosted web messenger

Usage: payam [command]

Commands:
  start                  Serve the API and the web app (the default)
  admin grant USERNAME   Make a user an admin; works while the server runs
  admin revoke USERNAME  Take that back

Options:
  -h, --help     Show this help
  -v, --version  Show the version

Settings come from the environment, or from a .env file in the working folder:
  HOST, PORT     Where to listen (127.0.0.1, 3000)
  DATA_DIR       Where the database and files are kept (./data)
  DATABASE_URL   An outside Postgres, 15 or later, in place of the embedded one`;

/** Runs one command and returns the exit code: 0 for done, 1 for a failure, 2 for wrong usage. */
async function main(args: string[]): Promise<number> {
  const [command = 'start', extra] = args;
  if (command === 'help' || args.includes('--help') || args.includes('-h')) {
    console.log(HELP);
    return 0;
  }
  if (command === '--version' || command === '-v') {
    console.log(version);
    return 0;
  }
  if (command === 'admin') return admin(args.slice(1));
  if (command !== 'start' || extra !== undefined) {
    console.error(
      `payam: unknown argument ${JSON.stringify(command === 'start' ? extra : command)}. See payam --help.`,
    );
    return 2;
  }
  await start();
  return 0;
}

async function admin([action, username, ...rest]: string[]): Promise<number> {
  if ((action !== 'grant' && action !== 'revoke') || !username || rest.length > 0) {
    console.error('payam: usage: payam admin grant|revoke USERNAME');
    return 2;
  }
  console.log(
    await withDatabase(loadConfig(readSettings()), (db) => setAdmin(db, username, action === 'grant')),
  );
  return 0;
}

async function start(): Promise<void> {
  const stopRequested = stopSignal();
  const server = await startServer(loadConfig(readSettings()));
  console.log(`Payam is running at ${server.url}`);

  await stopRequested;
  setTimeout(() => {
    console.error(`payam: still stopping after ${STOP_SECONDS} seconds; giving up.`);
    process.exit(1);
  }, STOP_SECONDS * 1000);
  await server.stop();
}

try {
  process.exit(await main(process.argv.slice(2)));
} catch (error) {
  console.error(error instanceof StartupError ? `payam: ${error.message}` : error);
  process.exit(1);
}
