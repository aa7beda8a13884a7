/** Runs tasks with the same key one after another, in the order in which they came. */
export class KeyedQueue {
  private readonly tails = new Map<string, Promise<unknown>>();
  /** How many tasks wait or run, under all keys. */
  size = 0;

  async run<T>(key: string, task: () => Promise<T>): Promise<T> {
    const result = (this.tails.get(key) ?? Promise.resolve()).then(task);
    const tail = result.catch(() => undefined);
    this.tails.set(key, tail);
    this.size++;
    await tail;
    this.size--;
    if (this.tails.get(key) === tail) this.tails.delete(key);
    return result;
  }

  has(key: string): boolean {
    return this.tails.has(key);
  }
}
