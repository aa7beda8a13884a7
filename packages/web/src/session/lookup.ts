import { createSignal, type Signal } from 'solid-js';

export interface Lookup<Value> {
  get: (id: number) => Value | undefined;
  update: (next: ReadonlyMap<number, Value>) => void;
}

/** Follows an immutable map so that a reader of one key runs again only when that key's value changes. */
export function createLookup<Value>(): Lookup<Value> {
  let current: ReadonlyMap<number, Value> = new Map();
  const watched = new Map<number, Signal<Value | undefined>>();
  return {
    get(id) {
      // eslint-disable-next-line solid/reactivity -- the signal is kept whole, to be set later
      const signal = watched.get(id) ?? createSignal(current.get(id));
      watched.set(id, signal);
      return signal[0]();
    },
    update(next) {
      if (next === current) return;
      current = next;
      for (const [id, [, set]] of watched) set(() => next.get(id));
    },
  };
}
