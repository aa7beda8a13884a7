import { createSignal, For, type JSX } from 'solid-js';
import { direction } from '../../locales/index.ts';
import type { Emoji } from './catalog.ts';
import styles from './EmojiPicker.module.css';

const COLUMNS = 8;

/** One tab stop, walked with the arrow keys. */
export function EmojiGrid(props: { emojis: readonly Emoji[]; onPick(emoji: string): void }): JSX.Element {
  const [current, setCurrent] = createSignal(0);

  function move(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const right = direction() === 'rtl' ? -1 : 1;
    const step = { ArrowRight: right, ArrowLeft: -right, ArrowDown: COLUMNS, ArrowUp: -COLUMNS }[event.key];
    if (!step) return;
    event.preventDefault();
    event.currentTarget.querySelectorAll('button')[current() + step]?.focus();
  }

  return (
    <div class={styles.grid} style={{ '--columns': COLUMNS }} onKeyDown={move}>
      <For each={props.emojis}>
        {({ emoji, name }, index) => (
          <button
            type="button"
            aria-label={name}
            title={name}
            tabindex={index() === current() ? 0 : -1}
            onFocus={() => setCurrent(index())}
            onClick={() => props.onPick(emoji)}
          >
            {emoji}
          </button>
        )}
      </For>
    </div>
  );
}
