import type { Chat } from '@payam/client';
import ArrowDown from 'lucide-solid/icons/arrow-down';
import { createMemo, type JSX, Match, Show, Switch } from 'solid-js';
import { formatUnread } from '../../locales/format.ts';
import { t } from '../../locales/index.ts';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { Spinner } from '../../ui/feedback/Spinner.tsx';
import styles from './list.module.css';
import type { Pager } from './paging.ts';
import type { Timeline } from '../state/timeline.ts';

export function PagerStatus(props: { pager: Pager }): JSX.Element {
  return (
    <Switch>
      <Match when={props.pager.state() === 'loading'}>
        <span class={`${styles.chip} ${styles.loading}`}>
          <Spinner inline /> {t('loading')}
        </span>
      </Match>
      <Match when={props.pager.state() === 'failed'}>
        <button type="button" class={styles.chip} onClick={() => props.pager.retry()}>
          {t('chat.failed')}. <u>{t('retry')}</u>
        </button>
      </Match>
    </Switch>
  );
}

export function JumpButton(props: { chat: Chat; timeline: Timeline }): JSX.Element {
  const away = createMemo(() => {
    const { viewport, history, entries } = props.timeline;
    const last = viewport.visible().at(-1);
    if (last === undefined) return false;
    return Boolean(history()?.newer) || (viewport.held() !== 'bottom' && last !== entries().at(-1)?.key);
  });
  const unread = (): number => props.chat.unread_count;
  return (
    <Show when={away()}>
      <div class={styles.jump}>
        <IconButton label={t('chat.latest')} onClick={() => void props.timeline.toLatest()}>
          <ArrowDown />
        </IconButton>
        <Show when={unread() > 0}>
          <span class={styles.count}>{formatUnread(unread())}</span>
        </Show>
      </div>
    </Show>
  );
}
