import { onCleanup } from 'solid-js';

/** An event listener that lasts as long as the calling component. */
export function listen<Kind extends Event>(
  target: EventTarget,
  type: string,
  handle: (event: Kind) => void,
): void {
  target.addEventListener(type, handle as EventListener);
  onCleanup(() => target.removeEventListener(type, handle as EventListener));
}
