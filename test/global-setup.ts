import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { openEmbeddedPostgres } from '../packages/server/src/db/embedded.ts';

/** One Postgres for the whole run. Each test world makes a database of its own in it. */
export default async function setup() {
  if (process.env.TEST_DATABASE_URL) return;

  const folder = await mkdtemp(path.join(tmpdir(), 'payam-test-'));
  const postgres = await openEmbeddedPostgres(folder);
  process.env.TEST_DATABASE_URL = postgres.url;

  return async () => {
    await postgres.stop();
    await rm(folder, { recursive: true, force: true });
  };
}
