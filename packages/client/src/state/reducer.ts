import { UNREAD_CAP } from '@payam/server/shared/limits';
import type { Chat, Message } from '@payam/server';
import { mergeChanges } from './history.ts';
import type { ChatView } from './state.ts';

// How one chat's view changes. These functions are pure: where they cannot know the result, they mark the view stale.

/** Applies the next change, drops a repeat, and notices a gap. */
export function applyMessage(view: ChatView, message: Message, me: number): ChatView {
  const { chat } = view;
  if (message.version <= chat.seq) return view;
  if (message.version > chat.seq + 1) return { ...view, stale: true };

  const history = view.history && mergeChanges(view.history, [message], chat.seq);
  const isNew = message.seq > chat.seq;
  const isLast = message.id === chat.last_message?.id;
  const countsAsUnread = message.sender !== me && !message.system && message.seq > chat.read_seq;
  const unreadChange = countsAsUnread ? Number(isNew) - Number(message.deleted) : 0;
  const lostLast = isLast && message.deleted;
  let newLast = isNew || isLast ? message : chat.last_message;
  if (lostLast) newLast = history?.messages.at(-1) ?? null;
  return {
    history,
    stale: view.stale || lostLast || (unreadChange < 0 && chat.unread_count === UNREAD_CAP),
    chat: {
      ...chat,
      seq: message.version,
      active_at: isNew ? message.created_at : chat.active_at,
      unread_count: Math.min(UNREAD_CAP, chat.unread_count + unreadChange),
      last_message: newLast,
    },
  };
}

export function applyRead(view: ChatView, user_id: number, seq: number, me: number): ChatView {
  const { chat } = view;
  if (user_id !== me)
    return seq > chat.others_read_seq ? { ...view, chat: { ...chat, others_read_seq: seq } } : view;
  if (seq <= chat.read_seq) return view;
  const readAll = seq >= chat.seq || (!view.stale && seq >= (chat.last_message?.seq ?? 0));
  return {
    ...view,
    stale: view.stale || !readAll,
    chat: { ...chat, read_seq: seq, unread_count: readAll ? 0 : chat.unread_count },
  };
}

/** A summary from another moment than the cursor's gives its details, while the counters go on from events. */
export function applyChat(view: ChatView, chat: Chat): ChatView {
  if (chat.revision < view.chat.revision) return view;
  if (chat.hidden || wasCleared(view, chat)) return { ...view, stale: true };
  const { seq, last_message, unread_count, read_seq, active_at } = view.chat;
  if (chat.seq === seq && chat.read_seq >= read_seq) return { ...view, chat };
  return {
    ...view,
    stale: view.stale || chat.read_seq > read_seq,
    chat: { ...chat, seq, last_message, unread_count, read_seq, active_at },
  };
}

/** The user has deleted the chat for themselves since the view was made, so its messages are not to be kept. */
export function wasCleared(view: ChatView | undefined, chat: Chat): boolean {
  // A view from an older snapshot has no `cleared_seq`.
  return view !== undefined && chat.cleared_seq > 0 && chat.cleared_seq !== view.chat.cleared_seq;
}

/** Takes everything that changed between the view's cursor and `chat.seq`. */
export function applyChanges(view: ChatView | undefined, chat: Chat, changes: Message[]): ChatView {
  return {
    chat,
    stale: false,
    history: view?.history ? mergeChanges(view.history, changes, view.chat.seq) : null,
  };
}
