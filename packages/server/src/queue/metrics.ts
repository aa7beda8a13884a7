import { Counter, Histogram, type Registry } from 'prom-client';

const DROP_REASONS = ['full', 'attempts', 'refused'] as const;
export type DropReason = (typeof DROP_REASONS)[number];

export class QueueMetrics {
  readonly runs: Counter<'kind' | 'outcome'>;
  readonly dropped: Counter<'kind' | 'reason'>;
  readonly delaySeconds: Histogram<'kind'>;

  constructor(registry: Registry) {
    const registers = [registry];
    this.runs = new Counter({
      name: 'payam_job_runs_total',
      help: 'Runs of queued jobs, by whether they were done or failed',
      labelNames: ['kind', 'outcome'],
      registers,
    });
    this.dropped = new Counter({
      name: 'payam_jobs_dropped_total',
      help: 'Jobs that found the queue full, ran out of attempts, or were refused for good',
      labelNames: ['kind', 'reason'],
      registers,
    });
    this.delaySeconds = new Histogram({
      name: 'payam_job_delay_seconds',
      help: 'Time from when a job was due until it started',
      labelNames: ['kind'],
      buckets: [0.1, 1, 10, 60, 600, 3600],
      registers,
    });
  }

  /** A series that first appears at 1 shows no increase, so each starts at 0. */
  declare(kind: string): void {
    for (const outcome of ['done', 'failed']) this.runs.inc({ kind, outcome }, 0);
    for (const reason of DROP_REASONS) this.dropped.inc({ kind, reason }, 0);
    this.delaySeconds.zero({ kind });
  }
}
