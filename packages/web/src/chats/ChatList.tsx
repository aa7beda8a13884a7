import { useNavigate } from '@solidjs/router';
import { createMemo, createSelector, Show, type JSX } from 'solid-js';
import { Virtualizer, type VirtualizerHandle } from 'virtua/solid';
import { useSession } from '../session/index.ts';
import { useShortcuts } from '../ui/shortcuts.ts';
import styles from './ChatList.module.css';
import { ChatRow } from './ChatRow.tsx';
import { latestFirst } from './order.ts';

const ROW_HEIGHT = 72;

export function ChatList(props: { current: number | undefined }): JSX.Element {
  const { chats, view } = useSession();
  const navigate = useNavigate();
  const isCurrent = createSelector(() => props.current);
  // The same array while the order holds, so that most changes leave the list alone.
  const ids = createMemo<number[]>((before) => {
    const now = latestFirst(chats()).map(({ id }) => id);
    return now.length === before.length && now.every((id, index) => id === before[index]) ? before : now;
  }, []);
  let list: VirtualizerHandle | undefined;

  useShortcuts((event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || !event.altKey) return;
    event.preventDefault();
    const index = ids().findIndex(isCurrent) + step;
    const id = ids()[index];
    if (id === undefined) return;
    list?.scrollToIndex(index, { align: 'nearest' });
    navigate(`/chats/${id}`);
  });

  return (
    <div class={styles.list}>
      <Virtualizer ref={(handle) => (list = handle)} as="ul" item="li" data={ids()} itemSize={ROW_HEIGHT}>
        {(id) => (
          <Show when={view(id)}>{(shown) => <ChatRow chat={shown().chat} current={isCurrent(id)} />}</Show>
        )}
      </Virtualizer>
    </div>
  );
}
