import { givenName } from '../session/server-info.ts';
import type { Message } from '@payam/client';
import { createEffect, createMemo, onCleanup, type JSX, type ParentProps } from 'solid-js';
import { NowPlaying } from '../attachments/sound/NowPlaying.tsx';
import { messageText } from '../chats/preview.ts';
import { formatNumber } from '../locales/format.ts';
import { t } from '../locales/index.ts';
import { checkForUpdate } from '../pwa/updates.ts';
import { chatTitle, displayName, useSession } from '../session/index.ts';
import { ConnectionBanner } from '../shell/ConnectionBanner.tsx';
import { announce } from '../ui/feedback/announce.tsx';
import { Deferred } from '../ui/loading/Deferred.tsx';
import styles from '../shell/Frame.module.css';

/** What surrounds every signed-in screen. */
export function Frame(props: ParentProps): JSX.Element {
  const { connection } = useSession();
  showUnreadInTitle();
  announceMessages();
  // A release restarts the server, so a new connection is the moment to look for one.
  createEffect(() => connection() === 'online' && checkForUpdate());
  return (
    <div class={styles.frame}>
      <ConnectionBanner />
      <NowPlaying />
      <Deferred>{props.children}</Deferred>
    </div>
  );
}

function showUnreadInTitle(): void {
  const { chats } = useSession();
  const unread = createMemo(() =>
    [...chats().values()].reduce((sum, { chat }) => sum + (chat.muted ? 0 : chat.unread_count), 0),
  );
  const show = (count: number): void => {
    const name = givenName() ?? t('payam');
    document.title = count ? `(${formatNumber(count)}) ${name}` : name;
    if ('setAppBadge' in navigator) navigator.setAppBadge(count).catch(() => undefined);
  };
  createEffect(() => show(unread()));
  onCleanup(() => show(0));
}

function announceMessages(): void {
  const session = useSession();
  const { user, view, connection } = session;
  const say = (message: Message): void => {
    const chat = view(message.chat_id)?.chat;
    if (chat?.muted) return;
    const said = { name: displayName(user(message.sender)), text: messageText(message) };
    if (chat?.title) announce(t('announce.group', { ...said, title: chatTitle(chat) }));
    else announce(t('announce.direct', said));
  };
  const ended = createMemo(() => connection() === 'signed_out');
  createEffect(() => ended() || onCleanup(session.live.onMessage(say)));
}
