import { Migrator, sql, type Migration } from 'kysely';
import { messageOf, StartupError } from '../config/startup-error.ts';
import type { Db } from './connect.ts';
import { accounts } from './migrations/001-accounts.ts';
import { chats } from './migrations/002-chats.ts';
import { trust } from './migrations/003-trust.ts';
import { conversations } from './migrations/004-conversations.ts';
import { anonymous } from './migrations/005-anonymous.ts';
import { services } from './migrations/006-services.ts';
import { sparedFiles } from './migrations/007-spared-files.ts';
import { epoch } from './migrations/008-epoch.ts';
import { clearedChats } from './migrations/009-cleared-chats.ts';
import { jobs } from './migrations/010-jobs.ts';
import { answersAndMail } from './migrations/011-answers-and-mail.ts';
import { formatting } from './migrations/012-formatting.ts';
import { search } from './migrations/013-search.ts';
import { previews } from './migrations/014-previews.ts';
import { media } from './migrations/015-media.ts';
import { moderation } from './migrations/016-moderation.ts';
import { community } from './migrations/017-community.ts';
import { signIn } from './migrations/018-sign-in.ts';
import { people } from './migrations/019-people.ts';

/** Add to the end. A released migration is never edited, and none imports application code. */
export const scripts: Record<string, string> = {
  '001-accounts': accounts,
  '002-chats': chats,
  '003-trust': trust,
  '004-conversations': conversations,
  '005-anonymous': anonymous,
  '006-services': services,
  '007-spared-files': sparedFiles,
  '008-epoch': epoch,
  '009-cleared-chats': clearedChats,
  '010-jobs': jobs,
  '011-answers-and-mail': answersAndMail,
  '012-formatting': formatting,
  '013-search': search,
  '014-previews': previews,
  '015-media': media,
  '016-moderation': moderation,
  '017-community': community,
  '018-sign-in': signIn,
  '019-people': people,
};

interface Options {
  /** The last migration to run. */
  to?: string;
  /** The caller has begun a transaction on this connection. */
  inTransaction?: boolean;
  onStart?: (name: string) => void;
}

/** Safe when several nodes start together: the migrator holds a lock, and runs all in one transaction. */
export async function migrate(db: Db, { to, inTransaction, onStart }: Options = {}): Promise<void> {
  const { read_only } = await db
    .selectNoFrom((eb) => eb.fn<string>('current_setting', [eb.val('transaction_read_only')]).as('read_only'))
    .executeTakeFirstOrThrow();
  if (read_only === 'on') {
    throw new StartupError('The database is read-only. DATABASE_URL must lead to the primary.');
  }
  await appliedMigrations(db);
  const migrations = Object.entries(scripts).map(([name, script]): [string, Migration] => [
    name,
    {
      async up(trx): Promise<void> {
        onStart?.(name);
        // Raw: a migration is a script of SQL.
        await sql.raw(script).execute(trx);
      },
    },
  ]);
  const provider = { getMigrations: () => Promise.resolve(Object.fromEntries(migrations)) };
  const migrator = new Migrator({ db, provider, disableTransactions: inTransaction });
  const { error } = await (to ? migrator.migrateTo(to) : migrator.migrateToLatest());
  if (error) throw new StartupError(`The database could not be migrated: ${messageOf(error)}.`);
}

/** Refuses a database that has had a migration which this code does not know. */
export async function appliedMigrations(db: Db): Promise<string[]> {
  const { record } = await db
    .selectNoFrom((eb) => eb.fn<string | null>('to_regclass', [eb.val('kysely_migration')]).as('record'))
    .executeTakeFirstOrThrow();
  if (record === null) return [];
  const rows = await db
    .withTables<{ kysely_migration: { name: string } }>()
    .selectFrom('kysely_migration')
    .select('name')
    .orderBy('name')
    .execute();
  if (rows.some(({ name }) => !(name in scripts))) {
    throw new StartupError('The database was written by a newer Payam. Upgrade Payam to open it.');
  }
  return rows.map(({ name }) => name);
}

/**
 * What these migrations create, in order, so that a table comes after those that it refers to.
 * The catalog cannot tell ours from an operator's own tables in the same schema.
 */
export function createdBy(migrations: string[], kind: 'table' | 'domain'): string[] {
  const text = migrations.map((name) => scripts[name]).join('');
  return text.match(new RegExp(`(?<=^create ${kind} )\\w+`, 'gm')) ?? [];
}
