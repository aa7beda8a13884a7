import type { Outputs } from '@payam/client';
import { createSignal, onCleanup } from 'solid-js';
import { createStore } from 'solid-js/store';
import { t } from '../../locales/services/user.ts';
import { useSession } from '../../session/index.ts';
import { announce } from '../../ui/feedback/announce.tsx';
import { toastError } from '../../ui/feedback/toast.tsx';
import { Explained } from '../../ui/forms/refusal.ts';
import { createQuery, type Query } from '../../ui/loading/query.ts';

type Kept = Outputs['services']['spaces']['messages']['items'][number];

export interface Turn extends Pick<Kept, 'role' | 'content' | 'created_at'> {
  status: Kept['status'] | 'writing';
  finish_reason?: Kept['finish_reason'];
  /** Why it failed, known only to the tab that asked. */
  error?: unknown;
}

export interface Thread {
  history: Query<unknown>;
  /** Oldest first. */
  turns: Turn[];
  hasOlder: () => boolean;
  loadOlder: () => Promise<void>;
  answering: () => boolean;
  /** Rejects if no answer came at all; the server then keeps nothing, and neither does this. */
  ask: (content: string) => Promise<void>;
  stop: () => void;
}

/** One space's conversation with one assistant. Leaving it stops the answer. */
export function createThread(space_id: number, service_id: number): Thread {
  const { payam } = useSession();
  const [turns, setTurns] = createStore<Turn[]>([]);
  const [cursor, setCursor] = createSignal<string | null>(null);
  const [running, setRunning] = createSignal<AbortController>();
  const stop = (): void => running()?.abort();
  onCleanup(stop);

  async function load(from: string | null): Promise<true> {
    const page = await payam.api.services.spaces.messages.query({ space_id, service_id, cursor: from });
    // A second press while this page was on its way.
    if (cursor() !== from) return true;
    setTurns((later) => [...page.items.toReversed(), ...later]);
    setCursor(page.next_cursor);
    return true;
  }

  async function ask(content: string): Promise<void> {
    const run = setRunning(new AbortController());
    const created_at = new Date();
    const update = (changes: Partial<Turn>): void => setTurns(turns.length - 1, changes);
    setTurns((earlier) => [
      ...earlier,
      { role: 'user', content, status: 'done', created_at },
      { role: 'assistant', content: '', status: 'writing', created_at },
    ]);
    let answer = '';
    try {
      const onCutOff = (finish_reason: Turn['finish_reason']): void => update({ finish_reason });
      const question = { space_id, service_id, content, signal: run.signal, onCutOff };
      for await (const part of payam.services.ask(question)) update({ content: (answer += part) });
      if (!answer) throw new Explained(t(run.signal.aborted ? 'answer.early' : 'answer.empty'));
      const cutOff = turns.at(-1)?.finish_reason;
      update({ status: run.signal.aborted || cutOff ? 'stopped' : 'done' });
      const heard = cutOff ? `${answer} ${t(`answer.${cutOff}`)}` : answer;
      announce(run.signal.aborted ? t('answer.stopped') : heard);
    } catch (error) {
      if (!answer) {
        setTurns((all) => all.slice(0, -2));
        throw error;
      }
      update({ status: 'failed', error });
      announce(t('answer.failed'));
    } finally {
      setRunning(undefined);
    }
  }

  return {
    history: createQuery(() => load(null)),
    turns,
    hasOlder: () => cursor() !== null,
    loadOlder: () => load(cursor()).then(() => undefined, toastError),
    answering: () => !!running(),
    ask,
    stop,
  };
}
