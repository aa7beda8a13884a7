import { AnonymousChat, newClientId, type AnonymousMessage } from '@payam/client';
import { createSignal, onCleanup } from 'solid-js';
import { createStore, produce, unwrap } from 'solid-js/store';
import { isFailure } from '../locales/index.ts';
import { storeChat, type StoredChat, type ChatEntry } from './stored-chat.ts';

/** Well within the quota of sessionStorage. */
const MAX_LINES = 2000;

export interface LiveChat {
  chat: StoredChat;
  offline: () => boolean;
  /** With the id of a line that failed, sends that line again. */
  send: (text: string, client_id?: string) => void;
  close: () => Promise<void>;
}

/** Carries on a stored chat for as long as the calling component shows. */
export function createLiveChat(stored: StoredChat): LiveChat {
  const remote = new AnonymousChat(location.origin, stored.tokens);
  const [chat, setChat] = createStore(stored);
  const [offline, setOffline] = createSignal(false);
  let left = false;

  /** Stores at once, since the server's copy of a message is deleted next. */
  function change(edit: (draft: StoredChat) => unknown): void {
    // A send can settle after the page is left, when the tab may hold a newer state or another chat.
    if (left) return;
    setChat(produce(edit));
    storeChat(unwrap(chat));
  }

  function add(line: Omit<ChatEntry, 'at'>): void {
    change(({ lines }) => {
      lines.push({ ...line, at: Date.now() });
      if (lines.length > MAX_LINES) lines.shift();
    });
  }

  function report(error: unknown, id = newClientId()): void {
    const failure = isFailure(error)
      ? { reason: error.reason, limit: error.limit, retry_after: error.retry_after }
      : {};
    add({ id, from: 'system', failure });
  }

  function receive({ _id, msg, system, notice }: AnonymousMessage): void {
    if (chat.lines.some(({ id }) => id === _id)) return;
    add({ id: _id, from: system ? 'system' : 'talker', text: msg, notice });
  }

  /** What arrives after this, the closing notice and any last words, is shown but not stored. */
  function wipe(): void {
    if (chat.status !== 'closed') change((draft) => Object.assign(draft, { status: 'closed', lines: [] }));
  }

  async function deliver(text: string, client_id: string): Promise<void> {
    const mark = (delivery: ChatEntry['delivery']): void =>
      change(({ lines }) => Object.assign(lines.find(({ id }) => id === client_id) ?? {}, { delivery }));
    try {
      await remote.send(text, client_id);
      mark(undefined);
    } catch (error) {
      mark('failed');
      report(error, failureOf(client_id));
    }
  }

  function send(text: string, client_id = newClientId()): void {
    const earlier = [client_id, failureOf(client_id)];
    change((draft) => (draft.lines = draft.lines.filter(({ id }) => !earlier.includes(id))));
    add({ id: client_id, from: 'you', text, delivery: 'sending' });
    void deliver(text, client_id);
  }

  const stop = remote.listen({
    onMessage: receive,
    onStatus(status) {
      if (status === 'closed') wipe();
      else if (chat.status === 'draft') change((draft) => (draft.status = status));
    },
    onConnection: (via) => setOffline(via === 'offline'),
    onEnd(error) {
      wipe();
      if (error) report(error);
    },
  });
  onCleanup(() => {
    left = true;
    stop();
  });
  for (const { id, text = '', delivery } of stored.lines) if (delivery === 'sending') void deliver(text, id);

  return { chat, offline, send, close: () => remote.close().then(wipe, report) };
}

function failureOf(client_id: string): string {
  return `${client_id} failed`;
}
