import type { Live, Message } from '@payam/client';
import { type Accessor, createSignal, onCleanup } from 'solid-js';
import { useSession } from '../../session/index.ts';

/** An edit has a text of its own, so that the draft is still there after it. */
export type Target = { type: 'reply'; message: Message } | { type: 'edit'; message: Message; text: string };

/** What the composer is writing, when that is not simply a new message. */
export interface Intent {
  target: Accessor<Target | undefined>;
  set: (target: Target) => void;
  reply: (message: Message) => void;
  edit: (message: Message) => void;
  clear: () => void;
}

/** By session and chat, so that a look at another chat loses nothing. */
const kept = new WeakMap<Live, Map<number, Target | undefined>>();

export function createIntent(chat_id: number): Intent {
  const { live } = useSession();
  const targets = kept.get(live) ?? new Map<number, Target | undefined>();
  kept.set(live, targets);
  const [target, set] = createSignal(targets.get(chat_id));
  onCleanup(() => targets.set(chat_id, target()));
  return {
    target,
    set,
    reply: (message) => set({ type: 'reply', message }),
    edit: (message) => set({ type: 'edit', message, text: message.content }),
    clear: () => set(undefined),
  };
}
