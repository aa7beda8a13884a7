import { type Accessor, createMemo, createSignal, onCleanup } from 'solid-js';
import type { VirtualizerHandle } from 'virtua/solid';
import type { Entry } from './entries.ts';
import { createShownKeys, type Shown } from './keys.ts';

/** The end of the list, or a row and how far its top lies above the top of the view. */
export type Place = 'bottom' | { key: string; offset: number };

export interface Viewport {
  shown: Accessor<Shown>;
  /**
   * Rows to keep mounted across a change. After correcting the scroll position virtua freezes its range of
   * indexes until the next scroll event, so a page put above in that moment would blank the screen for a frame.
   */
  carried: Accessor<readonly string[]>;
  /** The place that the view keeps to while rows are measured, added and resized, until the person scrolls. */
  held: Accessor<Place | null>;
  hold: (place: Place) => void;
  /** Where the view is: the held place, or else its first whole row. */
  place: () => Place | null;
  /** Pixels of loaded rows beyond each edge of the view. */
  beyond: () => { above: number; below: number };
  /** The rows on screen, top first. Brought up to date shortly after anything moves. */
  visible: Accessor<readonly string[]>;
  rowElement: (key: string) => HTMLElement | undefined;
  height: () => number;
  focus: () => void;
  setScroller: (element: HTMLElement) => void;
  setHandle: (handle?: VirtualizerHandle) => void;
  onScroll: () => void;
  onScrollEnd: () => void;
  onResize: () => void;
}

/** Zoomed pages scroll in fractions of a pixel, and never quite reach the end. */
export const EDGE_PX = 2;
/** A row that only peeks over the bottom edge has not been seen. */
const SEEN_PX = 24;
/** Long enough for rows to be measured, so that nothing is decided from estimated heights. */
const LOOK_MS = 60;

/** `reachesEnd` says that the last entry is the chat's latest message. */
export function createViewport(entries: Accessor<readonly Entry[]>, reachesEnd: Accessor<boolean>): Viewport {
  let scroller: HTMLElement | undefined;
  let handle: VirtualizerHandle | undefined;
  let knownTop = 0;
  let knownEdge: number | undefined;
  let timer: number | undefined;
  onCleanup(() => clearTimeout(timer));
  const [visible, setVisible] = createSignal<readonly string[]>([]);
  const [held, setHeld] = createSignal<Place | null>(null);
  const keys = createMemo(() => entries().map((entry) => entry.key));
  const topIndex = (): number => (handle ? handle.findItemIndex(knownTop) : 0);
  const [carried, setCarried] = createSignal<readonly string[]>([]);
  const shown = createShownKeys(() => keys(), topIndex, {
    before() {
      // The scroll event that would release a held row may still be a frame away.
      if (held() !== 'bottom' && Math.abs(beyond().above - knownTop) >= 1) setHeld(null);
      setCarried(rows().flatMap((row) => row.dataset.key ?? []));
    },
    after: settle,
  });

  // virtua's scrollToIndex keeps pulling back for as long as rows are measured, even against the wheel.
  function settle(): void {
    if (!scroller || !handle) return;
    followEdge(scroller.getBoundingClientRect().top);
    const place = held();
    if (place === 'bottom') scroller.scrollTop = scroller.scrollHeight;
    else if (place) {
      const index = shown().keys.indexOf(place.key);
      const top = index < 0 ? scroller.scrollTop : handle.getItemOffset(index) + place.offset;
      // Any write would cut short a smooth scroll that has just begun.
      if (Math.abs(top - scroller.scrollTop) >= 1) scroller.scrollTop = top;
    }
    knownTop = scroller.scrollTop;
    lookSoon();
  }

  // A bar that appears above the list must not push down the line being read.
  function followEdge(edge: number): void {
    const place = held();
    const moved = edge - (knownEdge ?? edge);
    if (moved !== 0 && place && place !== 'bottom') setHeld({ ...place, offset: place.offset + moved });
    knownEdge = edge;
  }

  function lookSoon(): void {
    timer ??= window.setTimeout(() => {
      timer = undefined;
      setVisible(visibleKeys());
    }, LOOK_MS);
  }

  function beyond(): { above: number; below: number } {
    const { scrollTop = 0, scrollHeight = 0, clientHeight = 0 } = scroller ?? {};
    return { above: scrollTop, below: scrollHeight - clientHeight - scrollTop };
  }

  function onScroll(): void {
    const { above, below } = beyond();
    const moved = above - knownTop;
    knownTop = above;
    if (carried().length > 0) setCarried([]);
    if (Math.abs(moved) >= 1) {
      if (below <= EDGE_PX && reachesEnd()) setHeld('bottom');
      else if (moved < 0 || held() !== 'bottom') setHeld(null);
    }
    lookSoon();
  }

  function place(): Place | null {
    if (held() || !handle) return held();
    const middle = handle.findItemIndex(knownTop + handle.viewportSize / 2);
    const index = Math.min(topIndex() + 1, middle);
    const key = shown().keys[index];
    return key === undefined ? null : { key, offset: knownTop - handle.getItemOffset(index) };
  }

  const rows = (): HTMLElement[] => [...(scroller?.querySelectorAll<HTMLElement>('[data-key]') ?? [])];

  function visibleKeys(): string[] {
    if (!scroller) return [];
    const view = scroller.getBoundingClientRect();
    return rows()
      .filter((row) => {
        const { top, bottom } = row.getBoundingClientRect();
        // virtua hides a row until it is measured.
        const drawn = getComputedStyle(row).visibility === 'visible';
        return drawn && bottom > view.top && top + SEEN_PX <= view.bottom;
      })
      .flatMap((row) => row.dataset.key ?? []);
  }

  return {
    shown,
    carried,
    held,
    hold(next) {
      setHeld(next);
      knownEdge = undefined;
      queueMicrotask(settle);
    },
    place,
    beyond,
    visible,
    rowElement: (key) => rows().find((row) => row.dataset.key === key),
    height: () => scroller?.clientHeight ?? 0,
    focus: () => scroller?.focus({ preventScroll: true }),
    setScroller: (element) => (scroller = element),
    // virtua withdraws its handle on cleanup, which may be before `place` is asked for the last time.
    setHandle: (next) => (handle = next ?? handle),
    onScroll,
    // virtua makes up only for rows wholly above the view, and not for the one that its top edge cuts.
    onScrollEnd: () => setHeld(place()),
    onResize: settle,
  };
}
