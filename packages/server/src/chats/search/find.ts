import { isUnexpired } from '../../db/expressions.ts';
import { sql, type Expression, type SqlBool } from 'kysely';
import { TOP } from '../../api/pages.ts';
import type { Db } from '../../db/connect.ts';
import type { Message } from '../../shared/models.ts';
import { messageColumns } from '../columns.ts';
import { passes, type Filters } from './filters.ts';
import { oldIndexEnd } from './old-index.ts';
import { CHAT, queryTemplate, releasedTerms, searchTerms } from './terms.ts';

// These statements are raw because each is shaped, clause by clause, to leave the planner one way.

/** How many of the server's latest messages are read directly, before the index is asked. */
const RECENT = 2000;
/** Postgres tries the whole query on each match, so the index is asked about only this many chats at a time. */
const CHATS_PER_SCAN = 8;

/** Up to `count` messages of these chats with ids under `below`, newest first. */
export interface Scope {
  chats: { chat_id: number; cleared_seq: number }[];
  filters: Filters;
  below: number;
  count: number;
}

export async function findByWords(db: Db, scope: Scope, q: string): Promise<Message[]> {
  const template = queryTemplate(searchTerms(q));
  const released = queryTemplate(releasedTerms(q));
  // Asked first: a message that is indexed again in between is then found by one reading or the other.
  const oldEnd = released === template ? 0 : await oldIndexEnd(db);
  const below = Math.min(scope.below, oldEnd + 1);
  const old = oldEnd > 0 ? await match(db, { ...scope, below }, released) : [];
  const current = await match(db, scope, template);
  const distinct = new Map([...old, ...current].map((message) => [message.id, message]));
  return [...distinct.values()].sort((a, b) => b.id - a.id).slice(0, scope.count);
}

/** Walks each chat back from the cursor: through the index of its kind if one is asked for, or else all of it. */
export async function findByFilters(db: Db, { chats, filters, below, count }: Scope): Promise<Message[]> {
  // Given as a range, the chat stays in the order, which the primary key then cannot supply.
  const ofKind = sql`chat_id >= mine.chat and chat_id <= mine.chat order by chat_id desc, id desc`;
  const cursorSeq = sql`(select seq from messages where id = ${below} and chat_id = mine.chat)`;
  const ofAnyKind = sql`chat_id = mine.chat and seq < coalesce(${cursorSeq}, ${TOP})
    and not deleted and not system order by seq desc`;
  const { rows } = await sql<Message>`
    select ${messageColumns} from messages where id = any(array(
      select found.id
      from unnest(${chats.map((chat) => chat.chat_id)}::bigint[], ${chats.map((chat) => chat.cleared_seq)}::bigint[])
        as mine(chat, cleared_seq),
      lateral (
        select id from messages
        where id < ${below} and seq > mine.cleared_seq and ${isUnexpired}
          and ${passes(filters)} and ${filters.kind ? ofKind : ofAnyKind}
        limit (select ${count}::int)
      ) found
      order by found.id desc limit ${count}))
    order by id desc`.execute(db);
  return rows;
}

/**
 * The index gives its matches in no order, so its cost grows with their number. A word that common usually
 * fills the page from recent messages alone, at a cost that does not grow.
 */
async function match(db: Db, { chats, filters, below, count }: Scope, template: string): Promise<Message[]> {
  if (!template) return [];
  const chat_ids = chats.map((chat) => chat.chat_id);
  const wanted = sql`${isUncleared(chats)} and ${isUnexpired} and ${passes(filters)}`;
  // One for each chat, so that Postgres does not parse a query anew for each row.
  const queries = chat_ids.map((chat_id) => template.replaceAll(CHAT, String(chat_id)));
  const recent = await sql<Message>`
    select ${messageColumns} from (select * from messages where id < ${below} order by id desc limit ${RECENT}) messages
    where case when chat_id = any(${chat_ids})
      then words @@ (${queries}::tsquery[])[array_position(${chat_ids}::bigint[], chat_id)] end
      and ${wanted}
    order by id desc limit ${count}`.execute(db);
  if (recent.rows.length === count) return recent.rows;
  const scans: string[] = [];
  for (let at = 0; at < queries.length; at += CHATS_PER_SCAN)
    scans.push(queries.slice(at, at + CHATS_PER_SCAN).join(' | '));
  // Behind `offset 0`, the query is hidden from the planner, which would guess that a prefix is common and scan
  // the table. Inside `case`, the filters are hidden too, or it might read every chat's files.
  const indexed = await sql<Message>`
    with matches as materialized (
      select id from unnest(${scans}::tsquery[]) as scans(query), lateral (
        select id from messages where words @@ query and case when id < ${below} then ${wanted} end offset 0
      ) found)
    select ${messageColumns} from messages
    where id = any(array(select id from matches order by id desc limit ${count}))
    order by id desc`.execute(db);
  return indexed.rows;
}

function isUncleared(chats: Scope['chats']): Expression<SqlBool> {
  const cleared = chats.filter((chat) => chat.cleared_seq > 0);
  if (cleared.length === 0) return sql.lit(true);
  const byChat = JSON.stringify(Object.fromEntries(cleared.map((chat) => [chat.chat_id, chat.cleared_seq])));
  return sql<boolean>`seq > coalesce((${byChat}::jsonb ->> chat_id::text)::bigint, 0)`;
}
