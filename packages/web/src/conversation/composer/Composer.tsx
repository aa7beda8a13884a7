import { roleMaySendMedia } from '@payam/client';
import Lock from 'lucide-solid/icons/lock';
import { toast } from '../../ui/feedback/toast.tsx';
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
import { errorText, t } from '../../locales/index.ts';
import { Button } from '../../ui/buttons/Button.tsx';
import { textDirection } from '../../locales/core/direction.ts';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { listen } from '../../ui/events/listen.ts';
import { Spinner } from '../../ui/feedback/Spinner.tsx';
import { mayEdit } from '../../chats/rights.ts';
import { useScope } from '../state/scope.ts';
import styles from './Composer.module.css';
import { insertText, type Typed } from '../../text/restyle.ts';
import { copySelection, pasteRichText, runCommand, runShortcut, shortcutOf } from './editor/commands.tsx';
import { createEditor } from './editor/editor.ts';
import { EmojiButton } from './EmojiButton.tsx';
import { PreviewBar } from './PreviewBar.tsx';
import { IntentBar } from './IntentBar.tsx';
import { hasTouchKeyboard, isEditKey, isSendKey, isStrayTyping } from '../../ui/events/keys.ts';
import { createWriting } from './writing.ts';

const Toolbar = lazy(() => import('./editor/Toolbar.tsx'));
const SlowMode = lazy(() => import('./SlowMode.tsx'));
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
  const [selection, setSelection] = createSignal<Typed>();
  let field!: HTMLTextAreaElement;
  const editor = createEditor(() => field, text, write);

  function insert(piece: string, from = field.selectionStart, to = field.selectionEnd): void {
    editor.change(({ value }) => insertText({ value, start: from, end: to }, piece));
  }

  function noteSelection(): void {
    const typed = editor.current();
    const isHere = field.form?.contains(document.activeElement);
    setSelection(isHere && typed.value.slice(typed.start, typed.end).trim() ? typed : undefined);
  }

  /** Also heard from the emoji picker, where the focus stays after a pick. */
  function onShortcut(event: KeyboardEvent): void {
    if (event.isComposing || !runShortcut(editor, shortcutOf(event))) return;
    event.preventDefault();
    field.focus();
  }

  function submit(event: Event, act: () => unknown = writing.submit): void {
    event.preventDefault();
    field.focus();
    act();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    if (isSendKey(event)) submit(event);
    else if (isEditKey(event) && text() === '' && !intent.target()) {
      const last = timeline.history()?.messages.findLast((message) => mayEdit(chat(), message));
      event.preventDefault();
      if (last) intent.edit(last);
    }
  }

  const subject = createMemo(() => `${intent.target()?.type} ${intent.target()?.message.id}`);
  createEffect(on(subject, () => field.focus(), { defer: true }));
  createEffect(() => chat().type === 'group' && text().includes('@') && setMentioned(true));
  createEffect(on(text, noteSelection));
  for (const type of ['selectionchange', 'focusin', 'pointerup']) listen(document, type, noteSelection);
  onMount(() => hasTouchKeyboard() || field.focus());
  listen(document, 'keydown', (event: KeyboardEvent) => isStrayTyping(event) && field.focus());

  return (
    <>
      <UploadTray uploads={uploads} />
      <form class={styles.composer} onSubmit={submit} onKeyDown={onShortcut}>
        <div class={styles.box}>
          <Show when={intent.target()}>{(target) => <IntentBar id={about} target={target()} />}</Show>
          <Show when={writing.previewed()}>
            {(link) => (
              <PreviewBar link={link()} onRemove={(event) => submit(event, writing.declinePreview)} />
            )}
          </Show>
          <Suspense>
            <Show when={chat().slow_mode > 0 && chat().role === 'member'}>
              <div class={styles.notice}>
                <SlowMode />
              </div>
            </Show>
          </Suspense>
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
                onBeforeInput={editor.onBeforeInput}
                onInput={editor.onInput}
                onSelect={noteSelection}
                onCopy={(event) => copySelection(editor, event)}
                onCut={(event) => copySelection(editor, event)}
                onPaste={(event) => pasteRichText(editor, event)}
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
                <Show when={roleMaySendMedia(chat())} fallback={<NoFiles />}>
                  <AttachButton uploads={uploads} />
                </Show>
              </div>
            </Show>
          </div>
        </div>
        <Show
          when={editing() || !writing.empty() || !roleMaySendMedia(chat())}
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
        <Suspense>
          <Show when={selection()}>
            {(typed) => <Toolbar selection={typed()} onCommand={(command) => runCommand(editor, command)} />}
          </Show>
        </Suspense>
        <Show when={mentioned()}>
          <Suspense>
            <Mentions field={field} text={text()} onPick={insert} />
          </Suspense>
        </Show>
      </form>
    </>
  );
}

/** Stands where the paperclip would, and says why it is not there. */
function NoFiles(): JSX.Element {
  const why = (): string => errorText({ reason: 'media_not_allowed' });
  return (
    <IconButton label={why()} onClick={() => toast(why())}>
      <Lock />
    </IconButton>
  );
}
