import { useNavigate } from '@solidjs/router';
import Archive from 'lucide-solid/icons/archive';
import { createEffect, createMemo, createSelector, on, Show, type JSX } from 'solid-js';
import { Virtualizer, type VirtualizerHandle } from 'virtua/solid';
import { t } from '../locales/index.ts';
import { useSession } from '../session/index.ts';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { listen } from '../ui/events/listen.ts';
import { useShortcuts } from '../ui/events/shortcuts.ts';
import { ArchiveRow } from './Archive.tsx';
import styles from './ChatList.module.css';
import { ChatRow } from './ChatRow.tsx';
import { listed } from '../session/chat-order.ts';

const ROW_HEIGHT = 72;
/** Stands among the chats' ids for the row that opens the archive. */
const ARCHIVE = 0;

interface ChatListProps {
  current: number | undefined;
  archived: boolean;
  onArchive: () => void;
}

export function ChatList(props: ChatListProps): JSX.Element {
  const { chats, view } = useSession();
  const navigate = useNavigate();
  const isCurrent = createSelector(() => props.current);
  // The same array while the order holds, so that most changes leave the list alone.
  const ids = createMemo<number[]>((before) => {
    const now = listed(chats(), props.archived).map(({ id }) => id);
    if (!props.archived && [...chats().values()].some(({ chat }) => chat.archived)) now.unshift(ARCHIVE);
    return now.length === before.length && now.every((id, index) => id === before[index]) ? before : now;
  }, []);
  let list: VirtualizerHandle | undefined;
  let scroller: HTMLDivElement | undefined;
  let focused: { row: HTMLElement; index: number } | undefined;
  const rows = (): HTMLElement[] => [...(scroller?.querySelectorAll<HTMLElement>('[data-row]') ?? [])];

  // A row that moves or leaves takes the focus with it, which would send the keyboard back to the top of the page.
  createEffect(
    on(ids, () => {
      if (!focused || document.activeElement !== document.body) return;
      const next = focused.row.isConnected ? focused.row : (rows()[focused.index] ?? rows().at(-1));
      next?.focus({ preventScroll: true });
    }),
  );
  listen(document, 'focusin', ({ target }) => {
    const index = rows().findIndex((row) => row === target);
    focused = index >= 0 && target instanceof HTMLElement ? { row: target, index } : undefined;
  });
  listen(document, 'pointerdown', () => (focused = undefined));

  useShortcuts((event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || !event.altKey) return;
    event.preventDefault();
    const index = Math.max(ids().findIndex(isCurrent), ids().indexOf(ARCHIVE)) + step;
    const id = ids()[index];
    if (id === undefined || id === ARCHIVE) return;
    list?.scrollToIndex(index, { align: 'nearest' });
    navigate(`/chats/${id}`);
  });

  return (
    <div ref={(element) => (scroller = element)} class={styles.list}>
      <Show when={!ids().length}>
        <EmptyState icon={<Archive />} title={t('archive.none')} />
      </Show>
      <Virtualizer ref={(handle) => (list = handle)} as="ul" item="li" data={ids()} itemSize={ROW_HEIGHT}>
        {(id) => (
          <Show when={view(id)} fallback={id === ARCHIVE && <ArchiveRow onClick={props.onArchive} />}>
            {(shown) => <ChatRow chat={shown().chat} current={isCurrent(id)} />}
          </Show>
        )}
      </Virtualizer>
    </div>
  );
}
