import { useNavigate } from '@solidjs/router';
import VenetianMask from 'lucide-solid/icons/venetian-mask';
import { createSignal, For, onMount, Show, untrack, type JSX } from 'solid-js';
import frame from '../shell/Frame.module.css';
import { Button } from '../ui/buttons/Button.tsx';
import { confirm } from '../ui/overlays/confirm.tsx';
import { PaneHeader } from '../ui/layout/Pane.tsx';
import styles from './Chat.module.css';
import { ChatLine } from './ChatLine.tsx';
import type { StoredChat } from './stored-chat.ts';
import { Invitation } from './Invitation.tsx';
import { t } from '../locales/anonymous/chat.ts';
import { createLiveChat } from './live-chat.ts';
import { Writer } from './Writer.tsx';

export function Chat(props: { stored: StoredChat }): JSX.Element {
  const { chat, offline, send, close } = createLiveChat(untrack(() => props.stored));
  const [closing, setClosing] = createSignal(false);
  let scroller!: HTMLDivElement;

  async function askToClose(): Promise<void> {
    const question = { title: t('closing'), text: t('closing.text'), action: t('chat.close'), danger: true };
    if (closing() || !(await confirm(question))) return;
    setClosing(true);
    await close();
    setClosing(false);
  }

  function say(text: string, client_id?: string): void {
    send(text, client_id);
    scroller.scrollTop = 0;
  }

  return (
    <main class={frame.frame}>
      <PaneHeader>
        <span class={styles.mask}>
          <VenetianMask />
        </span>
        <div class={styles.title}>
          <h1>{t('anonymous.title')}</h1>
          <p role="status">
            {t(offline() && chat.status !== 'closed' ? 'connection.offline' : `chat.${chat.status}`)}
          </p>
        </div>
        <Show when={chat.status !== 'closed'}>
          <Button variant="ghost" class={styles.close} busy={closing()} onClick={() => void askToClose()}>
            {t('chat.close')}
          </Button>
        </Show>
      </PaneHeader>
      <div class={`${styles.chat} tiled`}>
        <div
          ref={scroller}
          class={styles.scroller}
          role="region"
          aria-label={t('chat.messages')}
          tabindex="0"
        >
          <div class={styles.column} data-status={chat.status}>
            <div class={styles.log} role="log">
              <For each={chat.lines}>
                {(line, index) => (
                  <ChatLine
                    line={line}
                    first={chat.lines[index() - 1]?.from !== line.from}
                    onRetry={() => {
                      // The button is about to go, and would take the focus with it.
                      scroller.focus();
                      say(line.text ?? '', line.id);
                    }}
                  />
                )}
              </For>
            </div>
            <Show when={chat.status === 'draft'}>
              <Invitation code={chat.tokens.chat_token} />
            </Show>
            <Show when={chat.status === 'closed'}>
              <Ending />
            </Show>
          </div>
        </div>
        <Show when={chat.status === 'ready'}>
          <Writer onSend={say} />
        </Show>
      </div>
    </main>
  );
}

function Ending(): JSX.Element {
  const navigate = useNavigate();
  let ending!: HTMLDivElement;
  // Not the button: someone still typing would press it with their next space, and miss the notice.
  onMount(() => ending.focus());
  return (
    <div ref={ending} class={styles.ending} tabindex="-1">
      <p>{t('chat.wiped')}</p>
      <Button onClick={() => navigate('/anonymous', { replace: true })}>{t('chat.again')}</Button>
    </div>
  );
}
