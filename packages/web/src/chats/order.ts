import type { Chat, State } from '@payam/client';

export function latestFirst(chats: State['chats']): Chat[] {
  return Array.from(chats.values(), ({ chat }) => chat).sort(
    (a, b) => b.active_at.getTime() - a.active_at.getTime() || b.id - a.id,
  );
}
