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
