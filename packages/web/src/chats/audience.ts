import type { Chat } from '@payam/client';
import { t } from '../locales/index.ts';

/** Which of a pair of strings describes this chat. */
export function kindOf(chat: Pick<Chat, 'type'>): 'group' | 'channel' {
  return chat.type === 'channel' ? 'channel' : 'group';
}

/** "3 members", or for a channel "3 subscribers". */
export function audienceOf(chat: Pick<Chat, 'type' | 'member_count'>): string {
  return t(chat.type === 'channel' ? 'channel.subscriber_count' : 'members', { count: chat.member_count });
}
