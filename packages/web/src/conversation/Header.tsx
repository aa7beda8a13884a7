import type { Chat } from '@payam/client';
import ArrowLeft from 'lucide-solid/icons/arrow-left';
import Info from 'lucide-solid/icons/info';
import { type JSX, Show } from 'solid-js';
import { formatLastSeen } from '../locales/format.ts';
import { t } from '../locales/index.ts';
import { ChatAvatar, chatTitle, peerOf, typingText } from '../session/index.ts';
import { useBack } from '../ui/back.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Name } from '../ui/Name.tsx';
import styles from './Conversation.module.css';

export function Header(props: { chat: Chat; onInfo(): void }): JSX.Element {
  const back = useBack();
  const active = (): boolean => Boolean(typingText(props.chat) ?? peerOf(props.chat)?.online);
  return (
    <header class={styles.header}>
      <IconButton label={t('back')} class="phone-only" onClick={() => back('/')}>
        <ArrowLeft class="mirrored" />
      </IconButton>
      <h2 class={styles.heading}>
        <button type="button" class={styles.identity} onClick={() => props.onInfo()}>
          <ChatAvatar chat={props.chat} size={42} />
          <span class={styles.lines}>
            <Name class={styles.title}>{chatTitle(props.chat)}</Name>
            <Show when={statusText(props.chat)}>
              {(status) => (
                <span class={styles.status} data-active={active() ? '' : undefined}>
                  {status()}
                </span>
              )}
            </Show>
          </span>
        </button>
      </h2>
      <IconButton label={t('chat.info')} onClick={() => props.onInfo()}>
        <Info />
      </IconButton>
    </header>
  );
}

function statusText(chat: Chat): string | undefined {
  if (chat.type === 'saved') return undefined;
  if (chat.type !== 'direct') return typingText(chat) ?? t('members', { count: chat.member_count });
  const peer = peerOf(chat);
  return peer && !peer.deleted ? (typingText(chat) ?? formatLastSeen(peer)) : undefined;
}
