import { useLocation, useNavigate } from '@solidjs/router';
import ArchiveIcon from 'lucide-solid/icons/archive';
import ArrowLeft from 'lucide-solid/icons/arrow-left';
import { createEffect, createMemo, createSignal, onMount, type JSX } from 'solid-js';
import { formatList } from '../locales/format.ts';
import { t } from '../locales/index.ts';
import { chatTitle, useSession } from '../session/index.ts';
import { Avatar } from '../ui/media/Avatar.tsx';
import { isolate } from '../locales/core/direction.ts';
import { IconButton } from '../ui/buttons/IconButton.tsx';
import { PaneHeader } from '../ui/layout/Pane.tsx';
import { useShortcuts } from '../ui/events/shortcuts.ts';
import { Badge } from './Badge.tsx';
import styles from './ChatList.module.css';
import { listed } from '../session/chat-order.ts';

const MOST_NAMED = 6;

/**
 * Whether the list shows the archive. It is a step in the browser's history, so that Back closes it, but
 * no part of the URL, so that it stays while its chats are opened.
 */
export function useArchive(chatOpen: () => boolean): [() => boolean, (shown: boolean) => void] {
  const location = useLocation<{ archive: boolean }>();
  const navigate = useNavigate();
  const [shown, setShown] = createSignal(false);
  createEffect(() => chatOpen() || setShown(!!location.state?.archive));

  const show = (archive: boolean): void => {
    if (chatOpen()) setShown(archive);
    else if (archive) navigate('/', { state: { archive } });
    else history.back();
  };
  useShortcuts(({ key }) => {
    if (key === 'Escape' && shown() && !chatOpen()) show(false);
  });
  return [shown, show];
}

export function ArchiveHeader(props: { onClose: () => void }): JSX.Element {
  let back: HTMLButtonElement | undefined;
  onMount(() => back?.focus());
  return (
    <PaneHeader>
      <IconButton ref={(button) => (back = button)} label={t('back')} onClick={() => props.onClose()}>
        <ArrowLeft class="mirrored" />
      </IconButton>
      <h2>{t('archive')}</h2>
    </PaneHeader>
  );
}

/** The row that stands for all the archived chats. */
export function ArchiveRow(props: { onClick: () => void }): JSX.Element {
  const { chats } = useSession();
  const archived = createMemo(() => listed(chats(), true));
  const names = (): string[] =>
    archived()
      .slice(0, MOST_NAMED)
      .map((chat) => isolate(chatTitle(chat)));
  return (
    <button type="button" class={styles.row} data-row onClick={() => props.onClick()}>
      <Avatar id={1} name="" size={52} icon={<ArchiveIcon />} />
      <span class={styles.title}>{t('archive')}</span>
      <span class={styles.line}>
        <span class={`${styles.preview} truncated`}>{formatList(names())}</span>
        <Badge count={archived().reduce((sum, chat) => sum + chat.unread_count, 0)} muted />
      </span>
    </button>
  );
}
