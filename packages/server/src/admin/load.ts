import { randomUUID } from 'node:crypto';
import { performance } from 'node:perf_hooks';
import type { Counter, Gauge } from 'prom-client';
import { z } from 'zod';
import type { EventBus } from '../events/bus.ts';
import { time } from '../shared/models.ts';
import type { Metrics } from '../telemetry/metrics.ts';

const SAMPLE_MS = 2000;
const KEPT = 150;

export const Load = z.object({
  at: time,
  nodes: z.int(),
  sockets: z.int(),
  messages_per_second: z.number(),
  requests_per_second: z.number(),
  busy: z
    .number()
    .describe("The share of time in which the busiest node's event loop was at work, from 0 to 1."),
  memory_bytes: z.number(),
});
type Load = z.infer<typeof Load>;
type NodeLoad = Omit<Load, 'at' | 'nodes'>;

declare module '../events/bus.ts' {
  interface Topics {
    load: { node: string; load: NodeLoad };
  }
}

/** Samples this node, shares that with the others, and keeps the recent totals for the admin area. */
export class LoadMeter {
  samples: Load[] = [];
  private readonly node = randomUUID();
  private readonly reports = new Map<string, { load: NodeLoad; heard: number }>();
  private readonly timer = setInterval(() => void this.sample(), SAMPLE_MS);
  private last = {
    at: performance.now(),
    messages: 0,
    requests: 0,
    loop: performance.eventLoopUtilization(),
  };

  constructor(
    private readonly metrics: Metrics,
    private readonly bus: EventBus,
  ) {
    bus.on('load', ({ node, load }) => this.reports.set(node, { load, heard: performance.now() }));
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private async sample(): Promise<void> {
    this.bus.publish({ topic: 'load', node: this.node, load: await this.measure() });
    for (const [node, { heard }] of this.reports)
      if (performance.now() - heard > 2 * SAMPLE_MS) this.reports.delete(node);
    const loads = [...this.reports.values()].map((report) => report.load);
    const sum = (key: keyof NodeLoad): number => loads.reduce((total, load) => total + load[key], 0);
    const sample = {
      at: new Date(),
      nodes: loads.length,
      sockets: sum('sockets'),
      messages_per_second: sum('messages_per_second'),
      requests_per_second: sum('requests_per_second'),
      busy: Math.max(...loads.map((load) => load.busy)),
      memory_bytes: sum('memory_bytes'),
    };
    this.samples = [...this.samples, sample].slice(-KEPT);
  }

  private async measure(): Promise<NodeLoad> {
    const { last, metrics } = this;
    const [messages, requests] = [await total(metrics.messages), await total(metrics.requests)];
    this.last = { at: performance.now(), messages, requests, loop: performance.eventLoopUtilization() };
    const seconds = (this.last.at - last.at) / 1000;
    return {
      sockets: await total(metrics.sockets),
      messages_per_second: (messages - last.messages) / seconds,
      requests_per_second: (requests - last.requests) / seconds,
      busy: performance.eventLoopUtilization(this.last.loop, last.loop).utilization || 0,
      memory_bytes: process.memoryUsage.rss(),
    };
  }
}

async function total(metric: Counter | Gauge): Promise<number> {
  return (await metric.get()).values.reduce((sum, { value }) => sum + value, 0);
}
