import Copy from 'lucide-solid/icons/copy';
import Forward from 'lucide-solid/icons/forward';
import Trash from 'lucide-solid/icons/trash';
import X from 'lucide-solid/icons/x';
import { type JSX, Show } from 'solid-js';
import { mayDelete } from '../../chats/rights.ts';
import { t } from '../../locales/index.ts';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { copyMessages, deleteMessages, forwardMessages } from '../message/actions.tsx';
import { useScope } from '../state/scope.ts';
import styles from './SelectionBar.module.css';

export default function SelectionBar(): JSX.Element {
  const { chat, selection, timeline } = useScope();
  const { messages } = selection;

  function finish(): void {
    selection.clear();
    timeline.viewport.focus();
  }

  return (
    <div class={styles.place}>
      <div class={styles.bar} role="group" aria-label={t('selection')}>
        <IconButton label={t('selection.cancel')} onClick={finish}>
          <X />
        </IconButton>
        <p>{t('selection.count', { count: messages().length })}</p>
        <IconButton
          label={t('message.copy')}
          onClick={() => void copyMessages(chat(), messages()).then(finish)}
        >
          <Copy />
        </IconButton>
        <IconButton label={t('message.forward')} onClick={() => forwardMessages(messages(), finish)}>
          <Forward class="mirrored" />
        </IconButton>
        <Show when={messages().every((message) => mayDelete(chat(), message))}>
          <IconButton
            label={t('delete')}
            class={styles.danger}
            onClick={() => void deleteMessages(messages(), finish)}
          >
            <Trash />
          </IconButton>
        </Show>
      </div>
    </div>
  );
}
