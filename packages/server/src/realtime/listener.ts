import type { Event } from '../models.ts';

/** One subscription's events. Those pushed in the same turn come out as one array, and so as one frame. */
export class Listener {
  private events: Event[] = [];
  private wake: (() => void) | undefined;

  constructor(
    readonly user_id: number,
    /** Disconnects the client, which then reconnects and catches up. */
    readonly drop: () => void,
  ) {}

  push(event: Event): void {
    this.events.push(event);
    this.wake?.();
    this.wake = undefined;
  }

  async *batches(signal: AbortSignal): AsyncGenerator<Event[]> {
    signal.addEventListener('abort', () => this.wake?.(), { once: true });
    while (!signal.aborted) {
      if (this.events.length > 0) yield this.events.splice(0);
      else await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }
}
