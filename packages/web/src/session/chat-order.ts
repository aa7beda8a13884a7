import type { Chat, State } from '@payam/client';

export function latestFirst(chats: State['chats']): Chat[] {
  return Array.from(chats.values(), ({ chat }) => chat).sort(
    (a, b) => b.active_at.getTime() - a.active_at.getTime() || b.id - a.id,
  );
}

/** The chats in the archive, or those out of it, pinned first. */
export function listed(chats: State['chats'], archived: boolean): Chat[] {
  return latestFirst(chats)
    .filter((chat) => chat.archived === archived)
    .sort((a, b) => Number(b.pinned) - Number(a.pinned));
}
