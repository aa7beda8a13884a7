import { type JSX, onCleanup } from 'solid-js';

export interface Point {
  x: number;
  y: number;
}

const LONG_PRESS_MS = 450;
const SLIP_PX = 10;

/** Handlers for a right click and a long press. iOS sends no `contextmenu` for a long press, so it is timed here. */
export function createMenuPress<Target extends HTMLElement = HTMLDivElement>(
  open: (at: Point) => void,
): JSX.HTMLAttributes<Target> {
  let timer: number | undefined;
  let start: Point = { x: 0, y: 0 };
  let opened = false;
  const cancel = (): void => clearTimeout(timer);
  onCleanup(cancel);

  return {
    onContextMenu(event) {
      // A link inside keeps the browser's own menu, which can copy it or open it privately.
      if (isWithin(event, 'a')) return;
      event.preventDefault();
      cancel();
      if (!opened) open({ x: event.clientX, y: event.clientY });
    },
    onPointerDown(event) {
      cancel();
      opened = false;
      if (event.pointerType === 'mouse' || isWithin(event, 'a, video, input')) return;
      start = { x: event.clientX, y: event.clientY };
      timer = window.setTimeout(() => {
        opened = true;
        open(start);
      }, LONG_PRESS_MS);
    },
    onPointerMove(event) {
      if (Math.hypot(event.clientX - start.x, event.clientY - start.y) > SLIP_PX) cancel();
    },
    onPointerUp: cancel,
    onPointerCancel: cancel,
    onTouchEnd(event) {
      // Lifting the finger must not click whatever the menu has put under it.
      if (opened && event.cancelable) event.preventDefault();
      opened = false;
    },
  };
}

function isWithin(
  { target, currentTarget }: Record<'target' | 'currentTarget', Element>,
  selector: string,
): boolean {
  return (target.closest(selector) ?? currentTarget) !== currentTarget;
}
