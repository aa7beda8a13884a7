import { sql } from 'kysely';
import type { Db } from '../db/connect.ts';
import { callFunction } from '../db/expressions.ts';
import { createdBy, scripts } from '../db/migrate.ts';
import { addMark } from './marks.ts';

// Nothing in a restored database says which ids were given out after its backup, perhaps in several earlier restores
// of it. So new ids start from the clock, at a pace that no table reaches. They stay below `TOP` for 63 years.
const ID_CLOCK_START = Date.UTC(2026, 0);
const IDS_PER_MS = 100;
/** For a clock that is behind. */
const LEAST_JUMP = 1_000_000;

/** Begins an epoch, in the caller's transaction: no earlier id is given out again, and clients load afresh. */
export async function beginEpoch(db: Db, place: string | null = null): Promise<number> {
  const before = await db.selectFrom('epoch').select('number').forUpdate().executeTakeFirstOrThrow();
  const sequences = await readSequences(db);
  const highest = Math.max(before.number, ...sequences.map(({ value }) => value ?? 0));
  const number = Math.max(highest + LEAST_JUMP, (Date.now() - ID_CLOCK_START) * IDS_PER_MS);
  for (const { name } of sequences) await callFunction(db, 'setval', name, number);
  await db.updateTable('epoch').set({ number, place }).execute();
  return number;
}

/**
 * Ends whatever may have been ended or spent in commits that were lost, up to `lostMark`. Push subscriptions
 * go with their sessions. Recovery codes stay: their owners may have no other way in.
 */
export async function signEveryoneOut(db: Db, lostMark = 0): Promise<void> {
  await db
    .updateTable('epoch')
    .set({ signed_out_at_mark: await addMark(db, lostMark) })
    .execute();
  await db
    .deleteFrom('secrets')
    .where('purpose', 'not in', ['recovery_code', 'totp_recovery_code'])
    .execute();
  for (const table of ['refresh_tokens', 'sessions', 'service_sessions', 'anonymous_chats'] as const)
    await db.deleteFrom(table).execute();
}

/** What a database needs when it is known to have gone back in time. Call it in a transaction. */
export async function recoverFromRewind(db: Db): Promise<void> {
  await beginEpoch(db);
  await signEveryoneOut(db);
}

/** Only those of Payam's own tables: an operator's may share the schema. */
async function readSequences(db: Db): Promise<{ name: string; value: number | null }[]> {
  // Raw: it reads the system catalogs, and joins functions as tables.
  const { rows } = await sql<{ name: string; value: number | null }>`
    select name, pg_sequence_last_value(name) as value
    from unnest(${createdBy(Object.keys(scripts), 'table')}::text[]) ours
    join pg_attribute on attrelid = to_regclass(ours) and attnum > 0 and not attisdropped
    cross join pg_get_serial_sequence(ours, attname) name
    where name is not null`.execute(db);
  return rows;
}
