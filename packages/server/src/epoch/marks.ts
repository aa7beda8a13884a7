import { randomInt } from 'node:crypto';
import { sql } from 'kysely';
import type { Db } from '../db/connect.ts';
import type { Tx } from '../events/transact.ts';

// A mark is a row that nodes remember outside the database. Postgres loses commits only from the end of its log,
// so a database that has a mark has everything before it, and one that lacks it has gone back in time.

/** Marks count in microseconds. */
export const MARKS_PER_SECOND = 1_000_000;
const MARKS_KEPT = 10_000;

declare module '../events/bus.ts' {
  interface Topics {
    mark: { id: number };
  }
}

/** Makes the loss of this transaction known, to every node that hears of its commit. */
export async function leaveMark(tx: Tx): Promise<void> {
  tx.notices.push({ topic: 'mark', id: await addMark(tx.db) });
}

/** Later than every stored mark and than `after`, whatever this node's clock says. */
export async function addMark(db: Db, after = 0): Promise<number> {
  const earliest = Math.max(after, (Date.now() / 1000) * MARKS_PER_SECOND);
  const latestStored = db.selectFrom('marks').select((row) => row.fn.max('id').as('id'));
  for (;;) {
    // The random step keeps two nodes, and two histories, from making the same mark.
    // Raw, since Kysely would need three nested calls and a cast for this one sum.
    const id = sql<number>`greatest(${Math.round(earliest)}::bigint, ${latestStored}) + ${randomInt(1, 1000)}`;
    const added = await db
      .insertInto('marks')
      .values({ id })
      .onConflict((conflict) => conflict.doNothing())
      .returning('id')
      .executeTakeFirst();
    if (added) return added.id;
  }
}

export async function sweepMarks({ db }: { db: Db }): Promise<void> {
  const oldestKept = db.selectFrom('marks').select('id').orderBy('id', 'desc').offset(MARKS_KEPT).limit(1);
  await db.deleteFrom('marks').where('id', '<', oldestKept).execute();
}
