import { useSession } from './current.ts';
import type { Chat, State } from '@payam/client';

export function latestFirst(chats: State['chats']): Chat[] {
  return Array.from(chats.values(), ({ chat }) => chat)
    .filter(hasBegun)
    .sort((a, b) => b.active_at.getTime() - a.active_at.getTime() || b.id - a.id);
}

/** The chats in the archive, or those out of it, pinned first. */
export function listed(chats: State['chats'], archived: boolean): Chat[] {
  return latestFirst(chats)
    .filter((chat) => chat.archived === archived)
    .sort((a, b) => Number(b.pinned) - Number(a.pinned));
}

/** That someone has opened a chat with the reader is not shown to them, until one of the two writes. */
export function hasBegun(chat: Chat): boolean {
  const { me, draft, outbox } = useSession();
  if (chat.seq > 0 || !chat.opened_by || chat.opened_by === me().id) return true;
  return chat.pinned || chat.archived || draft(chat.id) !== '' || outbox(chat.id).length > 0;
}
