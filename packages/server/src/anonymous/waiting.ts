import { randomUUID } from 'node:crypto';
import { Counter } from 'prom-client';
import type { EventBus } from '../events/bus.ts';
import type { Metrics } from '../telemetry/metrics.ts';

declare module '../events/bus.ts' {
  interface Topics {
    /** Something arrived for this person; or, with `poll`, they began that poll. */
    mailbox: { person: number; poll?: string };
  }
}

/** One poll or subscription. It holds no database connection, and remembers a notification that came while it was reading. */
export class Waiter {
  /** The caller left, a newer poll began, or the server is stopping. */
  ended = false;
  private notified = false;
  private wake: (() => void) | undefined;

  constructor(readonly poll: string | undefined) {}

  notify(): void {
    this.notified = true;
    this.wake?.();
  }

  end(): void {
    this.ended = true;
    this.notify();
  }

  async waitUntil(time: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    if (!this.notified) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        timer = setTimeout(resolve, time - Date.now());
      });
    }
    clearTimeout(timer);
    this.notified = false;
  }
}

/** Who is waiting on this node, and this feature's counts. */
export class MailboxWaiters {
  readonly chats: Counter<'event'>;
  private readonly waiters = new Map<number, Set<Waiter>>();

  constructor(
    private readonly bus: EventBus,
    metrics: Metrics,
  ) {
    const help = 'Anonymous chats created and joined';
    this.chats = new Counter({
      name: 'payam_anonymous_chats_total',
      help,
      labelNames: ['event'],
      registers: [metrics.registry],
    });
    for (const event of ['created', 'joined']) this.chats.inc({ event }, 0);
    bus.on('resync', () => this.allWaiters().forEach((waiter) => waiter.notify()));
    bus.on('mailbox', ({ person, poll }) => {
      for (const waiter of this.waiters.get(person) ?? []) {
        if (!poll) waiter.notify();
        else if (waiter.poll && waiter.poll !== poll) waiter.end();
      }
    });
  }

  /** Enter before reading, so that nothing slips in between, and `leave` afterwards. */
  enter(person: number, kind: 'poll' | 'subscription', signal: AbortSignal | undefined): Waiter {
    const waiter = new Waiter(kind === 'poll' ? randomUUID() : undefined);
    this.waiters.set(person, (this.waiters.get(person) ?? new Set<Waiter>()).add(waiter));
    if (waiter.poll) this.bus.publish({ topic: 'mailbox', person, poll: waiter.poll });
    if (signal?.aborted) waiter.end();
    signal?.addEventListener('abort', () => waiter.end(), { once: true });
    return waiter;
  }

  leave(person: number, waiter: Waiter): void {
    const waiters = this.waiters.get(person);
    if (waiters?.delete(waiter) && waiters.size === 0) this.waiters.delete(person);
  }

  /** Answers every poll, so that stopping need not wait for them. */
  stop(): void {
    for (const waiter of this.allWaiters()) if (waiter.poll) waiter.end();
  }

  private allWaiters(): Waiter[] {
    return [...this.waiters.values()].flatMap((waiters) => [...waiters]);
  }
}
