import type { AnonymousMessage, AnonymousStatus, AnonymousTokens, Failure } from '@payam/client';

const KEY = 'anonymous_chat';

export interface Line {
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
export interface Held {
  tokens: AnonymousTokens;
  status: AnonymousStatus;
  lines: Line[];
}

export function heldChat(): Held | undefined {
  const stored = sessionStorage.getItem(KEY);
  return stored ? (JSON.parse(stored) as Held) : undefined;
}

/** Wipes a chat that is closed. */
export function hold(chat: Held): void {
  try {
    if (chat.status === 'closed') sessionStorage.removeItem(KEY);
    else sessionStorage.setItem(KEY, JSON.stringify(chat));
  } catch (error) {
    // The chat goes on, and a reload shows what was last stored.
    console.warn('sessionStorage is full', error);
  }
}
