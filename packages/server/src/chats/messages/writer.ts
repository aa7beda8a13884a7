import { refuse } from '../../api/errors.ts';
import { busy } from '../../api/locks.ts';
import { HeldSends } from './held-sends.ts';
import { SendStore, takeBatch, type Draft, type Send, type SendParts, type Sent } from './send-store.ts';

export type { Draft };

const MAX_WAITING = 20_000;
const MAX_HELD = 20_000;
/** The writer skips locked rows, so this only bounds a wait for anything else, such as a whole table. */
const LOCK_WAIT_MS = 1000;
const HELD_LOCK_WAIT_MS = 100;

/**
 * The one path by which people's messages are stored. Sends that arrive while a commit is in flight share
 * the next one. There is no timer, so a lone message waits for nothing. Nor does it wait for a locked chat,
 * whose sends are set aside: at any moment all of a chat's sends are either here or held.
 */
export class Writer {
  private waiting: Send[] = [];
  private running: Promise<void> | undefined;
  private readonly store: SendStore;
  private readonly heldStore: SendStore;
  private readonly held: HeldSends;

  constructor(databaseUrl: string, deps: SendParts, lockTimeoutMs: number) {
    this.store = new SendStore(databaseUrl, deps, LOCK_WAIT_MS);
    this.heldStore = new SendStore(databaseUrl, deps, HELD_LOCK_WAIT_MS);
    this.held = new HeldSends(this.heldStore, lockTimeoutMs, (sends) => {
      for (const send of sends) this.enqueue(send);
    });
  }

  /** Resolves only after the commit. */
  send(draft: Draft): Promise<Sent> {
    if (this.held.holds(draft.chat_id)) {
      if (this.held.size >= MAX_HELD) throw busy();
      return new Promise((resolve, reject) => this.held.add({ draft, resolve, reject }));
    }
    if (this.waiting.length >= MAX_WAITING) refuse('overloaded', 'Too many messages are waiting. Try again.');
    return new Promise((resolve, reject) => this.enqueue({ draft, resolve, reject }));
  }

  async stop(): Promise<void> {
    while (this.running ?? this.held.running) await (this.running ?? this.held.running);
    await Promise.all([this.store.stop(), this.heldStore.stop()]);
  }

  private enqueue(send: Send): void {
    this.waiting.push(send);
    this.running ??= this.drain();
  }

  private async drain(): Promise<void> {
    // Lets the other sends that were read in this turn of the event loop join in.
    await new Promise(setImmediate);
    while (this.waiting.length > 0) {
      const batch = takeBatch(this.waiting);
      try {
        const left = await this.store.store(batch);
        if (left.length > 0) this.hold(left);
      } catch (error) {
        for (const send of [...batch, ...this.waiting.splice(0)]) send.reject(error);
      }
    }
    this.running = undefined;
  }

  private hold(sends: Send[]): void {
    for (const send of sends) this.held.add(send);
    for (const send of this.waiting.splice(0)) {
      if (this.held.holds(send.draft.chat_id)) this.held.add(send);
      else this.waiting.push(send);
    }
  }
}
