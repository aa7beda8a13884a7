import { sql } from 'kysely';
import type { Db } from '../db/connect.ts';
import { shows } from './users.ts';

export interface Watcher {
  watcher: number;
  subject: number;
  sees_presence: boolean;
}

/** Those who have one of these users in a direct chat or in their contacts. */
export async function loadWatchers(db: Db, subjects: number[]): Promise<Watcher[]> {
  const { rows } = await sql<Watcher>`
    select watcher, subject, ${shows('last_seen', sql<number>`watcher`)} as sees_presence
    from (
      select low_user + high_user - user_id as watcher, user_id as subject
      from members join chats on chats.id = members.chat_id
      where user_id = any(${subjects}) and type = 'direct'
      union
      select user_id, contact_id from contacts where contact_id = any(${subjects})
    ) pairs join users on users.id = subject`.execute(db);
  return rows;
}
