import { roleMayDeleteAny, roleMayPin, type Chat, type Message } from '@payam/client';
import { peerOf, useSession } from '../session/index.ts';

// The server decides. These only keep the app from offering what it would refuse.

const isOwn = (message: Message): boolean => message.sender === useSession().me().id;

/** The one cause left for a closed direct chat, when both are in it and the reader has not blocked the other. */
export function isBlockedByPeer(chat: Chat): boolean {
  return chat.type === 'direct' && chat.read_only && chat.member_count === 2 && !peerOf(chat)?.blocked;
}

export function mayEdit(chat: Chat, message: Message): boolean {
  return !chat.read_only && isOwn(message) && !message.system && !message.forwarded_from;
}

export function mayDelete(chat: Chat, message: Message): boolean {
  if (isBlockedByPeer(chat)) return false;
  return isOwn(message) || roleMayDeleteAny(chat);
}

export function mayReact(chat: Chat): boolean {
  const onlyReads = chat.type === 'channel' || chat.type === 'group';
  return !chat.read_only || (onlyReads && !chat.posting_muted_until);
}

export function mayPin(chat: Chat): boolean {
  return !chat.read_only && roleMayPin(chat);
}
