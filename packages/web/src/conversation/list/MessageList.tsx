import type { Chat } from '@payam/client';
import { createMemo, createSignal, createUniqueId, type JSX, Match, Show, Switch, untrack } from 'solid-js';
import { Virtualizer } from 'virtua/solid';
import { formatDay } from '../../locales/format.ts';
import { t } from '../../locales/index.ts';
import { Spinner } from '../../ui/feedback/Spinner.tsx';
import { LoadFailed, NoMessages } from './placeholders.tsx';
import { JumpButton, PagerStatus } from './controls.tsx';
import { createRowFocus } from './keyboard.ts';
import styles from './list.module.css';
import { createPager } from './paging.ts';
import { createReadMarker } from './reading.ts';
import { Row } from './Row.tsx';
import type { Timeline } from '../state/timeline.ts';

/** A one-line bubble, until a row is measured. */
const ROW_PX = 44;
const BUFFER_PX = 500;

export function MessageList(props: { chat: Chat; timeline: Timeline }): JSX.Element {
  const timeline = untrack(() => props.timeline);
  const { viewport, entries, history, failure, indexOf } = timeline;
  const older = createPager(timeline, 'older');
  const newer = createPager(timeline, 'newer');
  const focus = createRowFocus(timeline);
  const hint = createUniqueId();
  const [scrolling, setScrolling] = createSignal(false);
  createReadMarker(() => props.chat, timeline);

  const keptMounted = createMemo(() =>
    [...viewport.carried(), focus.key() ?? '']
      .map((key) => viewport.shown().keys.indexOf(key))
      .filter((index) => index >= 0),
  );
  const topDay = (): Date | undefined => entries()[indexOf(viewport.visible()[0] ?? '')]?.created_at;

  return (
    <div class={styles.list}>
      <div
        ref={viewport.setScroller}
        class={styles.scroller}
        role="log"
        // Rows come and go as the list scrolls; new messages are announced elsewhere.
        aria-live="off"
        aria-label={t('chat.messages')}
        aria-describedby={hint}
        tabindex={0}
        onKeyDown={focus.onKeyDown}
        onFocusIn={focus.onFocusIn}
      >
        <Virtualizer
          ref={viewport.setHandle}
          data={viewport.shown().keys}
          shift={viewport.shown().shift}
          itemSize={ROW_PX}
          bufferSize={BUFFER_PX}
          keepMounted={keptMounted()}
          onResize={viewport.onResize}
          onScroll={() => {
            viewport.onScroll();
            setScrolling(!viewport.held() && viewport.beyond().above > ROW_PX);
          }}
          onScrollEnd={() => {
            viewport.onScrollEnd();
            setScrolling(false);
          }}
        >
          {(key) => <Row key={key} chat={props.chat} timeline={timeline} focused={focus.key() === key} />}
        </Virtualizer>
      </div>
      <p id={hint} hidden>
        {t('chat.keys')}
      </p>
      <Show when={entries().length === 0}>
        <div class={styles.state}>
          <Switch fallback={<Spinner />}>
            <Match when={failure()}>
              <LoadFailed failure={failure()} onRetry={() => void timeline.open()} />
            </Match>
            <Match when={history()}>
              <NoMessages chat={props.chat} />
            </Match>
          </Switch>
        </div>
      </Show>
      <div class={styles.top}>
        <Show when={topDay()}>
          {(day) => (
            <span class={`${styles.chip} ${styles.floatingDay}`} data-shown={scrolling()} aria-hidden="true">
              {formatDay(day())}
            </span>
          )}
        </Show>
        <PagerStatus pager={older} />
      </div>
      <div class={styles.bottom}>
        <PagerStatus pager={newer} />
        <JumpButton chat={props.chat} timeline={timeline} />
      </div>
    </div>
  );
}
