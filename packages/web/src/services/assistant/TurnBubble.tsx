import { formattedOf } from '@payam/client';
import { Show, type JSX } from 'solid-js';
import { Text } from '../../messages/Text.tsx';
import { formatRecent } from '../../locales/format.ts';
import { t } from '../../locales/services/user.ts';
import { textDirection } from '../../locales/core/direction.ts';
import { Tag } from '../../ui/layout/List.tsx';
import { refusalText } from '../../ui/forms/refusal.ts';
import styles from './assistant.module.css';
import { Markdown } from './Markdown.tsx';
import type { Turn } from './thread.ts';

export function TurnBubble(props: { turn: Turn; assistant: string }): JSX.Element {
  const own = (): boolean => props.turn.role === 'user';
  return (
    <li class={styles.turn} data-own={own() ? '' : undefined} aria-busy={props.turn.status === 'writing'}>
      <span class="visually-hidden">{own() ? t('you') : props.assistant}: </span>
      <Show when={props.turn.content} fallback={<p class={styles.waiting}>{t('answer.waiting')}</p>}>
        <Show when={own()} fallback={<Markdown source={props.turn.content} />}>
          <div class={styles.text} dir={textDirection(props.turn.content)}>
            <Text formatted={formattedOf(props.turn)} tabindex={0} />
          </div>
        </Show>
      </Show>
      <Show when={props.turn.status !== 'writing'}>
        <p class={styles.meta}>
          <Show when={props.turn.status === 'stopped'}>
            <Tag tone="warning">{t(`answer.${props.turn.finish_reason ?? 'stopped'}`)}</Tag>
          </Show>
          <Show when={props.turn.status === 'failed'}>
            <Tag tone="danger">{t('answer.failed')}</Tag>
            <Show when={props.turn.error}>
              <span>{refusalText(props.turn.error)}</span>
            </Show>
          </Show>
          <time dateTime={props.turn.created_at.toISOString()}>{formatRecent(props.turn.created_at)}</time>
        </p>
      </Show>
    </li>
  );
}
