import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const pidFile = (dataDir: string) => path.join(dataDir, 'postgres/postmaster.pid');

/** Postgres removes its pid file as the last step of a shutdown. */
export const postgresRuns = (dataDir: string) => existsSync(pidFile(dataDir));

export const postgresPid = (dataDir: string) => parseInt(readFileSync(pidFile(dataDir), 'utf8'));

export function killPostgres(dataDir: string, signal: NodeJS.Signals = 'SIGQUIT') {
  try {
    process.kill(postgresPid(dataDir), signal);
  } catch {
    // It is not running.
  }
}
