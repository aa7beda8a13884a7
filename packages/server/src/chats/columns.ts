import { sql } from 'kysely';
import { Message } from '../shared/models.ts';

/** A message's row without its search words, which must not reach an event. */
export const MESSAGE = Message.keyof().options;

/** The same, for statements that are raw. */
export const messageColumns = sql.raw(MESSAGE.join(', '));
