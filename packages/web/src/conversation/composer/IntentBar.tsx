import Pencil from 'lucide-solid/icons/pencil';
import Reply from 'lucide-solid/icons/reply';
import X from 'lucide-solid/icons/x';
import { type JSX, Show } from 'solid-js';
import { t } from '../../locales/index.ts';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { Quote } from '../../messages/Quote.tsx';
import { authorName, summaryOf } from '../../messages/summary.ts';
import { useScope } from '../state/scope.ts';
import styles from './Composer.module.css';
import type { Target } from '../state/intent.ts';

/** The message being replied to or edited. `id` is for the field to be described by it. */
export function IntentBar(props: { id: string; target: Target }): JSX.Element {
  const { chat, timeline, intent } = useScope();
  const editing = (): boolean => props.target.type === 'edit';
  const name = (): string => authorName(chat(), props.target.message.sender);
  return (
    <div class={styles.intent}>
      <Show when={editing()} fallback={<Reply class="mirrored" />}>
        <Pencil />
      </Show>
      <div id={props.id}>
        <Quote
          title={editing() ? t('composer.editing') : t('composer.replying', { name: name() })}
          text={summaryOf(timeline.current(props.target.message))}
          onClick={() => void timeline.jumpTo(props.target.message.seq)}
        />
      </div>
      <IconButton
        label={t(editing() ? 'composer.cancel_edit' : 'composer.cancel_reply')}
        onClick={intent.clear}
      >
        <X />
      </IconButton>
    </div>
  );
}
