import type { Chat, Message } from '@payam/client';
import { useSession } from '../../session/index.ts';

// The server decides. These only keep the app from offering what it would refuse.

const isOwn = (message: Message): boolean => message.sender === useSession().me().id;

export function mayEdit(chat: Chat, message: Message): boolean {
  return !chat.read_only && isOwn(message) && !message.system && !message.forwarded_from;
}

export function mayDelete(chat: Chat, message: Message): boolean {
  return isOwn(message) || (chat.type !== 'direct' && chat.role !== 'member');
}

export function mayReact(chat: Chat): boolean {
  return !chat.read_only || chat.type === 'channel';
}

export function mayPin(chat: Chat): boolean {
  return !chat.read_only && (chat.type === 'direct' || chat.type === 'saved' || chat.role !== 'member');
}
