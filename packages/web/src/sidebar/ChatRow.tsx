import type { Chat } from '@payam/client';
import BellOff from 'lucide-solid/icons/bell-off';
import Check from 'lucide-solid/icons/check';
import CheckCheck from 'lucide-solid/icons/check-check';
import CircleX from 'lucide-solid/icons/circle-x';
import Clock from 'lucide-solid/icons/clock';
import Megaphone from 'lucide-solid/icons/megaphone';
import Pin from 'lucide-solid/icons/pin';
import { createMemo, Show, type Component, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { formatRecent } from '../locales/format.ts';
import { t } from '../locales/index.ts';
import { ChatAvatar, chatTitle, peerOf, useSession } from '../session/index.ts';
import { isolateMentions, textDirection } from '../locales/core/direction.ts';
import { openMenu, type MenuOptions } from '../ui/overlays/Menu.tsx';
import { Name } from '../ui/media/Name.tsx';
import { createMenuPress } from '../ui/events/press.ts';
import { listActions, useChatExit } from '../chats/actions.ts';
import { Badge } from './Badge.tsx';
import styles from './ChatList.module.css';
import { deliveryOf, previewOf } from '../chats/preview.ts';

const marks = { pending: Clock, failed: CircleX, sent: Check, read: CheckCheck };

export function ChatRow(props: { chat: Chat; current?: boolean; onClick?: () => void }): JSX.Element {
  const { live } = useSession();
  const exit = useChatExit();
  const preview = createMemo(() => previewOf(props.chat, !!props.current));
  const unread = (): number => props.chat.unread_count;

  function showMenu(at: MenuOptions['at']): void {
    const chat = props.chat;
    openMenu({
      label: chatTitle(chat),
      at,
      items: [
        unread() > 0 && {
          label: t('chat.mark_read'),
          icon: CheckCheck,
          onSelect: () => live.markRead(chat.id, chat.seq),
        },
        ...listActions(chat),
        ...exit(chat),
      ],
    });
  }
  const press = createMenuPress<HTMLAnchorElement>(showMenu);

  return (
    <a
      href={`/chats/${props.chat.id}`}
      class={styles.row}
      data-row
      aria-current={props.current ? 'page' : undefined}
      onClick={() => props.onClick?.()}
      onKeyDown={(event) => {
        // macOS does not turn it into `contextmenu`.
        if (event.key !== 'F10' || !event.shiftKey) return;
        event.preventDefault();
        showMenu(event.currentTarget);
      }}
      {...press}
    >
      <ChatAvatar chat={props.chat} size={52} presence />
      <span class={styles.line}>
        <Flag when={props.chat.type === 'channel'} icon={Megaphone} label={t('channel')} />
        <Name class={`${styles.title} truncated`}>{chatTitle(props.chat)}</Name>
        <Flag when={props.chat.muted} icon={BellOff} label={t('chat.muted')} />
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
        <Author name={preview().author} />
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
        <Flag when={props.chat.pinned} icon={Pin} label={t('chat.pinned')} atEnd />
        <Badge count={unread()} muted={props.chat.muted} />
      </span>
    </a>
  );
}

export function Author(props: { name: string | undefined }): JSX.Element {
  return (
    <Show when={props.name}>
      {(name) => (
        <span class={styles.author}>
          <Name class="truncated">{name()}</Name>:
        </span>
      )}
    </Show>
  );
}

function Flag(props: { when: boolean; icon: Component; label: string; atEnd?: boolean }): JSX.Element {
  return (
    <Show when={props.when}>
      <span class={styles.flag} data-end={props.atEnd ? '' : undefined} role="img" aria-label={props.label}>
        <props.icon />
      </span>
    </Show>
  );
}
