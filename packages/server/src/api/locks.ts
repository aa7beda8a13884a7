import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import pg from 'pg';
import type { Db } from '../db/connect.ts';
import type { EventBus } from '../events/bus.ts';
import { transact, type Tx } from '../events/transact.ts';
import { Refusal } from './errors.ts';
import { KeyedQueue } from './keyed-queue.ts';

const MAX_WAITING = 20_000;
/** Outlasts the commit of a send or a reaction, which is what usually holds a lock. */
const FIRST_WAIT_MS = 50;
const LONG_WAIT_MS = 250;
/** The least that Postgres takes: 0 would mean for ever. */
const NO_WAIT_MS = 1;
const LOCK_NOT_AVAILABLE = '55P03';
const DEADLOCK_DETECTED = '40P01';

type Work<T> = (tx: Tx) => Promise<T>;

/**
 * Runs the transactions that lock a chat or a user, so that they wait in memory and not on connections.
 * Those for one row run one at a time, and one that finds a lock taken gives its connection back and starts again.
 * So `work` must change nothing but the database and the notices.
 */
export class Locks {
  private readonly queue = new KeyedQueue();
  /** The rows that the last transaction in their queue could not get. */
  private readonly stuck = new Set<string>();
  private longWaitTaken = false;

  constructor(
    private readonly deps: { db: Db; bus: EventBus },
    /** How long a call waits for a lock before it is refused. */
    readonly timeoutMs: number,
  ) {}

  onChat<T>(chat_id: number, work: Work<T>): Promise<T> {
    return this.run(`chat ${chat_id}`, work);
  }

  onUser<T>(user_id: number, work: Work<T>): Promise<T> {
    return this.run(`user ${user_id}`, work);
  }

  /** For making an account, which locks its invitation and the groups that it joins. */
  onNewcomer<T>(work: Work<T>): Promise<T> {
    return this.run('newcomer', work);
  }

  private async run<T>(row: string, work: Work<T>): Promise<T> {
    if (this.queue.size >= MAX_WAITING) throw busy();
    const deadline = performance.now() + this.timeoutMs;
    try {
      return await this.queue.run(row, () => this.runUntilDeadline(row, deadline, work));
    } finally {
      if (!this.queue.has(row)) this.stuck.delete(row);
    }
  }

  private async runUntilDeadline<T>(row: string, deadline: number, work: Work<T>): Promise<T> {
    for (let tries = 0; !this.stuck.has(row) || performance.now() < deadline; tries++) {
      try {
        const result = await (tries === 0 ? this.attempt(FIRST_WAIT_MS, work) : this.retry(work));
        this.stuck.delete(row);
        return result;
      } catch (error) {
        if (!isLockTaken(error)) throw error;
        this.stuck.add(row);
      }
    }
    throw busy();
  }

  /** One retry at a time joins Postgres's queue for its lock, which a busy row needs. The others pause, then try without waiting. */
  private async retry<T>(work: Work<T>): Promise<T> {
    if (this.longWaitTaken) {
      await sleep(LONG_WAIT_MS * (0.5 + Math.random()));
      return this.attempt(NO_WAIT_MS, work);
    }
    this.longWaitTaken = true;
    try {
      return await this.attempt(LONG_WAIT_MS, work);
    } finally {
      this.longWaitTaken = false;
    }
  }

  private attempt<T>(waitMs: number, work: Work<T>): Promise<T> {
    return transact(this.deps, async (tx) => {
      // Kysely has no builder for SET.
      await sql`set local lock_timeout = ${sql.lit(waitMs)}`.execute(tx.db);
      return work(tx);
    });
  }
}

export function isLockTaken(error: unknown): boolean {
  return (
    error instanceof pg.DatabaseError &&
    (error.code === LOCK_NOT_AVAILABLE || error.code === DEADLOCK_DETECTED)
  );
}

/** Its reason is one that every client retries. */
export function busy(): Refusal {
  const message = 'This chat or account is busy with another change. Try again.';
  return new Refusal('overloaded', message, { retry_after: 1 });
}
