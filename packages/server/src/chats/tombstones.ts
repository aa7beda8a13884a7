import type { Message } from '../shared/models.ts';

const EMPTIED = {
  deleted: true,
  content: '',
  formatted: null,
  preview: null,
  reply_to: null,
  forwarded_from: null,
  pinned_at: null,
  action: null,
};

/** What a deleted message's row is set to. */
export const TOMBSTONE = { ...EMPTIED, words: null, attachments: '[]', reactions: '[]' };

/** A message as it looks to someone who has cleared it. */
export function asTombstone(message: Message): Message {
  return { ...message, ...EMPTIED, edited_at: null, attachments: [], reactions: [] };
}
