import { sql } from 'kysely';
import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import { pageOf, paging, readCursor, toPage, TOP } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import type { Db } from '../../db/connect.ts';
import { id, Message } from '../../shared/models.ts';
import { accessChat } from '../access.ts';
import { messageColumns } from '../columns.ts';
import { procedure } from '../deps.ts';
import { highlights, queryTemplate, searchTerms } from './words.ts';

/** How many of the server's latest messages are read directly, before the index is asked. */
const RECENT = 2000;

const Found = Message.extend({
  highlights: z.array(z.object({ start: z.int(), end: z.int() })).describe('UTF-16 offsets into content.'),
});

export const searchRouter = router({
  messages: procedure
    .meta(
      rest('GET /search', 'Find messages in your chats by words or their starts, newest first', {
        limit: 'searches',
        refuses: ['chat_not_found'],
      }),
    )
    .input(z.object({ q: z.string().max(200), chat_id: id.optional(), ...paging }))
    .output(pageOf(Found))
    .query(async ({ ctx: { deps, me }, input }) => {
      if (!input.q.trim()) refuse('missing_field', 'q must not be blank.', { field: 'q' });
      const chats = input.chat_id
        ? [await accessChat(deps.db, me, input.chat_id)]
        : await deps.db
            .selectFrom('members')
            .innerJoin('chats', 'chats.id', 'chat_id')
            .select(['chat_id', 'cleared_seq'])
            .where('user_id', '=', me)
            .where('member_count', '>', 0)
            .execute();
      const terms = searchTerms(input.q);
      const [before] = readCursor(input.cursor, [TOP]);
      const rows =
        terms.length > 0 && chats.length > 0
          ? await find(deps.db, chats, queryTemplate(terms), before, input.limit + 1)
          : [];
      const found = rows.map((message) => ({ ...message, highlights: highlights(message.content, terms) }));
      return toPage(found, input.limit, (message) => [message.id]);
    }),
});

/**
 * The index gives its matches in no order, so its cost grows with their number. A word that common usually
 * fills the page from recent messages alone, at a cost that does not grow.
 */
async function find(
  db: Db,
  chats: { chat_id: number; cleared_seq: number }[],
  template: string,
  before: number,
  count: number,
): Promise<Message[]> {
  const chat_ids = chats.map((chat) => chat.chat_id);
  const cleared = chats
    .filter((chat) => chat.cleared_seq > 0)
    .map((chat) => [chat.chat_id, chat.cleared_seq]);
  const clearedByChat = JSON.stringify(Object.fromEntries(cleared));
  const uncleared =
    cleared.length > 0
      ? sql`and seq > coalesce((${clearedByChat}::jsonb ->> chat_id::text)::bigint, 0)`
      : sql``;
  const recent = await sql<Message>`
    select ${messageColumns} from (select * from messages where id < ${before} order by id desc limit ${RECENT}) latest
    where case when chat_id = any(${chat_ids}) then words @@ replace(${template}, '#', chat_id::text)::tsquery end
      ${uncleared}
    order by id desc limit ${count}`.execute(db);
  if (recent.rows.length === count) return recent.rows;
  const query = chat_ids.map((chat_id) => template.replaceAll('#', String(chat_id))).join(' | ');
  // Inside a subquery, the query is hidden from the planner, which would guess that a prefix is common and scan the table.
  const indexed = await sql<Message>`
    with matches as materialized (select id from messages where words @@ (select ${query}::tsquery) ${uncleared})
    select ${messageColumns} from messages
    where id = any(array(select id from matches where id < ${before} order by id desc limit ${count}))
    order by id desc`.execute(db);
  return indexed.rows;
}
