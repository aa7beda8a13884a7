import { useNavigate, useParams, useSearchParams } from '@solidjs/router';
import { createEffect, createMemo, lazy, Show, type JSX } from 'solid-js';
import { Conversation } from '../conversation/Conversation.tsx';
import { t } from '../locales/index.ts';
import { useSession } from '../session/index.ts';
import { Panes } from '../shell/Panes.tsx';
import { useBack } from '../ui/events/back.ts';
import { Deferred } from '../ui/loading/Deferred.tsx';
import { useShortcuts } from '../ui/events/shortcuts.ts';
import styles from './Chats.module.css';
import { Sidebar } from '../sidebar/Sidebar.tsx';

const ChatInfo = lazy(() => import('../info/ChatInfo.tsx'));

export function Chats(): JSX.Element {
  const params = useParams();
  const chat_id = createMemo(() => Number(params.chat_id) || undefined);
  return (
    <Panes label={t('chats')} list={<Sidebar current={chat_id()} />} open={!!chat_id()}>
      <Show when={chat_id()} keyed>
        {(id) => <OpenChat chat_id={id} />}
      </Show>
    </Panes>
  );
}

/** The info panel is in the URL, so that Back closes it. Escape closes the panel, and then the chat. */
function OpenChat(props: { chat_id: number }): JSX.Element {
  const { view } = useSession();
  const [search] = useSearchParams();
  const navigate = useNavigate();
  const back = useBack();
  const path = (): string => `/chats/${props.chat_id}`;
  const infoOpen = (): boolean => search.panel === 'info' && !!view(props.chat_id);

  let opener: Element | null = null;
  const toggleInfo = (): void => {
    if (infoOpen()) back(path());
    else {
      opener = document.activeElement;
      navigate(`${path()}?panel=info`);
    }
  };
  useShortcuts(({ key }) => {
    if (key === 'Escape') back(infoOpen() ? path() : '/');
  });
  createEffect((wasOpen) => {
    if (wasOpen && !infoOpen() && opener instanceof HTMLElement) opener.focus();
    return infoOpen();
  });

  return (
    <div class={styles.chat} data-info={infoOpen() ? '' : undefined}>
      <div class={styles.conversation}>
        <Conversation chat_id={props.chat_id} onInfo={toggleInfo} />
      </div>
      <Show when={infoOpen() && view(props.chat_id)}>
        {(shown) => (
          <div class={styles.info}>
            <Deferred>
              <ChatInfo chat={shown().chat} onClose={toggleInfo} />
            </Deferred>
          </div>
        )}
      </Show>
    </div>
  );
}
