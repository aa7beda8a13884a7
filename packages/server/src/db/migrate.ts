import { Migrator, sql, type Migration } from 'kysely';
import { StartupError } from '../startup-error.ts';
import type { Db } from './connect.ts';
import { accounts } from './migrations/001-accounts.ts';
import { chats } from './migrations/002-chats.ts';
import { trust } from './migrations/003-trust.ts';
import { conversations } from './migrations/004-conversations.ts';
import { anonymous } from './migrations/005-anonymous.ts';
import { services } from './migrations/006-services.ts';

/** Add to the end. A released migration is never edited, and none imports application code. */
const scripts: Record<string, string> = {
  '001-accounts': accounts,
  '002-chats': chats,
  '003-trust': trust,
  '004-conversations': conversations,
  '005-anonymous': anonymous,
  '006-services': services,
};

const OLDEST_POSTGRES = 15;

/** Safe when several nodes start together: the migrator holds a lock, and runs all in one transaction. */
export async function migrate(db: Db): Promise<void> {
  await checkServer(db);
  const migrations = Object.entries(scripts).map(([name, script]): [string, Migration] => [
    name,
    {
      up: (trx) =>
        sql
          .raw(script)
          .execute(trx)
          .then(() => undefined),
    },
  ]);
  const provider = { getMigrations: () => Promise.resolve(Object.fromEntries(migrations)) };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (!error) return;
  const message = error instanceof Error ? error.message : 'unknown error';
  throw new StartupError(
    message.includes('is missing')
      ? 'The database was written by a newer Payam. Upgrade Payam to open it.'
      : `The database could not be migrated: ${message}.`,
  );
}

async function checkServer(db: Db): Promise<void> {
  const server = await db
    .selectNoFrom([
      sql<number>`current_setting('server_version_num')::int / 10000`.as('major'),
      sql<string>`current_setting('server_encoding')`.as('encoding'),
    ])
    .executeTakeFirstOrThrow()
    .catch((error: unknown) => {
      const { message, code } = error as NodeJS.ErrnoException;
      throw new StartupError(`Cannot reach the database (check DATABASE_URL): ${message || code}.`);
    });
  if (server.major < OLDEST_POSTGRES) {
    throw new StartupError(`Payam needs PostgreSQL ${OLDEST_POSTGRES} or later; this is ${server.major}.`);
  }
  if (server.encoding !== 'UTF8') {
    throw new StartupError(`The database's encoding must be UTF8; this one is ${server.encoding}.`);
  }
}
