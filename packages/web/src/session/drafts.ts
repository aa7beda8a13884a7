import { createStore } from 'solid-js/store';
import { listen } from '../ui/events/listen.ts';

export interface Drafts {
  draft: (chat_id: number) => string;
  setDraft: (chat_id: number, text: string) => void;
}

/** In localStorage, whose writes are done before a tab can close and are heard by the other tabs. */
export function createDrafts(user_id: number): Drafts {
  const prefix = `draft:${user_id}:`;
  const [changed, setChanged] = createStore<Record<string, string>>({});
  listen(window, 'storage', ({ key, newValue }: StorageEvent) => {
    if (key?.startsWith(prefix)) setChanged(key, newValue ?? '');
  });
  return {
    draft: (chat_id) => changed[`${prefix}${chat_id}`] ?? localStorage.getItem(`${prefix}${chat_id}`) ?? '',
    setDraft(chat_id, text) {
      const key = `${prefix}${chat_id}`;
      setChanged(key, text);
      try {
        if (text) localStorage.setItem(key, text);
        else localStorage.removeItem(key);
      } catch {
        // Storage is full: the draft still lasts as long as this tab.
      }
    },
  };
}
