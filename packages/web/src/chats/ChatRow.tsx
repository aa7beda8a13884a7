import type { Chat } from '@payam/client';
import Check from 'lucide-solid/icons/check';
import CheckCheck from 'lucide-solid/icons/check-check';
import CircleX from 'lucide-solid/icons/circle-x';
import Clock from 'lucide-solid/icons/clock';
import { createMemo, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { formatNumber, formatRecent } from '../locales/format.ts';
import { t } from '../locales/index.ts';
import { ChatAvatar, chatTitle, peerOf, useSession } from '../session/index.ts';
import { isolateMentions, textDirection } from '../ui/direction.ts';
import { openMenu } from '../ui/Menu.tsx';
import { Name } from '../ui/Name.tsx';
import { useChatExit } from './actions.ts';
import styles from './ChatList.module.css';
import { deliveryOf, previewOf } from './preview.ts';

/** The server stops counting at 1000. */
const MOST_COUNTED = 999;
const marks = { pending: Clock, failed: CircleX, sent: Check, read: CheckCheck };

export function ChatRow(props: { chat: Chat; current?: boolean; onClick?: () => void }): JSX.Element {
  const { live } = useSession();
  const exit = useChatExit();
  const preview = createMemo(() => previewOf(props.chat, !!props.current));
  const unread = (): number => props.chat.unread_count;

  const showMenu = (event: MouseEvent): void => {
    event.preventDefault();
    const chat = props.chat;
    openMenu({
      label: chatTitle(chat),
      at: { x: event.clientX, y: event.clientY },
      items: [
        unread() > 0 && {
          label: t('chat.mark_read'),
          icon: CheckCheck,
          onSelect: () => live.markRead(chat.id, chat.seq),
        },
        ...exit(chat),
      ],
    });
  };

  return (
    <a
      href={`/chats/${props.chat.id}`}
      class={styles.row}
      data-row
      aria-current={props.current ? 'page' : undefined}
      onClick={() => props.onClick?.()}
      onContextMenu={showMenu}
    >
      <ChatAvatar chat={props.chat} size={52} presence />
      <span class={styles.line}>
        <Name class={`${styles.title} truncated`}>{chatTitle(props.chat)}</Name>
        <Show when={peerOf(props.chat)?.online}>
          <span class="visually-hidden">{t('online')}</span>
        </Show>
        <Show when={deliveryOf(props.chat)}>
          {(delivery) => (
            <span
              class={styles.mark}
              data-delivery={delivery()}
              role="img"
              aria-label={t(`delivery.${delivery()}`)}
            >
              <Dynamic component={marks[delivery()]} />
            </span>
          )}
        </Show>
        <span class={styles.time}>{formatRecent(props.chat.active_at)}</span>
      </span>
      <span class={styles.line} data-kind={preview().kind}>
        <Show when={preview().author}>
          {(author) => (
            <span class={styles.author}>
              <Name class="truncated">{author()}</Name>:
            </span>
          )}
        </Show>
        <span
          class={`${styles.preview} truncated`}
          dir={
            preview().kind === 'text' || preview().kind === 'draft'
              ? textDirection(preview().text)
              : undefined
          }
        >
          {isolateMentions(preview().text)}
        </span>
        <Show when={unread()}>
          <span class={styles.badge} role="img" aria-label={t('chat.unread', { count: unread() })}>
            {unread() > MOST_COUNTED ? `${formatNumber(MOST_COUNTED)}+` : formatNumber(unread())}
          </span>
        </Show>
      </span>
    </a>
  );
}
