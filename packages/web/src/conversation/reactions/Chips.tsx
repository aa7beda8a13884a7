import type { Message } from '@payam/client';
import { For, type JSX } from 'solid-js';
import { mayReact } from '../../chats/rights.ts';
import { formatList, formatNumber } from '../../locales/format.ts';
import { displayName, useSession } from '../../session/index.ts';
import { useScope } from '../state/scope.ts';
import styles from './Chips.module.css';

export function Chips(props: { message: Message; tabindex: number; children: JSX.Element }): JSX.Element {
  const { chat, reactions } = useScope();
  const { user } = useSession();
  return (
    <div class={styles.chips}>
      {/* By emoji, so that a chip keeps the focus when its count changes. */}
      <For each={props.message.reactions.map(({ emoji }) => emoji)}>
        {(emoji) => {
          const reaction = (): Message['reactions'][number] | undefined =>
            props.message.reactions.find((other) => other.emoji === emoji);
          const names = (): string[] =>
            (reaction()?.user_ids ?? []).flatMap((id) => user(id) ?? []).map(displayName);
          return (
            <button
              type="button"
              class={styles.chip}
              tabindex={props.tabindex}
              aria-pressed={reactions.isMine(props.message, emoji)}
              disabled={!mayReact(chat())}
              onPointerEnter={(event) => (event.currentTarget.title = formatList(names()))}
              onClick={() => reactions.toggle(props.message, emoji)}
            >
              <span>{emoji}</span> {formatNumber(reaction()?.count ?? 0)}
            </button>
          );
        }}
      </For>
      <span class={styles.end}>{props.children}</span>
    </div>
  );
}
