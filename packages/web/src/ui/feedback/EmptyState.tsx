import { Show, type JSX } from 'solid-js';
import styles from './EmptyState.module.css';

interface EmptyStateProps {
  icon: JSX.Element;
  title: string;
  text?: string;
  /** What to do about it: a button or two. */
  children?: JSX.Element;
}

export function EmptyState(props: EmptyStateProps): JSX.Element {
  return (
    <div class={styles.empty}>
      <span class={styles.star}>{props.icon}</span>
      <p class={styles.title}>{props.title}</p>
      <Show when={props.text}>
        <p class={styles.text}>{props.text}</p>
      </Show>
      {props.children}
    </div>
  );
}
