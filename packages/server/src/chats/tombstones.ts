import { asTombstone, EMPTIED } from '../shared/messages.ts';
import type { Message } from '../shared/models.ts';

/** What a deleted message's row is set to. */
export const TOMBSTONE = { ...EMPTIED, words: null, attachments: '[]', reactions: '[]' };

/** For reads that give tombstones too. The others leave such a message out, with `isUnexpired`. */
export function unlessExpired(message: Message): Message {
  return message.expires_at && message.expires_at <= new Date() ? asTombstone(message) : message;
}
