import { sql } from 'kysely';
import type { Db } from '../../db/connect.ts';
import { textOf } from '../../shared/formatting/entities.ts';
import type { Entity, Formatted } from '../../shared/models.ts';

/** Raw: the unique index on usernames is on just this expression. */
const lowerUsername = sql<string>`lower(username collate "C")`;

export function hasMentions(formatted: Formatted | null): formatted is Formatted {
  return formatted?.entities.some(isMention) ?? false;
}

/**
 * Gives each mention in these messages the id of whoever has that username now, and takes the id from one that
 * names nobody. A given `user_id` stands only where the text is not a username.
 */
export async function resolveMentions(db: Db, messages: Formatted[]): Promise<void> {
  const mentions = messages.flatMap(({ text, entities }) =>
    entities.filter(isMention).map((entity) => ({
      entity,
      username: /^@(\w+)$/.exec(textOf(text, entity))?.[1]?.toLowerCase(),
    })),
  );
  if (mentions.length === 0) return;
  const usernames = mentions.flatMap(({ username }) => username ?? []);
  const ids = mentions.flatMap(({ entity }) => entity.user_id ?? []);
  const users = await db
    .selectFrom('users')
    .select(['id', lowerUsername.as('username')])
    .where((eb) =>
      eb.or([eb(lowerUsername, '=', eb.fn.any(eb.val(usernames))), eb('id', '=', eb.fn.any(eb.val(ids)))]),
    )
    .where('deleted', '=', false)
    .execute();
  const byUsername = new Map(users.map(({ id, username }) => [username, id]));
  const known = new Set(users.map(({ id }) => id));
  for (const { entity, username } of mentions) {
    const user_id = username ? byUsername.get(username) : entity.user_id;
    if (user_id && known.has(user_id)) entity.user_id = user_id;
    else delete entity.user_id;
  }
}

function isMention({ type }: Entity): boolean {
  return type === 'mention';
}
