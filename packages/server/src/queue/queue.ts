import type { Logger } from 'pino';
import type { Registry } from 'prom-client';
import type { Db } from '../db/connect.ts';
import type { EventBus } from '../events/bus.ts';
import { Jobs } from './jobs.ts';
import type { Kind } from './kind.ts';
import { QueueMetrics } from './metrics.ts';
import { Worker, type WorkerParts } from './worker.ts';

declare module '../events/bus.ts' {
  interface Topics {
    /** Jobs were stored, of which the first is due at this time, in milliseconds. */
    jobs: { kind: string; at: number };
  }
}

/** Work that happens later. It is stored in Postgres, and run by any node that has defined its kind. */
export class Queue {
  private readonly workers = new Map<string, Worker>();
  private readonly parts: WorkerParts;

  constructor({ db, bus, log, registry }: { db: Db; bus: EventBus; log: Logger; registry: Registry }) {
    this.parts = { db, log, metrics: new QueueMetrics(registry) };
    bus.on('jobs', ({ kind, at }) => this.workers.get(kind)?.wake(at));
    bus.on('resync', () => this.wake());
  }

  /** Starts to run jobs of this kind, and returns the way to add them. */
  define<Payload>(kind: Kind<Payload>): Jobs<Payload> {
    if (this.workers.has(kind.name)) throw new Error(`The kind of job ${kind.name} is defined twice.`);
    this.parts.metrics.declare(kind.name);
    const worker = new Worker(kind, this.parts);
    this.workers.set(kind.name, worker);
    worker.wake();
    return new Jobs(kind, this.parts);
  }

  /** Looks for jobs that this node was not told of, as when their node died between its commit and its notice. */
  wake(): void {
    for (const worker of this.workers.values()) worker.wake();
  }

  async stop(): Promise<void> {
    await Promise.all([...this.workers.values()].map((worker) => worker.stop()));
  }
}
