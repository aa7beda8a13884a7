import { firstEnd, withoutExpired } from '../state/expired.ts';
import type { ChatView, State } from '../state/state.ts';
import type { Store } from '../state/store.ts';

/** Timers stand still while a device sleeps, so a long wait is made of short ones. */
const LONGEST_WAIT_MS = 10_000;
/** A slow answer also makes the server's clock seem behind. */
const CLOCK_SLACK_MS = 30_000;

/** Takes messages out of the state when their time comes, with or without a network. */
export class Expiry {
  /** Views are immutable, so each is read once. */
  private ends = new WeakMap<ChatView, number>();
  private checked: State['chats'] | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private closed = false;

  /** Make it before anyone else subscribes, so that they never see what has expired. */
  constructor(private readonly store: Store) {
    store.subscribe(({ chats }) => chats === this.checked || this.check());
    this.check();
  }

  /** Takes the server's clock and retention. Returns whether messages that were hidden here may live on there. */
  follow(time: Date, retention: number | null): boolean {
    const before = this.store.lifetime;
    const clock_offset = time.getTime() - Date.now();
    this.store.lifetime = { clock_offset, retention };
    if (retention !== before.retention) {
      this.ends = new WeakMap();
      // Whoever stores snapshots does so when the chats change.
      this.store.set({ chats: new Map(this.store.state.chats) });
    }
    this.check();
    const clockWasFast = before.clock_offset - clock_offset > CLOCK_SLACK_MS;
    return clockWasFast || (retention ?? Infinity) > (before.retention ?? Infinity);
  }

  check(): void {
    clearTimeout(this.timer);
    const { clock_offset, retention } = this.store.lifetime;
    const now = Date.now() + clock_offset;
    let left: Map<number, ChatView> | undefined;
    let next = Infinity;
    for (const [chat_id, view] of this.store.state.chats) {
      const kept = this.endOf(view) > now ? view : withoutExpired(view, retention, now);
      if (kept !== view) (left ??= new Map(this.store.state.chats)).set(chat_id, kept);
      next = Math.min(next, this.endOf(kept));
    }
    if (left) this.store.set({ chats: left });
    this.checked = this.store.state.chats;
    if (next < Infinity && !this.closed)
      this.timer = setTimeout(() => this.check(), Math.min(next - now, LONGEST_WAIT_MS));
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
  }

  private endOf(view: ChatView): number {
    const end = this.ends.get(view) ?? firstEnd(view, this.store.lifetime.retention);
    this.ends.set(view, end);
    return end;
  }
}
