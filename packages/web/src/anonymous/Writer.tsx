import { countCharacters, MAX_ANONYMOUS_MESSAGE_LENGTH, splitMessage } from '@payam/client';
import SendHorizontal from 'lucide-solid/icons/send-horizontal';
import { createMemo, createSignal, createUniqueId, onMount, Show, type JSX } from 'solid-js';
import composer from '../conversation/composer/Composer.module.css';
import { hasTouchKeyboard, isSendKey, isStrayTyping } from '../ui/events/keys.ts';
import { formatNumber } from '../locales/core/intl.ts';
import { textDirection } from '../locales/core/direction.ts';
import { IconButton } from '../ui/buttons/IconButton.tsx';
import { listen } from '../ui/events/listen.ts';
import styles from './Chat.module.css';
import { t } from '../locales/anonymous/chat.ts';

export function Writer(props: { onSend: (text: string) => void }): JSX.Element {
  const [text, setText] = createSignal('');
  const count = createMemo(() => countCharacters(text().trim()));
  const counter = createUniqueId();
  let box!: HTMLTextAreaElement;

  function submit(event: Event): void {
    event.preventDefault();
    box.focus();
    // No part means that nothing in it is visible.
    if (
      count() > MAX_ANONYMOUS_MESSAGE_LENGTH ||
      splitMessage(text(), MAX_ANONYMOUS_MESSAGE_LENGTH).length === 0
    )
      return;
    props.onSend(text().trim());
    setText('');
  }

  onMount(() => hasTouchKeyboard() || box.focus());
  listen(document, 'keydown', (event: KeyboardEvent) => isStrayTyping(event) && box.focus());

  return (
    <form class={composer.composer} data-unsaved={text() ? '' : undefined} onSubmit={submit}>
      <div class={composer.box}>
        <Show when={count() > MAX_ANONYMOUS_MESSAGE_LENGTH}>
          <div class={composer.notice}>
            <p role="alert">{t('composer.too_long')}</p>
          </div>
        </Show>
        <div class={`${composer.line} ${styles.writing}`}>
          <div class={composer.field} data-text={text()} dir={textDirection(text())}>
            {/* A browser's spelling service may send the text elsewhere, and its form memory would keep it. */}
            <textarea
              ref={box}
              aria-label={t('composer.placeholder')}
              aria-describedby={counter}
              aria-invalid={count() > MAX_ANONYMOUS_MESSAGE_LENGTH}
              autocomplete="off"
              spellcheck={false}
              placeholder={t('composer.placeholder')}
              value={text()}
              onInput={({ currentTarget }) => setText(currentTarget.value)}
              onKeyDown={(event) => isSendKey(event) && submit(event)}
            />
          </div>
          <span
            class={composer.counter}
            data-over={count() > MAX_ANONYMOUS_MESSAGE_LENGTH}
            aria-hidden="true"
          >
            {formatNumber(MAX_ANONYMOUS_MESSAGE_LENGTH - count())}
          </span>
          <span id={counter} hidden>
            {t('composer.count', { count: count(), limit: MAX_ANONYMOUS_MESSAGE_LENGTH })}
          </span>
        </div>
      </div>
      <IconButton
        type="submit"
        label={t('composer.send')}
        variant="primary"
        class={composer.send}
        onMouseDown={(event) => event.preventDefault()}
      >
        <SendHorizontal class="mirrored" />
      </IconButton>
    </form>
  );
}
