import { Show, type JSX } from 'solid-js';
import { formatNumber } from '../locales/format.ts';
import { t } from '../locales/index.ts';
import styles from './ChatList.module.css';

/** The server stops counting at 1000. */
const MOST_COUNTED = 999;

export function Badge(props: { count: number; muted: boolean }): JSX.Element {
  return (
    <Show when={props.count}>
      <span
        class={styles.badge}
        data-muted={props.muted ? '' : undefined}
        role="img"
        aria-label={t('chat.unread', { count: props.count })}
      >
        {props.count > MOST_COUNTED ? `${formatNumber(MOST_COUNTED)}+` : formatNumber(props.count)}
      </span>
    </Show>
  );
}
