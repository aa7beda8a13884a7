import type { Chat, Message } from '@payam/client';
import { createMemo, type JSX, onCleanup, Show } from 'solid-js';
import { noticeText } from '../../chats/preview.ts';
import { formatDay } from '../../locales/format.ts';
import { t } from '../../locales/index.ts';
import { Bubble } from '../message/Bubble.tsx';
import { openMessageMenu } from '../message/menu.tsx';
import { createMenuPress } from '../../ui/events/press.ts';
import { summaryOf } from '../../messages/summary.ts';
import { useScope } from '../state/scope.ts';
import { type Entry, sameDay, sameRun } from '../state/entries.ts';
import styles from './list.module.css';
import type { Timeline } from '../state/timeline.ts';

interface RowProps {
  key: string;
  chat: Chat;
  timeline: Timeline;
  focused: boolean;
}

/** A message with the separators above it, so that the list's rows and the chat's messages are one to one. */
export function Row(props: RowProps): JSX.Element {
  const scope = useScope();
  const { selection, intent } = scope;
  const near = (by: number): Entry | undefined =>
    props.timeline.entries()[props.timeline.indexOf(props.key) + by];
  const entry = createMemo(() => near(0));
  const before = createMemo(() => near(-1));
  const after = createMemo(() => near(1));
  const notice = createMemo(() => {
    const message = entry()?.message;
    return message?.system ? noticeText(message) : undefined;
  });
  const joined = (upper?: Entry, lower?: Entry): boolean =>
    sameRun(upper, lower) && lower?.key !== props.timeline.divider();

  let element: HTMLDivElement | undefined;
  const written = (): Message | undefined => (notice() === undefined && entry()?.message) || undefined;
  const selectable = createMemo(() => (selection.active() ? written() : undefined));
  const press = createMenuPress((at) =>
    selection.active() ? toggle() : openMessageMenu(scope, entry(), at),
  );

  function toggle(): void {
    const message = written();
    if (message) selection.toggle(message);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!element || event.target !== element) return;
    const asked = ['Enter', 'ContextMenu'].includes(event.key) || (event.shiftKey && event.key === 'F10');
    if (event.key === ' ' || (asked && selection.active())) toggle();
    else if (asked) openMessageMenu(scope, entry(), element.querySelector('[data-bubble]') ?? element);
    else return;
    event.preventDefault();
  }

  /** Beside the bubble only: inside it, a double click selects a word. */
  function onDblClick({ target }: { target: Element }): void {
    const message = written();
    if (message && !props.chat.read_only && !selection.active() && !target.closest('[data-bubble]'))
      intent.reply(message);
  }

  // When the focused message is deleted, the focus stays in the list.
  onCleanup(() => {
    if (element?.contains(document.activeElement)) {
      element.closest<HTMLElement>('[role=log]')?.focus({ preventScroll: true });
    }
  });

  return (
    <Show when={entry()}>
      {(shown) => (
        <>
          <Show when={!sameDay(before(), shown())}>
            <p class={styles.notice}>
              <span class={styles.chip}>{formatDay(shown().created_at)}</span>
            </p>
          </Show>
          <Show when={props.timeline.divider() === props.key}>
            <p class={styles.divider}>{t('chat.divider')}</p>
          </Show>
          <div
            ref={(row) => (element = row)}
            class={styles.row}
            role="article"
            tabindex={-1}
            data-key={props.key}
            data-flash={props.timeline.flash()?.key === props.key ? '' : undefined}
            data-selectable={selectable() ? '' : undefined}
            onKeyDown={onKeyDown}
            onClick={() => selection.active() && toggle()}
            onDblClick={onDblClick}
            {...press}
          >
            <Show when={selectable()}>
              {(message) => (
                <input
                  type="checkbox"
                  class={styles.check}
                  tabindex={-1}
                  aria-label={summaryOf(message())}
                  checked={selection.has(message())}
                />
              )}
            </Show>
            <Show
              when={notice() === undefined}
              fallback={
                <p class={styles.notice}>
                  <span class={styles.chip}>{notice()}</span>
                </p>
              }
            >
              <Bubble
                chat={props.chat}
                entry={shown()}
                first={!joined(before(), shown())}
                last={!joined(shown(), after())}
                focused={props.focused}
              />
            </Show>
          </div>
        </>
      )}
    </Show>
  );
}
