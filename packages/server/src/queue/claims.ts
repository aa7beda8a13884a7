import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Db } from '../db/connect.ts';

/** A running job is held for this long at a time. If its node dies, another takes it when the hold ends. */
export const LEASE_MS = 30_000;

/** Raw, so that it reads exactly as in the index `jobs_due`. */
const DUE = sql<Date>`greatest(run_at, held_until)`;

export interface Claimed {
  id: number;
  /** Names this run, so that a node which has lost the job can no longer change it. */
  claim: string;
  payload: unknown;
  attempts: number;
  due: Date;
}

export function claimDue(db: Db, kind: string, most: number): Promise<Claimed[]> {
  const now = Date.now();
  return db
    .with('taken', (query) =>
      query
        .selectFrom('jobs')
        .select(['id', DUE.as('due')])
        .where('kind', '=', kind)
        .where(DUE, '<=', new Date(now))
        .orderBy(DUE)
        .orderBy('id')
        .limit(most)
        .forUpdate()
        .skipLocked(),
    )
    .updateTable('jobs')
    .from('taken')
    .whereRef('jobs.id', '=', 'taken.id')
    .set((job) => ({
      claim: randomUUID(),
      held_until: new Date(now + LEASE_MS),
      attempts: job('attempts', '+', 1),
    }))
    .returning(['jobs.id', 'claim', 'payload', 'attempts', 'due'])
    .$narrowType<{ claim: string }>()
    .execute();
}

export async function nextDue(db: Db, kind: string): Promise<Date | undefined> {
  const ofKind = db.selectFrom('jobs').where('kind', '=', kind);
  const next = await ofKind.select(DUE.as('due')).orderBy(DUE).limit(1).executeTakeFirst();
  return next?.due;
}

/** Returns whether the job is still this run's. */
export async function renew(db: Db, { id, claim }: Claimed): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('jobs')
    .set({ held_until: new Date(Date.now() + LEASE_MS) })
    .where('id', '=', id)
    .where('claim', '=', claim)
    .executeTakeFirst();
  return numUpdatedRows > 0;
}

export async function release(db: Db, { id, claim }: Claimed, held_until: Date | null): Promise<void> {
  await db
    .updateTable('jobs')
    .set({ claim: null, held_until })
    .where('id', '=', id)
    .where('claim', '=', claim)
    .execute();
}

/** Hands back a job that was interrupted through no fault of its own, so the attempt does not count. */
export async function handBack(db: Db, { id, claim, attempts }: Claimed): Promise<void> {
  await db
    .updateTable('jobs')
    .set((job) => ({
      claim: null,
      held_until: null,
      attempts: job.fn('least', ['attempts', job.val(attempts - 1)]),
    }))
    .where('id', '=', id)
    .where('claim', '=', claim)
    .execute();
}

export async function finish(db: Db, job: Claimed): Promise<void> {
  const { numDeletedRows } = await db
    .deleteFrom('jobs')
    .where('id', '=', job.id)
    .where('claim', '=', job.claim)
    // With no attempts, the row is a new job that took this one's key while it ran.
    .where('attempts', '>', 0)
    .executeTakeFirst();
  if (numDeletedRows === 0n) await release(db, job, null);
}
