import { createMemo, type JSX, lazy, Show, Suspense } from 'solid-js';
import { roleMaySendMedia, type Chat } from '@payam/client';
import { createUploads, DropZone } from '../attachments/uploads/uploads.tsx';
import { peerOf, useSession } from '../session/index.ts';
import { listen } from '../ui/events/listen.ts';
import { Composer } from './composer/Composer.tsx';
import { commandLetter } from '../ui/events/keys.ts';
import styles from './Conversation.module.css';
import { Header } from './Header.tsx';
import { MessageList } from './list/MessageList.tsx';
import { PinBar } from './PinBar.tsx';
import { ReadOnly } from './ReadOnly.tsx';
import { createScope, ScopeContext } from './state/scope.ts';
import { MissingChat } from './list/placeholders.tsx';

const JoinRequestBar = lazy(() => import('../moderation/groups/JoinRequestBar.tsx'));
const SelectionBar = lazy(() => import('./selection/SelectionBar.tsx'));
const StrangerBar = lazy(() => import('./StrangerBar.tsx'));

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
  const scope = createScope(() => props.chat);
  const { timeline, intent, selection, search } = scope;
  const uploads = createUploads(timeline.chat_id);
  const searching = createMemo(() => search.opened() !== undefined);

  /** Someone who is no contact began this chat, and the reader has not answered. */
  const stranger = createMemo(() => {
    const peer = peerOf(props.chat);
    if (!peer || peer.id !== props.chat.opened_by) return undefined;
    if (peer.contact_name !== null || peer.blocked || peer.deleted) return undefined;
    const messages = timeline.history()?.messages ?? [];
    return messages.length > 0 && messages.every(({ sender }) => sender === peer.id) ? peer : undefined;
  });

  // On the document, so as to come before the window's Escape, which closes the chat.
  function onKeyDown(event: KeyboardEvent): void {
    const inOverlay = (event.target as Element).closest('[role$=dialog], [role=menu]');
    if (inOverlay || event.defaultPrevented || event.isComposing) return;
    if (commandLetter(event) === 'f' && !searching()) search.open();
    else if (event.key !== 'Escape') return;
    else if (selection.active()) selection.clear();
    else if (searching()) search.close();
    else if (intent.target() && !props.chat.read_only) intent.clear();
    else return;
    event.preventDefault();
  }
  // eslint-disable-next-line solid/reactivity -- an event handler
  listen(document, 'keydown', onKeyDown);

  return (
    <ScopeContext.Provider value={scope}>
      <DropZone
        uploads={uploads}
        disabled={props.chat.read_only || !roleMaySendMedia(props.chat) || intent.target()?.type === 'edit'}
      >
        <Header
          chat={props.chat}
          searching={searching()}
          onSearch={(open) => (open ? search.open() : search.close())}
          onInfo={() => props.onInfo()}
        />
        <Suspense>
          <Show when={stranger()}>
            {(user) => <StrangerBar user={user()} latest={timeline.history()?.messages.at(-1)} />}
          </Show>
        </Suspense>
        <Show when={!searching()}>
          <PinBar />
        </Show>
        <Suspense>
          <Show when={props.chat.join_request_count > 0 && !searching()}>
            <JoinRequestBar chat={props.chat} />
          </Show>
        </Suspense>
        <MessageList chat={props.chat} timeline={timeline} />
        <div class={styles.foot}>
          {/* It keeps its room under the selection's bar, so that the messages stay where they are. */}
          <div class={styles.writer} inert={selection.active()}>
            <Show when={!props.chat.read_only} fallback={<ReadOnly chat={props.chat} />}>
              <Composer uploads={uploads} />
            </Show>
          </div>
          <Suspense>
            <Show when={selection.active()}>
              <SelectionBar />
            </Show>
          </Suspense>
        </div>
      </DropZone>
    </ScopeContext.Provider>
  );
}
