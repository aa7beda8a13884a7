import type { Pool } from 'pg';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

const SECONDS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

export class Metrics {
  readonly registry = new Registry();
  private readonly registers = [this.registry];

  readonly requests = new Counter({
    name: 'payam_http_requests_total',
    help: 'HTTP requests, by route and status',
    labelNames: ['method', 'route', 'status'],
    registers: this.registers,
  });
  readonly requestSeconds = new Histogram({
    name: 'payam_http_request_duration_seconds',
    help: 'Time to answer an HTTP request',
    labelNames: ['method', 'route'],
    buckets: SECONDS,
    registers: this.registers,
  });
  readonly callSeconds = new Histogram({
    name: 'payam_call_duration_seconds',
    help: 'Time to run a procedure, over any transport',
    labelNames: ['procedure'],
    buckets: SECONDS,
    registers: this.registers,
  });
  readonly errors = new Counter({
    name: 'payam_errors_total',
    help: 'Refused and failed calls, by reason',
    labelNames: ['reason'],
    registers: this.registers,
  });
  readonly sockets = new Gauge({ name: 'payam_sockets', help: 'Open sockets', registers: this.registers });
  readonly messages = new Counter({
    name: 'payam_messages_total',
    help: 'Messages sent through this node',
    registers: this.registers,
  });

  constructor(pool: Pool, link: { up: boolean; fallback?: boolean }) {
    collectDefaultMetrics({ register: this.registry });
    // A series that first appears at 1 shows no increase, so those that alerts watch start at 0.
    for (const reason of ['internal_error', 'database_unavailable', 'overloaded'])
      this.errors.inc({ reason }, 0);
    new Gauge({
      name: 'payam_bus_up',
      help: 'Whether this node reaches the bus: Redis if one is set, else Postgres',
      registers: this.registers,
      collect(): void {
        this.set(Number(link.up));
      },
    });
    new Gauge({
      name: 'payam_bus_fallback',
      help: 'Whether this node sends through Postgres because some node lacks Redis',
      registers: this.registers,
      collect(): void {
        this.set(Number(link.fallback ?? false));
      },
    });
    new Gauge({
      name: 'payam_db_pool_connections',
      help: 'Database connections that are busy or idle, and queries waiting for one',
      labelNames: ['state'],
      registers: this.registers,
      collect(): void {
        this.set({ state: 'busy' }, pool.totalCount - pool.idleCount);
        this.set({ state: 'idle' }, pool.idleCount);
        this.set({ state: 'waiting' }, pool.waitingCount);
      },
    });
  }
}
