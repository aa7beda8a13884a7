/**
 * Runs each chat's steps one at a time, in the order given. An event that arrives while a page or a catch-up
 * is on its way therefore applies after it, and an older answer never overwrites a newer event.
 */
export class KeyedQueue {
  private readonly tails = new Map<number, Promise<unknown>>();

  run<T>(chat_id: number, step: () => Promise<T> | T): Promise<T> {
    const result = (this.tails.get(chat_id) ?? Promise.resolve()).then(step);
    const tail: Promise<unknown> = result
      .catch(() => undefined)
      .then(() => this.tails.get(chat_id) === tail && this.tails.delete(chat_id));
    this.tails.set(chat_id, tail);
    return result;
  }
}
