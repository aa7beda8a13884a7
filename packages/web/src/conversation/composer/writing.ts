import { MAX_FILES_PER_MESSAGE, formattedOf, previewedLink, type Message } from '@payam/client';
import { type Accessor, createEffect, createMemo, createSignal, on, onCleanup } from 'solid-js';
import type { Uploads } from '../../attachments/uploads/uploads.tsx';
import { t } from '../../locales/index.ts';
import { useSession } from '../../session/index.ts';
import { countVisible, type Part, toParts, trimTyped } from '../../text/typed.ts';
import { toastError } from '../../ui/feedback/toast.tsx';
import { confirm } from '../../ui/overlays/confirm.tsx';
import { deleteMessages } from '../message/actions.tsx';
import type { Scope } from '../state/scope.ts';

type Files = Message['attachments'];

/** What is in the composer, and what becomes of it. */
export interface Writing {
  text: Accessor<string>;
  write: (text: string) => void;
  editing: Accessor<boolean>;
  count: Accessor<number>;
  limit: Accessor<number>;
  tooLong: Accessor<boolean>;
  parts: Accessor<Part[]>;
  empty: Accessor<boolean>;
  /** The link that will get a preview. */
  previewed: Accessor<string | undefined>;
  declinePreview: () => void;
  /** Send was pressed, and the files are still on their way or the edit is being saved. */
  waiting: Accessor<boolean>;
  /** Asks first, if the text has to be split. */
  submit: () => Promise<void>;
  send: () => void;
  sendFiles: (files: Files) => void;
}

export function createWriting({ timeline, intent }: Scope, uploads: Uploads): Writing {
  const { payam, live, draft, setDraft, info } = useSession();
  const { chat_id } = timeline;
  const [queued, setQueued] = createSignal(false);
  const [saving, setSaving] = createSignal(false);
  let typing = false;

  const edit = createMemo(() => {
    const target = intent.target();
    return target?.type === 'edit' ? target : undefined;
  });
  const text = createMemo(() => edit()?.text ?? draft(chat_id));
  const content = createMemo(() => trimTyped(text()));
  const limit = (): number => info()?.message_max_length ?? Infinity;
  const count = createMemo(() => countVisible(content()));
  const tooLong = createMemo(() => count() > limit());
  const parts = createMemo(() => toParts(content(), limit()));
  const empty = createMemo(() => content() === '' && uploads.count() === 0 && !uploads.busy());

  const link = createMemo(() =>
    parts()
      .map((part) => previewedLink(formattedOf(part)))
      .find(Boolean),
  );
  const [declined, setDeclined] = createSignal(false);
  createEffect(() => link() ?? setDeclined(false));
  const previewChoice = (): { link_preview?: false } => (declined() ? { link_preview: false } : {});

  function previewed(): string | undefined {
    const edited = edit()?.message;
    const staysWithout = edited && !edited.preview && previewedLink(formattedOf(edited)) === link();
    return info()?.link_previews && !declined() && !staysWithout ? link() : undefined;
  }

  function setTyping(now: boolean): void {
    if (now || typing) live.setTyping(chat_id, now);
    typing = now;
  }
  onCleanup(() => setTyping(false));

  function write(next: string): void {
    const target = edit();
    if (target) intent.set({ ...target, text: next });
    else setDraft(chat_id, next);
    setTyping(!target && next.trim() !== '');
  }

  /** The first message carries the reply, the first part of the text and the first files. */
  function post(texts: Part[], files: Files): void {
    const reply_to = intent.target()?.message.id;
    for (let at = 0; at < texts.length || at * MAX_FILES_PER_MESSAGE < files.length; at++) {
      const attachments = files.slice(at * MAX_FILES_PER_MESSAGE, (at + 1) * MAX_FILES_PER_MESSAGE);
      const { content = '', entities } = texts[at] ?? {};
      void live.send(chat_id, content, {
        entities,
        reply_to: at === 0 ? reply_to : undefined,
        attachments,
        ...previewChoice(),
      });
    }
    intent.clear();
    timeline.afterSending();
  }

  function send(): void {
    if (setQueued(uploads.busy())) return;
    const files = uploads.take();
    if (content() === '' && files.length === 0) return;
    post(parts(), files);
    write('');
  }
  // With every file cancelled or refused, the caption does not go alone.
  createEffect(
    on(uploads.busy, (busy) => {
      if (busy || !queued()) return;
      if (uploads.count() > 0 && !edit()) send();
      setQueued(false);
    }),
  );

  async function save(message: Message): Promise<void> {
    if (tooLong() || saving()) return;
    if (content() === '' && message.attachments.length === 0) return deleteMessages([message], intent.clear);
    const saved = edit();
    setSaving(true);
    try {
      await payam.api.messages.edit.mutate({
        chat_id,
        message_id: message.id,
        content: '',
        ...parts()[0],
        ...previewChoice(),
      });
      if (edit() === saved) intent.clear();
    } catch (error) {
      toastError(error);
    }
    setSaving(false);
  }

  async function submit(): Promise<void> {
    const target = edit();
    if (target) await save(target.message);
    else if (!tooLong() || (await confirmSplit(parts().length, limit()))) send();
  }

  return {
    text,
    write,
    editing: () => edit() !== undefined,
    count,
    limit,
    tooLong,
    parts,
    empty,
    previewed,
    declinePreview: () => setDeclined(true),
    waiting: () => queued() || saving(),
    submit,
    send,
    sendFiles: (files) => post([], files),
  };
}

function confirmSplit(count: number, limit: number): Promise<boolean> {
  return confirm({
    title: t('composer.too_long'),
    text: t('composer.split.text', { limit }),
    action: t('composer.split', { count }),
  });
}
