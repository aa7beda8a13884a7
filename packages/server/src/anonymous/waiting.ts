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

/** One poll or subscription. It holds no database connection, and remembers a ring that came while it was reading. */
export class Bell {
  /** The caller left, a newer poll began, or the server is stopping. */
  over = false;
  private rung = false;
  private wake: (() => void) | undefined;

  constructor(readonly poll: string | undefined) {}

  ring(): void {
    this.rung = true;
    this.wake?.();
  }

  end(): void {
    this.over = true;
    this.ring();
  }

  async until(time: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    if (!this.rung)
      await new Promise<void>((resolve) => (timer = setTimeout((this.wake = resolve), time - Date.now())));
    clearTimeout(timer);
    this.rung = false;
  }
}

/** Who is waiting on this node, and this feature's counts. */
export class WaitingRoom {
  readonly chats: Counter<'event'>;
  private readonly bells = new Map<number, Set<Bell>>();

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
    bus.on('resync', () => this.everyBell().forEach((bell) => bell.ring()));
    bus.on('mailbox', ({ person, poll }) => {
      for (const bell of this.bells.get(person) ?? []) {
        if (!poll) bell.ring();
        else if (bell.poll && bell.poll !== poll) bell.end();
      }
    });
  }

  /** Enter before reading, so that nothing slips in between, and `leave` afterwards. */
  enter(person: number, kind: 'poll' | 'subscription', signal: AbortSignal | undefined): Bell {
    const bell = new Bell(kind === 'poll' ? randomUUID() : undefined);
    this.bells.set(person, (this.bells.get(person) ?? new Set<Bell>()).add(bell));
    if (bell.poll) this.bus.publish({ topic: 'mailbox', person, poll: bell.poll });
    if (signal?.aborted) bell.end();
    signal?.addEventListener('abort', () => bell.end(), { once: true });
    return bell;
  }

  leave(person: number, bell: Bell): void {
    const bells = this.bells.get(person);
    if (bells?.delete(bell) && bells.size === 0) this.bells.delete(person);
  }

  /** Answers every poll, so that stopping need not wait for them. */
  stop(): void {
    for (const bell of this.everyBell()) if (bell.poll) bell.end();
  }

  private everyBell(): Bell[] {
    return [...this.bells.values()].flatMap((bells) => [...bells]);
  }
}
