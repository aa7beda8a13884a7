import { countCharacters, splitMessage } from '@payam/client';
import SendHorizontal from 'lucide-solid/icons/send-horizontal';
import { createMemo, createUniqueId, type JSX, onCleanup, onMount, Show, untrack } from 'solid-js';
import { formatNumber } from '../../locales/format.ts';
import { t } from '../../locales/index.ts';
import { useSession } from '../../session/index.ts';
import { Button } from '../../ui/Button.tsx';
import { confirm } from '../../ui/confirm.tsx';
import { textDirection } from '../../ui/direction.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { listen } from '../../ui/listen.ts';
import styles from './Composer.module.css';
import { EmojiButton } from './EmojiButton.tsx';
import { hasTouchKeyboard, isSendKey, isStrayTyping } from './keys.ts';

/** The counter shows from this share of the limit. */
const NEAR_LIMIT = 0.8;

export function Composer(props: { chat_id: number; onSent(): void }): JSX.Element {
  const { live, draft, setDraft, info } = useSession();
  const chat_id = untrack(() => props.chat_id);
  const counter = createUniqueId();
  let field!: HTMLTextAreaElement;
  let typing = false;

  const text = createMemo(() => draft(chat_id));
  const content = createMemo(() => text().trim());
  const limit = (): number => info()?.message_max_length ?? Infinity;
  const count = createMemo(() => countCharacters(content()));
  const tooLong = createMemo(() => count() > limit());
  const parts = createMemo(() => (tooLong() ? splitMessage(content(), limit()) : [content()]));

  function setTyping(now: boolean): void {
    if (now || typing) live.setTyping(chat_id, now);
    typing = now;
  }

  function edit(next: string): void {
    setDraft(chat_id, next);
    setTyping(next.trim() !== '');
  }

  function insert(emoji: string): void {
    field.setRangeText(emoji, field.selectionStart, field.selectionEnd, 'end');
    edit(field.value);
  }

  function send(): void {
    for (const part of parts()) void live.send(chat_id, part);
    edit('');
    field.focus();
    props.onSent();
  }

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    if (content() !== '' && (!tooLong() || (await confirmSplit(parts().length, limit())))) send();
  }

  onMount(() => hasTouchKeyboard() || field.focus());
  onCleanup(() => setTyping(false));
  listen(document, 'keydown', (event: KeyboardEvent) => isStrayTyping(event) && field.focus());

  return (
    <form class={styles.composer} onSubmit={(event) => void submit(event)}>
      <div class={styles.box}>
        <Show when={tooLong()}>
          <div class={styles.notice}>
            <p role="status">{t('composer.too_long')}</p>
            <Button variant="ghost" onClick={send}>
              {t('composer.split', { count: parts().length })}
            </Button>
          </div>
        </Show>
        <div class={styles.line}>
          <EmojiButton onPick={insert} onClose={() => field.focus()} />
          <div class={styles.field} data-text={text()} dir={textDirection(text())}>
            <textarea
              ref={field}
              rows={1}
              value={text()}
              aria-label={t('composer.placeholder')}
              aria-describedby={counter}
              placeholder={t('composer.placeholder')}
              onInput={(event) => edit(event.currentTarget.value)}
              onKeyDown={(event) => isSendKey(event) && void submit(event)}
            />
          </div>
          <span id={counter} class={styles.counter} data-over={tooLong()}>
            <Show when={count() >= limit() * NEAR_LIMIT}>
              <span aria-hidden="true">{formatNumber(limit() - count())}</span>
              <span class="visually-hidden">{t('composer.count', { count: count(), limit: limit() })}</span>
            </Show>
          </span>
        </div>
      </div>
      <IconButton
        type="submit"
        variant="primary"
        class={styles.send}
        label={t('composer.send')}
        aria-disabled={content() === ''}
        // Taking the focus would close a phone's keyboard.
        onMouseDown={(event) => event.preventDefault()}
      >
        <SendHorizontal class="mirrored" />
      </IconButton>
    </form>
  );
}

function confirmSplit(count: number, limit: number): Promise<boolean> {
  return confirm({
    title: t('composer.too_long'),
    text: t('composer.split.text', { limit }),
    action: t('composer.split', { count }),
  });
}
