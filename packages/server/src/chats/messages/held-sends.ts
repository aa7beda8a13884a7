import { busy } from '../../api/locks.ts';
import { takeBatch, MAX_BATCH, type Send, type SendStore } from './send-store.ts';

interface Held {
  sends: Send[];
  deadline: number;
}

/**
 * The sends of chats that the writer found locked. They wait here, on a connection of their own, and every later
 * send to such a chat waits behind them. Once one is stored, the rest go back to the writer.
 */
export class HeldSends {
  /** By chat, the one that has gone longest without a try first. */
  private readonly chats = new Map<number, Held>();
  size = 0;
  running: Promise<void> | undefined;

  constructor(
    private readonly store: SendStore,
    private readonly timeoutMs: number,
    private readonly onFree: (sends: Send[]) => void,
  ) {}

  holds(chat_id: number): boolean {
    return this.chats.has(chat_id);
  }

  add(send: Send): void {
    const { chat_id } = send.draft;
    const held = this.chats.get(chat_id) ?? { sends: [], deadline: performance.now() + this.timeoutMs };
    this.chats.set(chat_id, held);
    held.sends.push(send);
    this.size++;
    this.running ??= this.drain();
  }

  private async drain(): Promise<void> {
    await new Promise(setImmediate);
    while (this.chats.size > 0) {
      try {
        await this.awaitOne();
        if (this.chats.size > 1) await this.probeMany();
      } catch (error) {
        for (const chat_id of this.chats.keys()) this.refuse(chat_id, error);
      }
      // All of a chat's together, so that none is stored ahead of an earlier one that will be retried.
      for (const [chat_id, { deadline }] of this.chats)
        if (performance.now() >= deadline) this.refuse(chat_id, busy());
    }
    this.running = undefined;
  }

  /** Queues briefly for one chat's lock, which a busy chat may never show free. That wait also paces the loop. */
  private async awaitOne(): Promise<void> {
    const [held] = this.chats.values();
    const batch = takeBatch(held?.sends.slice(0, MAX_BATCH) ?? []);
    this.advance(batch, await this.store.store(batch, { wait: true }));
  }

  /** Tries the first send of many chats at once, so that one that is free does not wait for its turn above. */
  private async probeMany(): Promise<void> {
    const firsts = [...this.chats.values()].slice(0, MAX_BATCH).flatMap(({ sends }) => sends.slice(0, 1));
    const left = await this.store.store(firsts);
    // Those that stay keep their place, unless others have yet to be tried.
    const keepsPlace = new Set(this.chats.size <= MAX_BATCH ? left : []);
    this.advance(
      firsts.filter((send) => !keepsPlace.has(send)),
      left,
    );
  }

  /** Frees the chats in which a send was answered, and moves the others that were tried to the back. */
  private advance(tried: Send[], left: Send[]): void {
    const answered = new Set(tried);
    for (const send of left) answered.delete(send);
    for (const chat_id of new Set(tried.map(({ draft }) => draft.chat_id))) {
      const held = this.chats.get(chat_id) as Held;
      if (held.sends[0] && answered.has(held.sends[0])) {
        this.onFree(this.remove(chat_id).filter((send) => !answered.has(send)));
        continue;
      }
      const sends = held.sends.filter((send) => !answered.has(send));
      this.size -= held.sends.length - sends.length;
      this.chats.delete(chat_id);
      this.chats.set(chat_id, { ...held, sends });
    }
  }

  private refuse(chat_id: number, error: unknown): void {
    for (const send of this.remove(chat_id)) send.reject(error);
  }

  private remove(chat_id: number): Send[] {
    const sends = this.chats.get(chat_id)?.sends ?? [];
    this.chats.delete(chat_id);
    this.size -= sends.length;
    return sends;
  }
}
