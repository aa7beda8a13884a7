import { countCharacters, MAX_QUESTION_LENGTH } from '@payam/client';
import SendHorizontal from 'lucide-solid/icons/send-horizontal';
import Square from 'lucide-solid/icons/square';
import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import { hasTouchKeyboard, isSendKey } from '../../ui/events/keys.ts';
import { t } from '../../locales/services/user.ts';
import { useSession } from '../../session/index.ts';
import { textDirection } from '../../locales/core/direction.ts';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { Notice } from '../../ui/feedback/Notice.tsx';
import { refusalText } from '../../ui/forms/refusal.ts';
import styles from './assistant.module.css';
import type { Thread } from './thread.ts';

interface ComposerProps {
  thread: Thread;
  space_id: number;
  assistant: string;
  onAsk: () => void;
}

export function Composer(props: ComposerProps): JSX.Element {
  const { draft, setDraft } = useSession();
  // Kept with the chats' drafts, under a number that no chat has.
  const text = (): string => draft(-props.space_id);
  const write = (value: string): void => setDraft(-props.space_id, value);
  const [refusal, setRefusal] = createSignal<unknown>();
  const count = createMemo(() => (text().length > MAX_QUESTION_LENGTH ? countCharacters(text().trim()) : 0));
  let field: HTMLTextAreaElement | undefined;

  async function send(): Promise<void> {
    const question = text().trim();
    if (
      !question ||
      count() > MAX_QUESTION_LENGTH ||
      props.thread.answering() ||
      !props.thread.history.data()
    )
      return;
    write('');
    setRefusal(undefined);
    props.onAsk();
    try {
      await props.thread.ask(question);
    } catch (error) {
      write([question, text()].filter(Boolean).join('\n\n'));
      setRefusal(() => error);
    }
  }

  function press(): void {
    if (props.thread.answering()) props.thread.stop();
    else void send();
    if (!hasTouchKeyboard()) field?.focus();
  }

  return (
    <>
      <Show when={refusal()}>
        <Notice danger>{refusalText(refusal())}</Notice>
      </Show>
      <Show when={count() > MAX_QUESTION_LENGTH}>
        <Notice>{t('question.long', { limit: MAX_QUESTION_LENGTH, count: count() })}</Notice>
      </Show>
      {/* `data-unsaved` holds back the reload into a new release. */}
      <form class={styles.composer} data-unsaved={props.thread.answering() ? '' : undefined}>
        <textarea
          ref={(element) => (field = element)}
          rows={1}
          aria-label={t('question')}
          aria-invalid={count() > MAX_QUESTION_LENGTH}
          placeholder={t('question.hint', { name: props.assistant })}
          dir={textDirection(text())}
          value={text()}
          onInput={(event) => write(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key === 'Escape') props.thread.stop();
            if (!isSendKey(event)) return;
            event.preventDefault();
            void send();
          }}
        />
        <IconButton variant="primary" label={t(props.thread.answering() ? 'stop' : 'ask')} onClick={press}>
          {props.thread.answering() ? (
            <Square size={16} fill="currentColor" />
          ) : (
            <SendHorizontal class="mirrored" />
          )}
        </IconButton>
      </form>
    </>
  );
}
