import type { Message } from '@payam/client';
import PinOff from 'lucide-solid/icons/pin-off';
import { createMemo, createSignal, type JSX, Show } from 'solid-js';
import { t } from '../locales/index.ts';
import { IconButton } from '../ui/buttons/IconButton.tsx';
import styles from './Conversation.module.css';
import { togglePin } from './message/actions.tsx';
import { Quote } from '../messages/Quote.tsx';
import { mayPin } from '../chats/rights.ts';
import { summaryOf } from '../messages/summary.ts';
import { useScope } from './state/scope.ts';

/** Shows the latest pin. Each press goes to the one shown, and then shows the one before it. */
export function PinBar(): JSX.Element {
  const { chat, timeline } = useScope();
  const pinned = createMemo(() => timeline.history()?.pinned ?? []);
  const [visited, setVisited] = createSignal(Infinity);
  const shown = createMemo(() => {
    const before = visited();
    return pinned().findLast(({ seq }) => seq < before) ?? pinned().at(-1);
  });

  const title = (message: Message): string =>
    pinned().length > 1
      ? t('pin.nth', { place: pinned().indexOf(message) + 1, count: pinned().length })
      : t('pin.one');

  function visit({ seq }: Message): void {
    setVisited(seq);
    void timeline.jumpTo(seq);
  }

  return (
    <Show when={shown()}>
      {(message) => (
        <section class={styles.pins} aria-label={t('pins')}>
          <Quote title={title(message())} text={summaryOf(message())} onClick={() => visit(message())} />
          <Show when={mayPin(chat())}>
            <IconButton label={t('pin.remove')} onClick={() => togglePin(message())}>
              <PinOff />
            </IconButton>
          </Show>
        </section>
      )}
    </Show>
  );
}
