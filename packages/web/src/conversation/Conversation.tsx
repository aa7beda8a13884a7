import { createMemo, type JSX, Show } from 'solid-js';
import type { Chat } from '@payam/client';
import { t } from '../locales/index.ts';
import { useSession } from '../session/index.ts';
import { Composer } from './composer/Composer.tsx';
import styles from './Conversation.module.css';
import { Header } from './Header.tsx';
import { MessageList } from './list/MessageList.tsx';
import { createTimeline } from './list/timeline.ts';
import { MissingChat } from './states.tsx';

export function Conversation(props: { chat_id: number; onInfo(): void }): JSX.Element {
  const { view } = useSession();
  // Keeps the last value, for the requests that end after a removed chat is taken down.
  const chat = createMemo<Chat | undefined>((last) => view(props.chat_id)?.chat ?? last);
  return (
    <div class={`${styles.conversation} tiled`}>
      <Show when={view(props.chat_id)} fallback={<MissingChat chat_id={props.chat_id} />}>
        <Show when={chat()}>{(shown) => <OpenChat chat={shown()} onInfo={() => props.onInfo()} />}</Show>
      </Show>
    </div>
  );
}

function OpenChat(props: { chat: Chat; onInfo(): void }): JSX.Element {
  const timeline = createTimeline(() => props.chat);
  return (
    <>
      <Header chat={props.chat} onInfo={() => props.onInfo()} />
      <MessageList chat={props.chat} timeline={timeline} />
      <Show when={!props.chat.read_only} fallback={<p class={styles.readOnly}>{t('chat.read_only')}</p>}>
        <Composer chat_id={props.chat.id} onSent={timeline.afterSending} />
      </Show>
    </>
  );
}
