import type { JSX } from 'solid-js';
import { t } from '../../locales/index.ts';
import styles from './Spinner.module.css';

/** Centred in the space it is given; `inline`, it is a silent mark beside text that says what is awaited. */
export function Spinner(props: { inline?: boolean }): JSX.Element {
  return (
    <span
      class={props.inline ? styles.inline : styles.block}
      role={props.inline ? undefined : 'progressbar'}
      aria-label={props.inline ? undefined : t('loading')}
    />
  );
}
