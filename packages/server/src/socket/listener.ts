import type { Event } from '../shared/models.ts';

/** How many of a crowd are woken in one turn of the event loop. */
export const CROWD = 32;

const queued = new Set<Listener>();

/**
 * Writing to a socket costs about the same for one event as for twenty. So a crowd is woken a few at a time,
 * sends go on in between, and the busier the chat, the more events each frame holds. Nobody waits on a timer.
 */
function wakeSome(): void {
  let count = 0;
  for (const listener of queued) {
    if (count++ === CROWD) break;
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
    readonly drop: () => void,
  ) {}

  push(event: Event, inCrowd = false): void {
    const first = this.events.push(event) === 1;
    if (!inCrowd) this.wake();
    else if (first) {
      if (queued.size === 0) setImmediate(wakeSome);
      queued.add(this);
    }
  }

  wake(): void {
    this.resume?.();
    this.resume = undefined;
  }

  async *batches(signal: AbortSignal): AsyncGenerator<Event[]> {
    this.stopped = signal.aborted;
    signal.addEventListener('abort', () => {
      this.stopped = true;
      this.wake();
    });
    while (!this.stopped) {
      if (this.events.length > 0) yield this.events.splice(0);
      else await new Promise<void>((resolve) => (this.resume = resolve));
    }
  }
}
