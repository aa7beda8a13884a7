import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import { pageOf, paging, readCursor, toPage, TOP } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import { id, Message } from '../../shared/models.ts';
import { accessChat } from '../access.ts';
import { procedure } from '../deps.ts';
import { Filters } from './filters.ts';
import { findByFilters, findByWords } from './find.ts';
import { highlights } from './highlights.ts';
import { searchTerms, type Term } from './terms.ts';

const Spans = z.array(z.object({ start: z.int(), end: z.int() }));

const Found = Message.extend({
  highlights: Spans.describe('UTF-16 offsets into content.'),
  text_highlights: Spans.describe('The same in what a reader sees: `formatted.text`, or else `content`.'),
  name_highlights: z.array(Spans).describe('The same in the name of each attachment.'),
});

export const searchRouter = router({
  messages: procedure
    .meta(
      rest('GET /search', 'Find messages in your chats by words, sender, date or kind, newest first', {
        limit: 'searches',
        refuses: ['chat_not_found', 'missing_field'],
      }),
    )
    .input(
      z.object({
        q: z.string().max(200).optional().describe('May be left out if there is a filter.'),
        chat_id: id.optional(),
        ...Filters.shape,
        ...paging,
      }),
    )
    .output(pageOf(Found))
    .query(async ({ ctx: { deps, me }, input: { q = '', chat_id, cursor, limit, ...filters } }) => {
      const hasWords = q.trim() !== '';
      if (!hasWords && !Object.values(filters).some(Boolean))
        refuse('missing_field', 'q must not be blank, unless sender, since, before or kind is given.', {
          field: 'q',
        });
      const chats = chat_id
        ? [await accessChat(deps.db, me, chat_id)]
        : await deps.db
            .selectFrom('members')
            .innerJoin('chats', 'chats.id', 'chat_id')
            .select(['chat_id', 'cleared_seq'])
            .where('user_id', '=', me)
            .where('member_count', '>', 0)
            .execute();
      const [below] = readCursor(cursor, [TOP]);
      if (chats.length === 0) return { items: [], next_cursor: null };

      const scope = { chats, filters, below, count: limit + 1 };
      const messages = await (hasWords ? findByWords(deps.db, scope, q) : findByFilters(deps.db, scope));
      const terms = searchTerms(q);
      const found = messages.map((message) => withHighlights(message, terms));
      return toPage(found, limit, (message) => [message.id]);
    }),
});

function withHighlights(message: Message, terms: Term[]): z.infer<typeof Found> {
  const { content, formatted, attachments } = message;
  const inContent = highlights(content, terms);
  return {
    ...message,
    highlights: inContent,
    text_highlights: formatted && formatted.text !== content ? highlights(formatted.text, terms) : inContent,
    name_highlights: attachments.map(({ name }) => highlights(name, terms)),
  };
}
