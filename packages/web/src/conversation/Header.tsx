import type { Chat } from '@payam/client';
import ArrowLeft from 'lucide-solid/icons/arrow-left';
import Info from 'lucide-solid/icons/info';
import Search from 'lucide-solid/icons/search';
import { createEffect, type JSX, lazy, on, Show, Suspense } from 'solid-js';
import { formatLastSeen } from '../locales/format.ts';
import { t } from '../locales/index.ts';
import { ChatAvatar, chatTitle, peerOf, typingText } from '../session/index.ts';
import { IconButton } from '../ui/buttons/IconButton.tsx';
import { useBack } from '../ui/events/back.ts';
import { Name } from '../ui/media/Name.tsx';
import styles from './Conversation.module.css';

const ChatSearch = lazy(() => import('./search/ChatSearch.tsx'));

interface HeaderProps {
  chat: Chat;
  searching: boolean;
  onSearch: (open: boolean) => void;
  onInfo: () => void;
}

export function Header(props: HeaderProps): JSX.Element {
  let header!: HTMLElement;
  const refocus = (searching: boolean): unknown =>
    !searching &&
    document.activeElement === document.body &&
    header.querySelector<HTMLElement>('[data-search]')?.focus();
  createEffect(on(() => props.searching, refocus, { defer: true }));
  return (
    <header ref={header} class={styles.header}>
      <Suspense>
        <Show when={props.searching} fallback={<Title {...props} />}>
          <ChatSearch onClose={() => props.onSearch(false)} />
        </Show>
      </Suspense>
    </header>
  );
}

function Title(props: HeaderProps): JSX.Element {
  const back = useBack();
  const active = (): boolean => Boolean(typingText(props.chat) ?? peerOf(props.chat)?.online);
  return (
    <>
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
      <IconButton
        label={t('chat.search')}
        data-search
        onPointerEnter={() => void ChatSearch.preload()}
        onClick={() => props.onSearch(true)}
      >
        <Search />
      </IconButton>
      <IconButton label={t('chat.info')} onClick={() => props.onInfo()}>
        <Info />
      </IconButton>
    </>
  );
}

function statusText(chat: Chat): string | undefined {
  if (chat.type === 'saved') return undefined;
  if (chat.type === 'channel') return t('channel.subscriber_count', { count: chat.member_count });
  if (chat.type !== 'direct') return typingText(chat) ?? t('members', { count: chat.member_count });
  const peer = peerOf(chat);
  return peer && !peer.deleted ? (typingText(chat) ?? formatLastSeen(peer)) : undefined;
}
