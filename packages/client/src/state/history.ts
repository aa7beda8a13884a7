import type { Message } from '@payam/server';
import type { History } from './state.ts';

// How a chat's loaded messages change. These functions are pure.

export interface Page {
  /** Newest first. */
  items: Message[];
  next_cursor: string | null;
  prev_cursor: string | null;
}

export function startHistory(page: Page, pinned: Message[]): History {
  const messages = newest([], page.items);
  return {
    messages,
    older: page.next_cursor,
    newer: page.prev_cursor,
    pinned: newest([], pinned),
    quoted: new Map(),
  };
}

export function extendHistory(history: History, page: Page, side: 'older' | 'newer'): History {
  const cursor = side === 'older' ? page.next_cursor : page.prev_cursor;
  return { ...history, messages: newest(history.messages, page.items), [side]: cursor };
}

/** Updates the messages at hand, and adds those sent after the cursor if the history reaches the chat's end. */
export function mergeChanges(history: History, changes: Message[], cursor: number): History {
  const { messages, pinned, quoted } = history;
  const first = messages[0]?.seq ?? Infinity;
  const last = messages.at(-1)?.seq ?? cursor;
  const shown = changes.filter(({ seq }) =>
    seq > last ? seq > cursor && history.newer === null : seq >= first,
  );
  const repinned = changes.some(
    ({ id, pinned_at }) => pinned_at !== null || pinned.some((pin) => pin.id === id),
  );
  return {
    ...withQuoted(
      history,
      changes.filter(({ id }) => quoted.has(id)),
    ),
    messages: shown.length > 0 ? newest(messages, shown) : messages,
    pinned: repinned ? newest(pinned, changes).filter((message) => message.pinned_at) : pinned,
  };
}

export function withQuoted(history: History, originals: Message[]): History {
  if (originals.length === 0) return history;
  const quoted = new Map(history.quoted);
  for (const message of originals)
    if (message.version > (quoted.get(message.id)?.version ?? 0)) quoted.set(message.id, message);
  return { ...history, quoted };
}

/** The ids of the messages that are replied to and not yet in `quoted`. */
export function missingQuotes({ messages, quoted }: History): number[] {
  const repliedTo = new Set(messages.flatMap(({ reply_to }) => reply_to ?? []));
  return [...repliedTo].filter((id) => !quoted.has(id));
}

/** The highest version of each message, in order, without tombstones. */
function newest(known: readonly Message[], more: Message[]): Message[] {
  const bySeq = new Map(known.map((message) => [message.seq, message]));
  for (const message of more) {
    if (message.version > (bySeq.get(message.seq)?.version ?? 0)) bySeq.set(message.seq, message);
  }
  return [...bySeq.values()].filter((message) => !message.deleted).sort((a, b) => a.seq - b.seq);
}
