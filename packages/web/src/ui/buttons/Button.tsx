import { Show, splitProps, type JSX } from 'solid-js';
import styles from './Button.module.css';
import { Spinner } from '../feedback/Spinner.tsx';

interface ButtonProps extends JSX.ButtonHTMLAttributes<HTMLButtonElement> {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  /** Shows a spinner. The button keeps the focus, which a disabled one would lose. */
  busy?: boolean;
}

export function Button(props: ButtonProps): JSX.Element {
  const [own, rest] = splitProps(props, ['variant', 'busy', 'class', 'children']);
  return (
    <button
      type="button"
      aria-busy={own.busy}
      class={`${styles.button} ${styles[own.variant ?? 'primary']} ${own.class ?? ''}`}
      {...rest}
    >
      <Show when={own.busy}>
        <Spinner inline />
      </Show>
      {own.children}
    </button>
  );
}
