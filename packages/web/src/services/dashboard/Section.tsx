import type { JSX, ParentProps } from 'solid-js';
import settings from '../../shell/pages.module.css';
import styles from '../parts/services.module.css';

export function Section(props: ParentProps<{ title: JSX.Element; action?: JSX.Element }>): JSX.Element {
  return (
    <section class={settings.section}>
      <header class={styles.heading}>
        <h3>{props.title}</h3>
        {props.action}
      </header>
      {props.children}
    </section>
  );
}
