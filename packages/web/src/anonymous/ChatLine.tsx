import Clock from 'lucide-solid/icons/clock';
import { Show, type JSX } from 'solid-js';
import { formatClock } from '../locales/measures.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { textDirection } from '../locales/core/direction.ts';
import { refusalText } from '../ui/forms/refusal.ts';
import styles from './ChatLine.module.css';
import type { ChatEntry } from './stored-chat.ts';
import { t } from '../locales/anonymous/chat.ts';

/** Only the `first` of a run from one person names them. */
export function ChatLine(props: { line: ChatEntry; first: boolean; onRetry: () => void }): JSX.Element {
  const time = (): JSX.Element => (
    <time datetime={new Date(props.line.at).toISOString()}>{formatClock(new Date(props.line.at))}</time>
  );
  return (
    <Show
      when={props.line.from !== 'system'}
      fallback={
        <p class={styles.system} data-failure={props.line.failure ? '' : undefined}>
          <span>
            {props.line.notice ? t(`notice.${props.line.notice}`) : refusalText(props.line.failure)}
          </span>{' '}
          {time()}
        </p>
      }
    >
      <div class={styles.line} data-from={props.line.from}>
        <Show when={props.first}>
          <p class={styles.name}>{t(props.line.from === 'you' ? 'you' : 'talker')}</p>
        </Show>
        <div class={styles.bubble}>
          <p dir={textDirection(props.line.text ?? '')}>{props.line.text}</p>
          <span class={styles.meta}>
            {time()}
            <Show when={props.line.delivery === 'sending'}>
              <Clock size={12} role="img" aria-label={t('line.sending')} />
            </Show>
          </span>
        </div>
        <Show when={props.line.delivery === 'failed'}>
          <p class={styles.failed}>
            {t('line.failed')}
            <Button variant="ghost" onClick={() => props.onRetry()}>
              {t('line.again')}
            </Button>
          </p>
        </Show>
      </div>
    </Show>
  );
}
