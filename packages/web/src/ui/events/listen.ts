import { onCleanup } from 'solid-js';

type Events = WindowEventMap & DocumentEventMap;

/** An event listener that lasts as long as the calling component. */
export function listen<Type extends string>(
  target: EventTarget,
  type: Type,
  handle: (event: Type extends keyof Events ? Events[Type] : Event) => void,
): void {
  target.addEventListener(type, handle as EventListener);
  onCleanup(() => target.removeEventListener(type, handle as EventListener));
}
