import type { JSX, ParentProps } from 'solid-js';
import styles from './Notice.module.css';

export function Notice(props: ParentProps<{ danger?: boolean }>): JSX.Element {
  return (
    <p role="alert" class={styles.notice} data-danger={props.danger ? '' : undefined}>
      {props.children}
    </p>
  );
}
