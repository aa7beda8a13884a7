import type { Message } from '@payam/client';
import { createStore } from 'solid-js/store';
import { listen } from '../ui/events/listen.ts';

export interface Drafts {
  draft: (chat_id: number) => string;
  setDraft: (chat_id: number, text: string) => void;
  /** The message that the draft answers. */
  draftReply: (chat_id: number) => Message | undefined;
  setDraftReply: (chat_id: number, message: Message | undefined) => void;
}

/** In localStorage, whose writes are done before a tab can close and are heard by the other tabs. */
export function createDrafts(user_id: number): Drafts {
  const prefix = `draft:${user_id}:`;
  const [changed, setChanged] = createStore<Record<string, string>>({});
  listen(window, 'storage', ({ key, newValue }: StorageEvent) => {
    if (key?.startsWith(prefix)) setChanged(key, newValue ?? '');
  });
  const read = (name: string): string => changed[prefix + name] ?? localStorage.getItem(prefix + name) ?? '';

  function store(name: string, text: string): void {
    setChanged(prefix + name, text);
    try {
      if (text) localStorage.setItem(prefix + name, text);
      else localStorage.removeItem(prefix + name);
    } catch {
      // Storage is full: the draft still lasts as long as this tab.
    }
  }

  // The reply has a key of its own, so that the text stays as every release has stored it.
  return {
    draft: (chat_id) => read(`${chat_id}`),
    setDraft: (chat_id, text) => store(`${chat_id}`, text),
    draftReply: (chat_id) => readMessage(read(`${chat_id}:reply`)),
    setDraftReply: (chat_id, message) => store(`${chat_id}:reply`, message ? JSON.stringify(message) : ''),
  };
}

function readMessage(json: string): Message | undefined {
  if (json === '') return undefined;
  const withDates = (key: string, value: unknown): unknown =>
    key.endsWith('_at') && typeof value === 'string' ? new Date(value) : value;
  return JSON.parse(json, withDates) as Message;
}
