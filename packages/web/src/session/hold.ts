import { createSignal, onCleanup } from 'solid-js';

const [isHeld, setHeld] = createSignal(false);
export { isHeld };

/** While the calling component shows, a session that ends does not lead to login. The caller must say so itself. */
export function holdScreen(): void {
  setHeld(true);
  onCleanup(() => setHeld(false));
}
