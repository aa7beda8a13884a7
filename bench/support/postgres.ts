import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openEmbeddedPostgres } from '../../packages/server/src/db/embedded.ts';
import { killPostgres } from '../../test/support/postmaster.ts';

/** A Postgres for the whole run, unless `TEST_DATABASE_URL` names one. Not the tests', which has `fsync` off. */
export async function startPostgres(): Promise<() => Promise<void>> {
  if (process.env.TEST_DATABASE_URL) return () => Promise.resolve();
  const folder = mkdtempSync(join(tmpdir(), 'payam-bench-'));
  process.once('exit', () => {
    killPostgres(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });
  const postgres = await openEmbeddedPostgres(folder);
  process.env.TEST_DATABASE_URL = postgres.url;
  return () => postgres.stop();
}
