import { type Accessor, createEffect, createSignal, on } from 'solid-js';
import type { Timeline } from '../state/timeline.ts';

export interface RowFocus {
  /** The row that has the focus, or is about to. It stays mounted when scrolled away. */
  key: Accessor<string | undefined>;
  onKeyDown: (event: KeyboardEvent) => void;
  onFocusIn: (event: FocusEvent) => void;
}

/** The list is one tab stop; the arrow keys walk its rows. */
export function createRowFocus(timeline: Timeline): RowFocus {
  const { viewport, entries, indexOf } = timeline;
  const [key, setKey] = createSignal<string>();
  let wanted: string | undefined;

  // A newly mounted row is hidden until it is measured, and takes the focus only then.
  function focusWanted(): void {
    const row = wanted === undefined ? undefined : viewport.rowElement(wanted);
    row?.focus({ preventScroll: true });
    if (!row || row !== document.activeElement) return;
    wanted = undefined;
    row.scrollIntoView({ block: 'nearest' });
  }
  createEffect(on(viewport.visible, focusWanted));

  function focus(next: string | undefined): void {
    if (next === undefined) return;
    setKey((wanted = next));
    focusWanted();
  }

  createEffect(on(timeline.flash, (flash) => flash?.focus && queueMicrotask(() => focus(flash.key))));

  function step(by: number, fromRow: boolean): void {
    const from = fromRow ? indexOf(key() ?? '') : -1;
    focus(from < 0 ? viewport.visible().at(-1) : entries()[from + by]?.key);
  }

  return {
    key,
    onKeyDown(event) {
      if (event.defaultPrevented || event.altKey) return;
      const fromRow = event.target !== event.currentTarget;
      if (event.key === 'ArrowUp') step(-1, fromRow);
      else if (event.key === 'ArrowDown') step(1, fromRow);
      else if (event.key === 'End') void timeline.toLatest().then(() => focus(entries().at(-1)?.key));
      else return;
      event.preventDefault();
    },
    onFocusIn({ target }) {
      setKey((target as HTMLElement).closest<HTMLElement>('[data-key]')?.dataset.key);
    },
  };
}
