import Sparkles from 'lucide-solid/icons/sparkles';
import { For, Show, untrack, type JSX } from 'solid-js';
import { reloadOnReturn } from '../../session/reload.ts';
import { t } from '../../locales/services/user.ts';
import { Button } from '../../ui/buttons/Button.tsx';
import { isolate } from '../../locales/core/direction.ts';
import { EmptyState } from '../../ui/feedback/EmptyState.tsx';
import { Pending } from '../../ui/loading/Pending.tsx';
import { Inactive } from '../parts/states.tsx';
import type { Service, Subscription } from '../parts/types.ts';
import styles from './assistant.module.css';
import { Composer } from './Composer.tsx';
import { createThread } from './thread.ts';
import { TurnBubble } from './TurnBubble.tsx';

interface ConversationProps {
  space_id: number;
  assistant: Service;
  subscription: Subscription | null;
}

export function Conversation(props: ConversationProps): JSX.Element {
  const space_id = untrack(() => props.space_id);
  const thread = createThread(
    space_id,
    untrack(() => props.assistant.id),
  );
  reloadOnReturn(thread.history);
  let scroller: HTMLElement | undefined;

  async function loadOlder(): Promise<void> {
    await thread.loadOlder();
    if (!thread.hasOlder()) scroller?.focus({ preventScroll: true });
  }

  return (
    <div class={`${styles.conversation} tiled`}>
      <section
        ref={(element) => (scroller = element)}
        class={styles.scroller}
        aria-label={t('conversation')}
        tabindex={0}
      >
        <Show when={thread.history.data()} fallback={<Pending query={thread.history} />}>
          <Show
            when={thread.turns.length}
            fallback={
              <EmptyState
                icon={<Sparkles />}
                title={isolate(props.assistant.name)}
                text={isolate(props.assistant.abstract)}
              />
            }
          >
            <div class={styles.turns}>
              <Show when={thread.hasOlder()}>
                <Button variant="secondary" onClick={() => void loadOlder()}>
                  {t('older')}
                </Button>
              </Show>
              <ul aria-label={t('conversation')}>
                <For each={thread.turns}>
                  {(turn) => <TurnBubble turn={turn} assistant={props.assistant.name} />}
                </For>
              </ul>
            </div>
          </Show>
        </Show>
      </section>
      <div class={styles.foot}>
        <Show when={props.subscription?.active} fallback={<Inactive subscription={props.subscription} />}>
          <Composer
            thread={thread}
            space_id={space_id}
            assistant={props.assistant.name}
            onAsk={() => scroller?.scrollTo({ top: 0 })}
          />
        </Show>
      </div>
    </div>
  );
}
