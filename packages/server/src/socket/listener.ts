import type { Event } from '../shared/models.ts';

/** How many listeners of a large room are woken in one turn of the event loop. */
export const WAKE_BATCH = 32;

const queued = new Set<Listener>();

/**
 * Writing to a socket costs about the same for one event as for twenty. So a large room is woken a few at a time,
 * sends go on in between, and the busier the chat, the more events each frame holds. Nobody waits on a timer.
 */
function wakeSome(): void {
  let count = 0;
  for (const listener of queued) {
    if (count++ === WAKE_BATCH) break;
    queued.delete(listener);
    listener.wake();
  }
  if (queued.size > 0) setImmediate(wakeSome);
}

/** One subscription's events. Those that gather before it runs come out as one array, and so as one frame. */
export class Listener {
  private events: Event[] = [];
  private resume: (() => void) | undefined;
  private stopped = false;

  constructor(
    readonly user_id: number,
    /** Disconnects the client, which then reconnects and catches up. */
    readonly disconnect: () => void,
  ) {}

  push(event: Event, batched = false): void {
    const first = this.events.length === 0;
    this.events.push(event);
    if (!batched) this.wake();
    else if (first) {
      if (queued.size === 0) setImmediate(wakeSome);
      queued.add(this);
    }
  }

  wake(): void {
    this.resume?.();
    this.resume = undefined;
  }

  stop(): void {
    this.stopped = true;
    this.wake();
  }

  /** Waits for events, and takes all that have gathered. Gives nothing once stopped. */
  async take(): Promise<Event[] | undefined> {
    while (!this.stopped && this.events.length === 0)
      await new Promise<void>((resolve) => (this.resume = resolve));
    return this.stopped ? undefined : this.events.splice(0);
  }
}
