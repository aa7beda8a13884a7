import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { migrate } from '../../src/db/migrate.ts';
import { withConnection } from '../../src/db/open.ts';

export async function administer(statement: string) {
  const admin = new pg.Client({ connectionString: process.env.TEST_DATABASE_URL });
  await admin.connect();
  await admin.query(statement).finally(() => admin.end());
}

/** A database with the C locale, the least helpful one. It is empty, unless it is the copy of a template. */
export async function newDatabase(template = 'template0') {
  const name = `world_${randomBytes(6).toString('hex')}`;
  await administer(`create database ${name} template ${template} encoding 'UTF8' locale 'C'`);
  return {
    name,
    url: Object.assign(new URL(process.env.TEST_DATABASE_URL ?? ''), { pathname: name }).href,
    drop: () => administer(`drop database ${name} with (force)`),
  };
}

/** Migrated once for a whole run, so that each world only has to copy it. */
export async function newTemplate() {
  const template = await newDatabase();
  await withConnection(template.url, (db) => migrate(db));
  return template;
}
