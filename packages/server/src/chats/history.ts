import { isUnexpired } from '../db/expressions.ts';
import { historyCursor, NEWER, OLDER } from '../shared/messages.ts';
import { sql } from 'kysely';
import { readCursor, TOP, type Page } from '../api/pages.ts';
import type { Db } from '../db/connect.ts';
import { PREPARED } from '../db/prepared.ts';
import type { Chat, Message } from '../shared/models.ts';
import { MESSAGE } from './columns.ts';

export interface HistoryPage extends Page<Message> {
  prev_cursor: string | null;
}

/** A page of a chat's messages, newest first: the latest, those past a cursor, or those around a `seq`. */
export async function loadHistory(
  db: Db,
  chat: Pick<Chat, 'id' | 'cleared_seq'>,
  { cursor, around_seq, limit }: { cursor?: string | null; around_seq?: number; limit: number },
): Promise<HistoryPage> {
  const [direction, from] = readCursor(cursor, [OLDER, TOP]);
  const around = cursor ? undefined : around_seq;
  // The page is the messages on both sides of a boundary just after this number.
  const boundary = around ?? (direction === NEWER ? from : from - 1);
  let wantNewer = direction === NEWER ? limit : 0;
  if (around !== undefined) wantNewer = Math.floor(limit / 2);

  const visible = db
    .selectFrom('messages')
    .select(MESSAGE)
    .where('chat_id', '=', chat.id)
    .where('seq', '>', chat.cleared_seq)
    .where('deleted', '=', false)
    .where(isUnexpired);
  const side = (operator: '>' | '<=', count: number): Promise<Message[]> =>
    visible
      .where('seq', operator, boundary)
      .orderBy('seq', operator === '>' ? 'asc' : 'desc')
      // As a subquery, the limit makes the planner walk the index even when stale statistics call the chat small.
      .limit(sql<number>`(select ${count + 1}::int)`)
      .modifyEnd(PREPARED)
      .execute();

  const newer = boundary === TOP - 1 ? [] : await side('>', wantNewer);
  const newerShown = newer.slice(0, wantNewer);
  const wantOlder = direction === NEWER ? 0 : limit - newerShown.length;
  const older = await side('<=', wantOlder);
  const items = [...newerShown.toReversed(), ...older.slice(0, wantOlder)];
  const oldestSeq = items.at(-1)?.seq ?? boundary + 1;
  const newestSeq = items[0]?.seq ?? boundary;
  return {
    items,
    next_cursor: older.length > wantOlder ? historyCursor(OLDER, oldestSeq) : null,
    prev_cursor: newer.length > wantNewer ? historyCursor(NEWER, newestSeq) : null,
  };
}
