import { sql } from 'kysely';
import type { Db } from '../db/connect.ts';
import { isDatabaseAway } from '../db/errors.ts';
import { MARKS_PER_SECOND } from './marks.ts';
import { beginEpoch, signEveryoneOut } from './renew.ts';

/** A node whose marks end longer than this before the database's was not there at the end. */
const RECENT = 60 * MARKS_PER_SECOND;

/** What a node remembers of the database. */
export interface Memory {
  marks: number[];
  /** They were read from a copy of the node's record, so later ones may have been made. */
  copied: boolean;
}

/**
 * - `unplaced`: the epoch has yet to be tied to its Postgres.
 * - `moved`: another Postgres or timeline, with every mark up to the move.
 * - `moved_unseen`: the same, but this node cannot say whether commits were lost.
 * - `rewound`: a mark is gone.
 */
export type Finding = 'same' | 'unplaced' | 'moved' | 'moved_unseen' | 'rewound';

export interface Checked {
  epoch: number;
  finding: Finding;
}

/** Compares one connection's database with what a node remembers, and begins an epoch if that is called for. */
export async function checkEpoch(db: Db, memory: Memory): Promise<Checked | undefined> {
  const place = await readPlace(db);
  if (place === null) return undefined;
  const first = await compare(db, place, memory);
  if (first.finding === 'same') return first;

  return db.transaction().execute(async (trx) => {
    // Of several nodes that find the same thing, the first to get this lock deals with it for all.
    await trx.selectFrom('epoch').select('number').forUpdate().execute();
    const { epoch, finding } = await compare(trx, place, memory);
    if (finding === 'unplaced') await trx.updateTable('epoch').set({ place }).execute();
    if (finding === 'same' || finding === 'unplaced') return { epoch, finding };
    const next = await beginEpoch(trx, place);
    if (finding !== 'moved') await signEveryoneOut(trx, Math.max(0, ...memory.marks));
    return { epoch: next, finding };
  });
}

async function compare(db: Db, place: string, { marks, copied }: Memory): Promise<Checked> {
  const stored = db.selectFrom('marks');
  const row = await db
    .selectFrom('epoch')
    .selectAll()
    .select([
      stored.select(({ fn }) => fn.min('id').as('id')).as('oldest'),
      stored.select(({ fn }) => fn.max('id').as('id')).as('newest'),
      // Kysely has no array constructor.
      sql<number[]>`array(select id from marks where id = any(${marks}))`.as('found'),
    ])
    .executeTakeFirstOrThrow();
  const epoch = row.number;
  const found = new Set(row.found);
  // Marks below the oldest have been swept.
  const expectedAbove = Math.max(row.signed_out_at_mark, row.oldest ?? 0);
  if (marks.some((mark) => mark > expectedAbove && !found.has(mark))) return { epoch, finding: 'rewound' };
  if (row.place === place) return { epoch, finding: 'same' };
  if (row.place === null) return { epoch, finding: 'unplaced' };
  const sawTheEnd = !copied && row.found.some((mark) => mark > (row.newest ?? 0) - RECENT);
  return { epoch, finding: sawTheEnd ? 'moved' : 'moved_unseen' };
}

/**
 * Null on a standby, which is allowed to lag. Promotion and point-in-time recovery change the timeline, which begins
 * the name of a log file. Loading a dump changes the cluster's identifier or an object's.
 */
async function readPlace(db: Db): Promise<string | null> {
  // Raw: it reads the system catalogs, and a field of a function's result.
  const objects = sql`(select oid from pg_database where datname = current_database()), 'epoch'::regclass::oid`;
  const cluster = sql`(pg_control_system()).system_identifier, left(pg_walfile_name(pg_current_wal_lsn()), 8)`;
  const read = async (...parts: (typeof objects)[]): Promise<string | null> => {
    const { rows } = await sql<{ place: string }>`
      select concat_ws('/', ${sql.join(parts)}) as place where not pg_is_in_recovery()`.execute(db);
    return rows[0]?.place ?? null;
  };
  try {
    return await read(cluster, objects);
  } catch (error) {
    if (isDatabaseAway(error)) throw error;
    // A hosted Postgres may withhold these functions. Marks still show what it loses.
    return read(objects);
  }
}
