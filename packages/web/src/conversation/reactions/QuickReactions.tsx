import { DropdownMenu } from '@kobalte/core/dropdown-menu';
import type { Message } from '@payam/client';
import SmilePlus from 'lucide-solid/icons/face-slightly-smiling-plus';
import { For, type JSX, lazy, untrack } from 'solid-js';
import { direction, t } from '../../locales/index.ts';
import { openOverlay } from '../../ui/overlays/overlays.tsx';
import styles from './QuickReactions.module.css';
import type { Reactions } from '../state/reactions.ts';

const ReactionDialog = lazy(() => import('./ReactionDialog.tsx'));

const QUICK = ['👍', '❤️', '😂', '🔥', '🙏', '😢'];

interface QuickReactionsProps {
  reactions: Reactions;
  message: Message;
  /** Closes the menu, and then acts. */
  choose: (act: () => void) => void;
}

export function QuickReactions(props: QuickReactionsProps): JSX.Element {
  const { reactions, message, choose } = untrack(() => ({ ...props }));
  const toggle = (emoji: string): void => reactions.toggle(message, emoji);
  const openPicker = (): void => openOverlay((close) => <ReactionDialog onPick={toggle} onClose={close} />);
  return (
    <div class={styles.row} role="group" aria-label={t('reactions')} on:keydown={walkAcross}>
      <For each={QUICK}>
        {(emoji) => (
          <DropdownMenu.CheckboxItem
            class={styles.emoji}
            checked={reactions.isMine(message, emoji)}
            onChange={() => choose(() => toggle(emoji))}
          >
            {emoji}
          </DropdownMenu.CheckboxItem>
        )}
      </For>
      <DropdownMenu.Item
        class={styles.emoji}
        aria-label={t('reactions.more')}
        closeOnSelect={false}
        onSelect={() => choose(openPicker)}
      >
        <SmilePlus />
      </DropdownMenu.Item>
    </div>
  );
}

function walkAcross(event: KeyboardEvent): void {
  if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
  event.stopPropagation();
  const item = event.target as HTMLElement;
  const onward = (event.key === 'ArrowRight') === (direction() === 'ltr');
  const next = onward ? item.nextElementSibling : item.previousElementSibling;
  if (next instanceof HTMLElement) next.focus();
}
