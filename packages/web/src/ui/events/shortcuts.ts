import { listen } from './listen.ts';

/** Hears the keys that nothing closer has a use for: not a dialog, a menu, an input method or a field's own handler. */
export function useShortcuts(handle: (event: KeyboardEvent) => void): void {
  listen(window, 'keydown', (event) => {
    const inOverlay =
      event.target instanceof Element && event.target.closest('[role$="dialog"], [role="menu"]');
    if (!inOverlay && !event.defaultPrevented && !event.isComposing) handle(event);
  });
}
