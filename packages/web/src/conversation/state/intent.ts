import { type Live, marksFor, type Message } from '@payam/client';
import { type Accessor, batch, createMemo, createSignal, onCleanup } from 'solid-js';
import { useSession } from '../../session/index.ts';

/** An edit has a text of its own, so that the draft is still there after it. */
type Edit = { type: 'edit'; message: Message; text: string };

export type Target = { type: 'reply'; message: Message } | Edit;

/** What the composer is writing, when that is not simply a new message. */
export interface Intent {
  target: Accessor<Target | undefined>;
  set: (edit: Edit) => void;
  reply: (message: Message) => void;
  edit: (message: Message) => void;
  clear: () => void;
}

/** By session and chat, so that a look at another chat loses nothing. */
const kept = new WeakMap<Live, Map<number, Edit | undefined>>();

export function createIntent(chat_id: number): Intent {
  const { live, draftReply, setDraftReply } = useSession();
  const edits = kept.get(live) ?? new Map<number, Edit | undefined>();
  kept.set(live, edits);
  const [edit, set] = createSignal(edits.get(chat_id));
  onCleanup(() => edits.set(chat_id, edit()));
  const reply = createMemo((): Target | undefined => {
    const message = draftReply(chat_id);
    return message && { type: 'reply', message };
  });
  return {
    target: () => edit() ?? reply(),
    set,
    reply: (message) =>
      batch(() => {
        set(undefined);
        setDraftReply(chat_id, message);
      }),
    edit: (message) => set({ type: 'edit', message, text: marksFor(message) }),
    clear: () => (edit() ? set(undefined) : setDraftReply(chat_id, undefined)),
  };
}
