import { Show, type JSX } from 'solid-js';
import { formatUnread } from '../locales/format.ts';
import { t } from '../locales/index.ts';
import styles from './ChatList.module.css';

export function Badge(props: { count: number; muted: boolean }): JSX.Element {
  return (
    <Show when={props.count}>
      <span
        class={styles.badge}
        data-muted={props.muted ? '' : undefined}
        role="img"
        aria-label={t('chat.unread', { count: props.count })}
      >
        {formatUnread(props.count)}
      </span>
    </Show>
  );
}
