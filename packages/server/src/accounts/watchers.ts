import type { Db } from '../db/connect.ts';
import { anyOf } from '../db/expressions.ts';
import { shows } from './users.ts';

export interface Watcher {
  watcher: number;
  subject: number;
  sees_presence: boolean;
}

/** Those who have one of these users in a direct chat or in their contacts. */
export function loadWatchers(db: Db, subjects: number[]): Promise<Watcher[]> {
  const inDirectChats = db
    .selectFrom('members')
    .innerJoin('chats', 'chats.id', 'members.chat_id')
    .select((eb) => [
      eb
        .case()
        .when('low_user', '=', eb.ref('user_id'))
        .then(eb.ref('high_user'))
        .else(eb.ref('low_user'))
        .end()
        .$notNull()
        .as('watcher'),
      'user_id as subject',
    ])
    .where('user_id', '=', anyOf(subjects))
    .where('type', '=', 'direct');
  const inContacts = db
    .selectFrom('contacts')
    .select(['user_id as watcher', 'contact_id as subject'])
    .where('contact_id', '=', anyOf(subjects));
  return db
    .selectFrom(inDirectChats.union(inContacts).as('pairs'))
    .innerJoin('users', 'users.id', 'subject')
    .select((eb) => [
      'watcher',
      'subject',
      eb
        .parens(shows('last_seen', eb.ref('watcher')))
        .$castTo<boolean>()
        .as('sees_presence'),
    ])
    .execute();
}
