import type { AnonymousMessage, AnonymousStatus, AnonymousTokens, Failure } from '@payam/client';

const KEY = 'anonymous_chat';

export interface ChatEntry {
  /** The `_id` of what arrived, or the `client_id` of what was sent. */
  id: string;
  from: 'you' | 'talker' | 'system';
  /** By this browser's clock: the server keeps no times of messages. */
  at: number;
  text?: string;
  notice?: AnonymousMessage['notice'];
  failure?: Partial<Failure>;
  delivery?: 'sending' | 'failed';
}

/** All that the browser keeps of a chat. It belongs to one tab. */
export interface StoredChat {
  tokens: AnonymousTokens;
  status: AnonymousStatus;
  lines: ChatEntry[];
}

export function loadStoredChat(): StoredChat | undefined {
  const stored = sessionStorage.getItem(KEY);
  return stored ? (JSON.parse(stored) as StoredChat) : undefined;
}

/** Wipes a chat that is closed. */
export function storeChat(chat: StoredChat): void {
  try {
    if (chat.status === 'closed') sessionStorage.removeItem(KEY);
    else sessionStorage.setItem(KEY, JSON.stringify(chat));
  } catch (error) {
    // The chat goes on, and a reload shows what was last stored.
    console.warn('sessionStorage is full', error);
  }
}
