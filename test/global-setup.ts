import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { openEmbeddedPostgres } from '../packages/server/src/db/embedded.ts';
import { killPostgres } from './postmaster.ts';

/** One Postgres for the whole run. Each test world makes a database of its own in it. */
export default async function setup() {
  if (process.env.TEST_DATABASE_URL) return;

  const folder = mkdtempSync(path.join(tmpdir(), 'payam-test-'));
  // On Ctrl-C Vitest exits without its teardown.
  process.once('exit', () => {
    killPostgres(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });

  const postgres = await openEmbeddedPostgres(folder);
  process.env.TEST_DATABASE_URL = postgres.url;
  return () => postgres.stop();
}
