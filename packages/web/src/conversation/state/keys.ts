import { type Accessor, createComputed, createSignal, on } from 'solid-js';

export interface Shown {
  keys: readonly string[];
  /** The length changed above the row being read. */
  shift: boolean;
}

/**
 * virtua keeps its place by index, and must be told which end of the list changed. So a change is
 * handed over in two steps, both before the next paint: what lies above the row being read, then the rest.
 */
export function createShownKeys(
  keys: Accessor<readonly string[]>,
  topIndex: () => number,
  change: { before: () => void; after: () => void },
): Accessor<Shown> {
  const [shown, setShown] = createSignal<Shown>({ keys: keys(), shift: false });

  function changeAbove(next: readonly string[]): Shown | null {
    const previous = shown().keys;
    const surviving = new Set(next);
    const top = topIndex();
    const from = previous.findIndex((key, index) => index >= top && surviving.has(key));
    const to = next.findIndex((key) => key === previous[from]);
    return from === to ? null : { keys: [...next.slice(0, to), ...previous.slice(from)], shift: true };
  }

  createComputed(
    on(
      keys,
      (next) => {
        change.before();
        setShown(changeAbove(next) ?? { keys: next, shift: false });
        // eslint-disable-next-line solid/reactivity -- reads the values of that moment, once
        queueMicrotask(() => {
          if (keys() !== next) return;
          if (shown().shift) setShown({ keys: next, shift: false });
          change.after();
        });
      },
      { defer: true },
    ),
  );
  return shown;
}
