import { createSignal, Show, type JSX } from 'solid-js';
import { errorText } from '../../locales/index.ts';
import styles from './toast.module.css';

const SHOWN_MS = 4000;

const [shown, setShown] = createSignal<string>();
let timer: ReturnType<typeof setTimeout> | undefined;

export function toast(text: string): void {
  setShown(text);
  clearTimeout(timer);
  timer = setTimeout(() => setShown(undefined), SHOWN_MS);
}

/** For `.catch(toastError)`. */
export function toastError(error: unknown): void {
  toast(errorText(error));
}

export function Toasts(): JSX.Element {
  return (
    <div class={styles.region} role="status" data-kb-top-layer>
      <Show when={shown()}>
        <p class={styles.toast}>{shown()}</p>
      </Show>
    </div>
  );
}
