import type { Db } from '../../db/connect.ts';
import { parseMessage } from '../../shared/formatting/parse.ts';
import type { Entity, Formatted } from '../../shared/models.ts';
import { checkEntities } from './entities.ts';
import { hasMentions, resolveMentions } from './mentions.ts';

/** A message's `formatted`, ready to be stored. Only a message with a mention asks the database. */
export async function formatMessage(
  db: Db,
  content: string,
  entities?: Entity[] | null,
): Promise<Formatted | null> {
  const formatted = parseMessage(content, entities && checkEntities(content, entities));
  if (hasMentions(formatted)) await resolveMentions(db, [formatted]);
  return formatted;
}

/** As the column takes it. */
export function storedFormat(formatted: Formatted | null): string | null {
  return formatted && JSON.stringify(formatted);
}
