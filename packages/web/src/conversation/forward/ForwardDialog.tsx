import { type Message, newClientId } from '@payam/client';
import Bookmark from 'lucide-solid/icons/bookmark';
import { createMemo, createSignal, For, type JSX, Show } from 'solid-js';
import { latestFirst } from '../../session/chat-order.ts';
import { errorText } from '../../locales/index.ts';
import { createContacts, matcher } from '../../people/search.ts';
import { ChatAvatar, chatTitle, displayName, peerOf, UserAvatar, useSession } from '../../session/index.ts';
import { Avatar } from '../../ui/media/Avatar.tsx';
import { Dialog } from '../../ui/overlays/Dialog.tsx';
import { Name } from '../../ui/media/Name.tsx';
import { Notice } from '../../ui/feedback/Notice.tsx';
import { Row, walkRows } from '../../ui/layout/Row.tsx';
import { SearchBox } from '../../ui/forms/SearchBox.tsx';
import { Spinner } from '../../ui/feedback/Spinner.tsx';
import { toast } from '../../ui/feedback/toast.tsx';
import styles from './ForwardDialog.module.css';
import { t } from '../../locales/messages/forward.ts';

type Destination = { to_chat_id: number } | { to_user_id: number };

/** Of chats, and of contacts. The rest are reached by typing. */
const MOST_SHOWN = 50;
const AVATAR_PX = 40;

interface ForwardDialogProps {
  messages: readonly Message[];
  onClose: () => void;
  onDone?: (() => void) | undefined;
}

export default function ForwardDialog(props: ForwardDialogProps): JSX.Element {
  const { payam, live, me } = useSession();
  // Taken once, so that a new message does not move another chat under the pointer.
  const chats = latestFirst(live.state.chats).filter((chat) => !chat.read_only && chat.type !== 'saved');
  const peers = new Set(chats.flatMap((chat) => (chat.type === 'direct' ? chat.people : [])));
  // One id for every attempt, so that trying again after a lost reply cannot forward twice.
  const attempt = newClientId();
  const contacts = createContacts();
  const [typed, setTyped] = createSignal('');
  const [sending, setSending] = createSignal<Destination>();
  const [failure, setFailure] = createSignal<unknown>();

  const found = createMemo(() => {
    const matches = matcher(typed());
    const withoutChat = (contacts.data() ?? []).filter((user) => !peers.has(user.id));
    return {
      saved: matches(undefined, t('saved_messages')),
      chats: chats.filter((chat) => matches(peerOf(chat), chatTitle(chat))).slice(0, MOST_SHOWN),
      contacts: withoutChat.filter((user) => matches(user)).slice(0, MOST_SHOWN),
    };
  });

  async function forward(to: Destination, name: string): Promise<void> {
    if (sending()) return;
    setSending(to);
    try {
      for (const { chat_id, id } of props.messages) {
        await payam.api.messages.forward.mutate({
          chat_id,
          message_id: id,
          client_id: `${attempt}-${id}`,
          ...to,
        });
      }
      toast(t('forward.done', { name }));
      props.onClose();
      props.onDone?.();
    } catch (error) {
      setFailure(error);
      setSending(undefined);
    }
  }

  const target = (to: Destination, name: string, avatar: JSX.Element): JSX.Element => (
    <Row
      start={avatar}
      title={<Name class="truncated">{name}</Name>}
      end={sending() === to && <Spinner inline />}
      onClick={() => void forward(to, name)}
    />
  );

  return (
    <Dialog title={t('forward.title')} onClose={() => props.onClose()}>
      <div class={styles.picker} onKeyDown={walkRows}>
        <SearchBox label={t('search')} value={typed()} onChange={setTyped} />
        <Show when={failure() ?? contacts.error()}>{(error) => <Notice>{errorText(error())}</Notice>}</Show>
        <div class={styles.targets}>
          <Show when={found().saved}>
            {target(
              { to_user_id: me().id },
              t('saved_messages'),
              <Avatar id={0} name="" size={AVATAR_PX} icon={<Bookmark />} />,
            )}
          </Show>
          <For each={found().chats}>
            {(chat) =>
              target({ to_chat_id: chat.id }, chatTitle(chat), <ChatAvatar chat={chat} size={AVATAR_PX} />)
            }
          </For>
          <For each={found().contacts}>
            {(user) =>
              target({ to_user_id: user.id }, displayName(user), <UserAvatar user={user} size={AVATAR_PX} />)
            }
          </For>
          <Show when={!found().saved && found().chats.length + found().contacts.length === 0}>
            <p class={styles.none} role="status">
              {t('forward.none')}
            </p>
          </Show>
        </div>
      </div>
    </Dialog>
  );
}
