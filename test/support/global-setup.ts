import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { openEmbeddedPostgres } from '../../packages/server/src/db/embedded.ts';
import { administer, newTemplate } from '../../packages/server/test/support/databases.ts';
import { killPostgres } from './postmaster.ts';

/** One Postgres for the whole run. Each test world copies a database of its own from the template. */
export default async function setup() {
  const postgres = process.env.TEST_DATABASE_URL ? undefined : await startPostgres();
  const template = await newTemplate();
  process.env.TEST_TEMPLATE = template.name;
  return () => (postgres ? postgres.stop() : template.drop());
}

async function startPostgres() {
  const folder = mkdtempSync(path.join(tmpdir(), 'payam-test-'));
  // On Ctrl-C Vitest exits without its teardown.
  process.once('exit', () => {
    killPostgres(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });

  const postgres = await openEmbeddedPostgres(folder);
  process.env.TEST_DATABASE_URL = postgres.url;
  // Nothing here has to outlive a power cut. The tests of crashes start a Postgres of their own.
  await administer('alter system set fsync = off');
  await administer('select pg_reload_conf()');
  return postgres;
}
