import type { Message } from './models.ts';

/** A history cursor is a direction and a `seq`. These are the directions. */
export const OLDER = 0;
export const NEWER = 1;

/** The cursor to the messages on one side of a `seq`. The client makes one too, when it trims a stored history. */
export function historyCursor(direction: typeof OLDER | typeof NEWER, seq: number): string {
  return `${direction}_${seq}`;
}

/** The server ends a typing mark that has not been renewed for this long. */
export const TYPING_EXPIRY_MS = 6000;

/** The users whose names are needed to show a message. It may hold repeats. */
export function namedIn({ sender, forwarded_from, action }: Message): number[] {
  const affected = action && 'user_ids' in action ? action.user_ids : [];
  return [sender, forwarded_from ?? sender, ...affected];
}

/** What a message loses when it is deleted, beside its attachments and reactions. */
export const EMPTIED = {
  deleted: true,
  content: '',
  formatted: null,
  preview: null,
  reply_to: null,
  forwarded_from: null,
  pinned_at: null,
  expires_at: null,
  action: null,
};

/** A message as it looks to someone who has cleared it, or once it has expired. */
export function asTombstone(message: Message): Message {
  return { ...message, ...EMPTIED, edited_at: null, attachments: [], reactions: [] };
}

/**
 * The `content` of the system message that tells of a chat's new timer. It has no `action`, because released programs
 * expect each action to have a title or users, and show `content` when there is none.
 */
export function autoDeleteNotice(seconds: number | null): string {
  return `Auto-delete: ${seconds === null ? 'off' : `${seconds} s`}`;
}

/** The timer that a message tells of, if it is such a notice. */
export function noticedAutoDelete({ system, content }: Message): number | null | undefined {
  const match = system ? /^Auto-delete: (?:off|(\d+) s)$/.exec(content) : null;
  return match ? Number(match[1]) || null : undefined;
}
