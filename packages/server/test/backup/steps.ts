import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import type { Config } from '../../src/config/config.ts';
import { withDatabase } from '../../src/db/open.ts';
import { upload } from '../files/samples.ts';
import { request, type World } from '../support/harness.ts';
import type { emptyTarget } from './target.ts';

/** Uploads files that span several of age's chunks. Returns a check that a restored server has them. */
export async function withFiles(world: World) {
  const { password, ...alice } = await world.user('alice');
  const contents = [randomBytes(200_000), randomBytes(200_000)];
  const urls: string[] = [];
  for (const bytes of contents) urls.push((await upload({ ...alice, password }, 'noise', bytes)).body.url);

  return async (target: Awaited<ReturnType<typeof emptyTarget>>) => {
    const { url } = await target.start();
    const { token } = (await request(url, 'POST', '/api/login', { username: 'alice', password })).body;
    for (const [n, path] of urls.entries()) {
      const { bytes } = await request(url, 'GET', path, undefined, { authorization: `Bearer ${token}` });
      expect(bytes.equals(contents[n]!)).toBe(true);
    }
  };
}

/** The tables and files that a target holds. */
export async function traces(config: Config) {
  const { rows } = await withDatabase(config, (_db, client) =>
    client.query(`select tablename from pg_tables where schemaname = 'public'`),
  );
  const entries = readdirSync(config.DATA_DIR, { recursive: true, withFileTypes: true });
  return [...rows, ...entries.filter((entry) => entry.isFile()).map(({ name }) => name)];
}
