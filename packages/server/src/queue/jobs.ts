import { callFunction } from '../db/expressions.ts';
import { sql } from 'kysely';
import type { Db } from '../db/connect.ts';
import type { Tx } from '../events/transact.ts';
import type { Kind, NewJob } from './kind.ts';
import type { WorkerParts } from './worker.ts';

/** Keeps a statement well under Postgres's 65,535 parameters. */
const ROWS_PER_STATEMENT = 1000;

/** The stored jobs of one kind. */
export class Jobs<Payload> {
  constructor(
    private readonly kind: Kind<Payload>,
    private readonly parts: Pick<WorkerParts, 'log' | 'metrics'>,
  ) {}

  /**
   * Stores jobs if the transaction commits, and returns how many found no room. Others who add to this kind
   * wait for that commit, so make this the transaction's last step.
   */
  async add({ db, notices }: Tx, jobs: NewJob<Payload>[]): Promise<number> {
    if (jobs.length === 0) return 0;
    const kind = this.kind.name;
    // A statement may change a row only once, so of several with one key the last stands.
    const distinct = [...new Map(jobs.map((job) => [job.key ?? job, job])).values()];
    // No row stands for the kind, so the count is guarded by an advisory lock.
    await callFunction(db, 'pg_advisory_xact_lock', db.fn('hashtext', [sql.val(`payam jobs ${kind}`)]));
    const fitting = await this.fitting(db, distinct);

    const now = new Date();
    const rows = fitting.map(({ key, payload, run_at = now }) => ({
      kind,
      key,
      payload: JSON.stringify(payload),
      run_at,
    }));
    for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
      await db
        .insertInto('jobs')
        .values(rows.slice(start, start + ROWS_PER_STATEMENT))
        .onConflict((conflict) =>
          conflict.columns(['kind', 'key']).doUpdateSet((eb) => ({
            payload: eb.ref('excluded.payload').$castTo<string>(),
            run_at: eb.ref('excluded.run_at'),
            attempts: 0,
          })),
        )
        .execute();
    }
    const earliest = rows.reduce((time, { run_at }) => Math.min(time, run_at.getTime()), Infinity);
    if (rows.length > 0) notices.push({ topic: 'jobs', kind, at: earliest });

    const dropped = distinct.length - fitting.length;
    if (dropped > 0) this.countOverflow(dropped);
    return dropped;
  }

  async payloadOf(db: Db, key: string): Promise<Payload | undefined> {
    const ofKind = db.selectFrom('jobs').where('kind', '=', this.kind.name);
    const job = await ofKind.select('payload').where('key', '=', key).executeTakeFirst();
    return job?.payload as Payload | undefined;
  }

  /** Reports work of this kind that found no room. */
  countOverflow(count: number): void {
    const labels = { kind: this.kind.name, reason: 'full' };
    this.parts.metrics.dropped.inc(labels, count);
    this.parts.log.warn({ ...labels, count }, 'jobs were dropped');
  }

  /** Those that replace a stored job need no room. Of the others, the first get what there is. */
  private async fitting(db: Db, jobs: NewJob<Payload>[]): Promise<NewJob<Payload>[]> {
    const ofKind = db.selectFrom('jobs').where('kind', '=', this.kind.name);
    const { count } = await ofKind.select(db.fn.countAll<number>().as('count')).executeTakeFirstOrThrow();
    let room = this.kind.limit - count;
    if (jobs.length <= room) return jobs;

    const keys = jobs.flatMap(({ key }) => key ?? []);
    const stored = await ofKind
      .select('key')
      .where((eb) => eb('key', '=', eb.fn.any(eb.val(keys))))
      // Or one could end before it is replaced, and its replacement would pass the limit.
      .forKeyShare()
      .execute();
    const replaced = new Set(stored.map(({ key }) => key));
    return jobs.filter(({ key }) => replaced.has(key ?? null) || room-- > 0);
  }
}
