import Check from 'lucide-solid/icons/check';
import SendHorizontal from 'lucide-solid/icons/send-horizontal';
import {
  createEffect,
  createMemo,
  createSignal,
  createUniqueId,
  type JSX,
  lazy,
  Match,
  on,
  onMount,
  Show,
  Suspense,
  Switch,
  untrack,
} from 'solid-js';
import { AttachButton, type Uploads, UploadTray } from '../../attachments/uploads/uploads.tsx';
import { VoiceButton } from '../../attachments/recorder/VoiceButton.tsx';
import { formatNumber } from '../../locales/format.ts';
import { t } from '../../locales/index.ts';
import { Button } from '../../ui/buttons/Button.tsx';
import { textDirection } from '../../locales/core/direction.ts';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { listen } from '../../ui/events/listen.ts';
import { Spinner } from '../../ui/feedback/Spinner.tsx';
import { mayEdit } from '../../chats/rights.ts';
import { useScope } from '../state/scope.ts';
import styles from './Composer.module.css';
import { EmojiButton } from './EmojiButton.tsx';
import { IntentBar } from './IntentBar.tsx';
import {
  hasTouchKeyboard,
  isEditKey,
  isSendKey,
  isStrayTyping,
  markFor,
  toggleMark,
} from '../../ui/events/keys.ts';
import { createWriting } from './writing.ts';

const Mentions = lazy(() => import('./Mentions.tsx'));

/** The counter shows from this share of the limit. */
const NEAR_LIMIT = 0.8;

export function Composer(props: { uploads: Uploads }): JSX.Element {
  const scope = useScope();
  const { chat, timeline, intent } = scope;
  const uploads = untrack(() => props.uploads);
  const writing = createWriting(scope, uploads);
  const { text, write, editing, count, limit, tooLong } = writing;
  const [counter, about] = [createUniqueId(), createUniqueId()];
  const [mentioned, setMentioned] = createSignal(false);
  let field!: HTMLTextAreaElement;

  function insert(piece: string, from = field.selectionStart, to = field.selectionEnd): void {
    field.setRangeText(piece, from, to, 'end');
    write(field.value);
  }

  function submit(event: Event, act: () => unknown = writing.submit): void {
    event.preventDefault();
    field.focus();
    act();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    const mark = markFor(event);
    if (isSendKey(event)) submit(event);
    else if (mark) {
      event.preventDefault();
      toggleMark(field, mark);
      write(field.value);
    } else if (isEditKey(event) && text() === '' && !intent.target()) {
      const last = timeline.history()?.messages.findLast((message) => mayEdit(chat(), message));
      event.preventDefault();
      if (last) intent.edit(last);
    }
  }

  const subject = createMemo(() => `${intent.target()?.type} ${intent.target()?.message.id}`);
  createEffect(on(subject, () => field.focus(), { defer: true }));
  createEffect(() => chat().type === 'group' && text().includes('@') && setMentioned(true));
  onMount(() => hasTouchKeyboard() || field.focus());
  listen(document, 'keydown', (event: KeyboardEvent) => isStrayTyping(event) && field.focus());

  return (
    <>
      <UploadTray uploads={uploads} />
      <form class={styles.composer} onSubmit={submit}>
        <div class={styles.box}>
          <Show when={intent.target()}>{(target) => <IntentBar id={about} target={target()} />}</Show>
          <Show when={tooLong()}>
            <div class={styles.notice}>
              <p role="status">{t('composer.too_long')}</p>
              <Show when={!editing()}>
                <Button variant="ghost" onClick={(event) => submit(event, writing.send)}>
                  {t('composer.split', { count: writing.parts().length })}
                </Button>
              </Show>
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
                aria-describedby={intent.target() ? `${about} ${counter}` : counter}
                placeholder={t('composer.placeholder')}
                onInput={(event) => write(event.currentTarget.value)}
                onKeyDown={onKeyDown}
              />
            </div>
            <span id={counter} class={styles.counter} data-over={tooLong()}>
              <Show when={count() >= limit() * NEAR_LIMIT}>
                <span aria-hidden="true">{formatNumber(limit() - count())}</span>
                <span class="visually-hidden">{t('composer.count', { count: count(), limit: limit() })}</span>
              </Show>
            </span>
            <Show when={!editing()}>
              <div class={styles.emoji}>
                <AttachButton uploads={uploads} />
              </div>
            </Show>
          </div>
        </div>
        <Show
          when={editing() || !writing.empty()}
          fallback={<VoiceButton onRecorded={(file) => writing.sendFiles([file])} />}
        >
          <IconButton
            type="submit"
            variant="primary"
            class={styles.send}
            label={t(editing() ? 'save' : 'composer.send')}
            aria-busy={writing.waiting()}
            // Taking the focus would close a phone's keyboard.
            onMouseDown={(event) => event.preventDefault()}
          >
            <Switch fallback={<SendHorizontal class="mirrored" />}>
              <Match when={writing.waiting()}>
                <Spinner inline />
              </Match>
              <Match when={editing()}>
                <Check />
              </Match>
            </Switch>
          </IconButton>
        </Show>
        <Show when={mentioned()}>
          <Suspense>
            <Mentions field={field} text={text()} onPick={insert} />
          </Suspense>
        </Show>
      </form>
    </>
  );
}
