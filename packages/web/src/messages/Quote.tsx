import { createMemo, type JSX } from 'solid-js';
import { isolateMentions, textDirection } from '../locales/core/direction.ts';
import { Name } from '../ui/media/Name.tsx';
import styles from './Quote.module.css';

interface QuoteProps {
  /** Said before the title, to screen readers only. */
  hint?: string;
  title: string;
  text: string;
  /** Set on its own tint, as in a bubble. */
  filled?: boolean;
  tabindex?: number;
  disabled?: boolean;
  onClick: () => void;
}

/** Two lines that stand for another message, and lead to it. Its height never depends on what it holds. */
export function Quote(props: QuoteProps): JSX.Element {
  const direction = createMemo(() => textDirection(props.text));
  return (
    <button
      type="button"
      class={styles.quote}
      data-filled={props.filled ? '' : undefined}
      tabindex={props.tabindex}
      disabled={props.disabled}
      onClick={() => props.onClick()}
    >
      <span class="visually-hidden">{props.hint}</span>
      <Name class={`${styles.title} truncated`}>{props.title}</Name>
      <span class="truncated" dir={direction()}>
        {direction() === 'rtl' ? isolateMentions(props.text) : props.text}
      </span>
    </button>
  );
}
