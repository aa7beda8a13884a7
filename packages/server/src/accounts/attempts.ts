import { type Tables } from '../db/tables.ts';
import { setTimeout as sleep } from 'node:timers/promises';
import { expressionBuilder } from 'kysely';
import { refuse } from '../api/errors.ts';
import { KeyedQueue } from '../api/keyed-queue.ts';
import type { LimitName, Limits } from '../api/limits.ts';
import type { Db } from '../db/connect.ts';

/** Places that a node took with it when it died are free this long after the last one was given out. */
const LEASE_MS = 60_000;
const MAX_WAIT_MS = 20_000;
const MAX_WAITING = 20_000;
const POLL_MS = 20;

/**
 * Guards the limits that count only failures. An attempt takes a place before it runs, and there are only as many
 * places, on all nodes together, as failures are left. One that finds them taken waits, because those may yet succeed.
 */
export class Attempts {
  private readonly queue = new KeyedQueue();

  constructor(
    private readonly db: Db,
    private readonly limits: Limits,
  ) {}

  /** `attempt` must count its failure before it ends, so that it is always counted as one or the other. */
  async run<T>(name: LimitName, key: string | number, attempt: () => Promise<T>): Promise<T> {
    if (this.queue.size >= MAX_WAITING) tooManyAtOnce();
    const row = `${name}_under_way:${key}`;
    const deadline = performance.now() + MAX_WAIT_MS;
    const failuresLeft = (): Promise<number> => this.limits.check(name, key);
    await this.queue.run(row, async () => {
      while (!(await this.admit(row, failuresLeft))) {
        if (performance.now() >= deadline) tooManyAtOnce();
        await sleep(POLL_MS * (0.5 + Math.random()));
      }
    });
    try {
      return await attempt();
    } finally {
      await this.release(row);
    }
  }

  private async admit(row: string, failuresLeft: () => Promise<number>): Promise<boolean> {
    const place = await this.take(row, await failuresLeft());
    if (place === undefined) return false;
    let admitted = false;
    try {
      // Read again: the place may be that of an attempt which has failed since the first reading.
      admitted = place <= (await failuresLeft());
      return admitted;
    } finally {
      if (!admitted) await this.release(row);
    }
  }

  /** Returns how many places are now taken, or nothing if they all were. */
  private async take(row: string, places: number): Promise<number | undefined> {
    const now = Date.now();
    const expire = now + LEASE_MS;
    const eb = expressionBuilder<Tables, 'rate_limits'>();
    const taken = eb
      .case()
      .when('rate_limits.expire', '>', now)
      .then(eb.ref('rate_limits.points'))
      .else(0)
      .end();
    const counted = await this.db
      .insertInto('rate_limits')
      .values({ key: row, points: 1, expire })
      .onConflict((conflict) =>
        conflict
          .column('key')
          .doUpdateSet({ points: eb(taken, '+', 1), expire })
          .where(taken, '<', places),
      )
      .returning('points')
      .executeTakeFirst();
    return counted?.points;
  }

  /** A failure here must not undo a sign-in: the place then lapses with its lease. */
  private async release(row: string): Promise<void> {
    await this.db
      .updateTable('rate_limits')
      .set((count) => ({ points: count('points', '-', 1) }))
      .where('key', '=', row)
      .where('points', '>', 0)
      .execute()
      .catch(() => undefined);
  }
}

function tooManyAtOnce(): never {
  return refuse('overloaded', 'Too many attempts to sign in are under way. Try again.', { retry_after: 1 });
}
