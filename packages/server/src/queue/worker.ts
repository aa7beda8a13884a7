import { AsyncResource } from 'node:async_hooks';
import type { Logger } from 'pino';
import type { Db } from '../db/connect.ts';
import { claimDue, finish, handBack, LEASE_MS, nextDue, release, renew, type Claimed } from './claims.ts';
import { GiveUp, RetryLater, type Kind } from './kind.ts';
import type { DropReason, QueueMetrics } from './metrics.ts';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
/** A job that is due and was not claimed is locked by another transaction, which will soon end. */
const LOCKED_MS = 100;
const DATABASE_AWAY_MS = 2000;
/** How long running jobs get to finish when the node stops. */
const DRAIN_MS = 2000;

export interface WorkerParts {
  db: Db;
  log: Logger;
  metrics: QueueMetrics;
}

/** Runs one kind's jobs on this node. It sleeps until the next is due or it is woken, and never polls. */
export class Worker {
  private readonly running = new Map<AbortController, Promise<void>>();
  private timer: NodeJS.Timeout | undefined;
  private wakeAt = Infinity;
  private looking: Promise<void> | undefined;
  private stopped = false;
  /** Bound here, so that jobs do not join the trace of whichever request woke the worker. */
  private readonly onTimer = AsyncResource.bind(() => this.look());

  constructor(
    private readonly kind: Kind<unknown>,
    private readonly parts: WorkerParts,
  ) {}

  /** Looks for jobs at this time, or sooner. */
  wake(at = 0): void {
    if (this.stopped || at >= this.wakeAt) return;
    this.wakeAt = at;
    if (!this.looking) this.setTimer();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    clearTimeout(this.timer);
    await this.looking;
    const deadline = setTimeout(() => {
      for (const run of this.running.keys()) run.abort();
    }, DRAIN_MS);
    await Promise.all(this.running.values());
    clearTimeout(deadline);
  }

  private setTimer(): void {
    clearTimeout(this.timer);
    if (this.stopped || this.wakeAt === Infinity) return;
    // A timer cannot be set further ahead than 24 days.
    const delay = Math.min(this.wakeAt - Date.now(), DAY_MS);
    this.timer = setTimeout(this.onTimer, Math.max(delay, 0));
  }

  private look(): void {
    this.wakeAt = Infinity;
    this.looking = this.startDue()
      .catch((error: unknown) => {
        this.parts.log.debug({ err: error, kind: this.kind.name }, 'the queue could not be read');
        this.wake(Date.now() + DATABASE_AWAY_MS);
      })
      .finally(() => {
        this.looking = undefined;
        this.setTimer();
      });
  }

  private async startDue(): Promise<void> {
    const { db } = this.parts;
    // With no room there is no need for a timer: each job that ends wakes the worker.
    const room = this.kind.concurrency - this.running.size;
    if (room === 0) return;
    const jobs = await claimDue(db, this.kind.name, room);
    for (const job of jobs) this.start(job);
    if (jobs.length === room) return;
    const due = await nextDue(db, this.kind.name);
    if (due) this.wake(Math.max(due.getTime(), Date.now() + LOCKED_MS));
  }

  private start(job: Claimed): void {
    const { db, log, metrics } = this.parts;
    const kind = this.kind.name;
    metrics.delaySeconds.observe({ kind }, (Date.now() - job.due.getTime()) / 1000);
    const run = new AbortController();
    const renewal = setInterval(() => {
      renew(db, job).then(
        (held) => held || run.abort(),
        () => undefined,
      );
    }, LEASE_MS / 3);
    const ended = this.attempt(job, run.signal)
      .catch((error: unknown) => log.warn({ err: error, kind }, 'the end of a job was not stored'))
      .finally(() => {
        clearInterval(renewal);
        this.running.delete(run);
        this.wake();
      });
    this.running.set(run, ended);
  }

  private async attempt(job: Claimed, signal: AbortSignal): Promise<void> {
    // Its last attempt ended with the node that ran it, and may be what ended that node.
    if (job.attempts > this.kind.attempts) return this.drop(job, 'attempts');
    try {
      await this.kind.run(job.payload, signal);
    } catch (error) {
      return signal.aborted ? handBack(this.parts.db, job) : this.fail(job, error);
    }
    this.parts.metrics.runs.inc({ kind: this.kind.name, outcome: 'done' });
    await finish(this.parts.db, job);
  }

  private async fail(job: Claimed, error: unknown): Promise<void> {
    const { db, log, metrics } = this.parts;
    const { name: kind, attempts, backoffMs } = this.kind;
    metrics.runs.inc({ kind, outcome: 'failed' });
    if (error instanceof GiveUp) return this.drop(job, 'refused', error);
    if (job.attempts >= attempts) return this.drop(job, 'attempts', error);

    const foreseen = error instanceof RetryLater;
    log[foreseen ? 'debug' : 'warn']({ err: error, kind }, 'a job failed, and will be tried again');
    const backoff = Math.min(backoffMs * 2 ** (job.attempts - 1), HOUR_MS);
    // Spread out, so that jobs which failed together do not return together.
    const spread = backoff * (1 - Math.random() / 4);
    const asked = foreseen ? Math.min(error.afterMs, DAY_MS) : 0;
    await release(db, job, new Date(Date.now() + Math.max(spread, asked)));
  }

  private async drop(job: Claimed, reason: DropReason, error?: unknown): Promise<void> {
    const kind = this.kind.name;
    this.parts.metrics.dropped.inc({ kind, reason });
    this.parts.log.warn({ err: error, kind, reason }, 'a job was dropped');
    await finish(this.parts.db, job);
  }
}
