import { onCleanup, type JSX } from 'solid-js';
import type { MenuOptions } from '../ui/Menu.tsx';

const HOLD_MS = 450;

/** Handlers that give a link a menu: a right click, the menu key, Shift+F10 (which macOS lacks) or a long press. */
export function createRowMenu(open: (at: MenuOptions['at']) => void): JSX.HTMLAttributes<HTMLAnchorElement> {
  let hold: number | undefined;
  let held = false;
  const release = (): void => clearTimeout(hold);
  onCleanup(release);

  return {
    onContextMenu(event) {
      event.preventDefault();
      release();
      if (!held) open({ x: event.clientX, y: event.clientY });
    },
    onKeyDown(event) {
      if (event.key !== 'F10' || !event.shiftKey) return;
      event.preventDefault();
      open(event.currentTarget);
    },
    // iOS sends no `contextmenu` for a long press.
    onTouchStart({ currentTarget: row }) {
      release();
      hold = window.setTimeout(() => {
        held = true;
        open(row);
      }, HOLD_MS);
    },
    // The browser cancels the pointer once the finger scrolls.
    onPointerCancel: release,
    onTouchCancel: () => (held = false),
    onTouchEnd(event) {
      release();
      if (held && event.cancelable) event.preventDefault();
      held = false;
    },
  };
}
