import type { Chat, Outgoing } from '@payam/client';
import Check from 'lucide-solid/icons/check';
import CheckCheck from 'lucide-solid/icons/check-check';
import CircleAlert from 'lucide-solid/icons/circle-exclamation-point';
import Clock from 'lucide-solid/icons/clock';
import Pin from 'lucide-solid/icons/pin';
import { createMemo, type JSX, Show } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { formatDay, formatTime } from '../../locales/format.ts';
import { direction, errorText, t } from '../../locales/index.ts';
import { useSession } from '../../session/index.ts';
import type { Entry } from '../state/entries.ts';
import styles from './Bubble.module.css';

const icons = { pending: Clock, sent: Check, read: CheckCheck, failed: CircleAlert };

function deliveryOf({ message, outgoing }: Entry, chat: Chat): keyof typeof icons {
  if (!message) return outgoing?.failure ? 'failed' : 'pending';
  return chat.type === 'saved' || message.seq <= chat.others_read_seq ? 'read' : 'sent';
}

/** The time, and on one's own messages how far they have got. */
export function Stamp(props: { chat: Chat; entry: Entry; own: boolean }): JSX.Element {
  const delivery = createMemo(() => deliveryOf(props.entry, props.chat));
  return (
    <span class={styles.stamp}>
      <span dir={direction()}>
        <Show when={props.entry.message?.pinned_at}>
          <span class={styles.pinned} role="img" aria-label={t('pin.one')}>
            <Pin />
          </span>
        </Show>
        <Show when={props.entry.message?.edited_at}>
          {(when) => <span title={`${formatDay(when())} ${formatTime(when())}`}>{t('message.edited')} </span>}
        </Show>
        <time
          dateTime={props.entry.created_at.toISOString()}
          onPointerEnter={(event) => (event.currentTarget.title = formatDay(props.entry.created_at))}
        >
          {formatTime(props.entry.created_at)}
        </time>
        <Show when={props.own}>
          <span
            class={styles.tick}
            role="img"
            aria-label={t(`delivery.${delivery()}`)}
            data-state={delivery()}
          >
            <Dynamic component={icons[delivery()]} />
          </span>
        </Show>
      </span>
    </span>
  );
}

export function Refusal(props: { outgoing: Outgoing }): JSX.Element {
  const { live } = useSession();
  return (
    <div class={styles.refusal}>
      <p role="alert">{errorText(props.outgoing.failure)}</p>
      <button type="button" onClick={() => live.retry(props.outgoing.client_id)}>
        {t('retry')}
      </button>
      <button type="button" onClick={() => live.discard(props.outgoing.client_id)}>
        {t('message.discard')}
      </button>
    </div>
  );
}
