import type { Message } from '@payam/server';
import { asTombstone } from '@payam/server/shared/messages';
import type { ChatView } from './state.ts';

// What is left of a view when messages have had their time. These functions are pure.

/** When the first of a view's messages ends, in the server's time. */
export function firstEnd({ chat, history }: ChatView, retention: number | null): number {
  const held = history ? [...history.messages, ...history.pinned, ...history.quoted.values()] : [];
  if (chat.last_message) held.push(chat.last_message);
  return held.reduce((first, message) => Math.min(first, endOf(message, retention)), Infinity);
}

/** The cursor and the unread count stay: they move when the server's tombstones come. */
export function withoutExpired(view: ChatView, retention: number | null, now: number): ChatView {
  const lives = (message: Message): boolean => endOf(message, retention) > now;
  const history = view.history && {
    ...view.history,
    messages: view.history.messages.filter(lives),
    pinned: view.history.pinned.filter(lives),
    quoted: new Map(
      [...view.history.quoted].map(([id, quote]) => [id, lives(quote) ? quote : asTombstone(quote)]),
    ),
  };
  const { last_message } = view.chat;
  if (!last_message || lives(last_message)) return { ...view, history };
  // Only the server is sure of which message came before.
  const before = history?.newer === null ? history.messages.at(-1) : undefined;
  return { history, stale: true, chat: { ...view.chat, last_message: before ?? null } };
}

function endOf(message: Message, retention: number | null): number {
  if (message.deleted) return Infinity;
  const tooOld = retention === null ? Infinity : message.created_at.getTime() + retention * 1000;
  return Math.min(tooOld, message.expires_at?.getTime() ?? Infinity);
}
