import { useNavigate } from '@solidjs/router';
import { createMemo, createSelector, Show, type JSX } from 'solid-js';
import { Virtualizer, type VirtualizerHandle } from 'virtua/solid';
import { useSession } from '../session/index.ts';
import { listen } from '../ui/listen.ts';
import styles from './ChatList.module.css';
import { ChatRow } from './ChatRow.tsx';
import { latestFirst } from './order.ts';

const ROW_HEIGHT = 72;

export function ChatList(props: { current: number | undefined }): JSX.Element {
  const { chats, view } = useSession();
  const navigate = useNavigate();
  const isCurrent = createSelector(() => props.current);
  const ids = createMemo(() => latestFirst(chats()).map(({ id }) => id), [], {
    equals: (a, b) => a.length === b.length && a.every((id, index) => id === b[index]),
  });
  let list: VirtualizerHandle | undefined;

  listen(document, 'keydown', (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || !event.altKey || document.querySelector('[role$="dialog"], [role="menu"]')) return;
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
