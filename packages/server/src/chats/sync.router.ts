import { sql } from 'kysely';
import { z } from 'zod';
import { rest, router } from '../api/trpc.ts';
import { PREPARED } from '../db/prepared.ts';
import { snapshot } from '../events/transact.ts';
import { Chat, id, Message, seq } from '../shared/models.ts';
import { isHidden } from './access.ts';
import { messageColumns } from './columns.ts';
import { procedure } from './deps.ts';
import { loadChat, othersReadSeq } from './summaries.ts';

const Head = Chat.pick({
  id: true,
  seq: true,
  revision: true,
  cleared_seq: true,
  read_seq: true,
  others_read_seq: true,
  muted: true,
  pinned: true,
  archived: true,
});

export const syncRouter = router({
  heads: procedure
    .meta(rest('GET /sync', 'Where each of your chats stands, to compare with what you have'))
    .output(z.object({ chats: z.array(Head) }))
    .query(async ({ ctx: { deps, me } }) => {
      const chats = await deps.db
        .selectFrom('members')
        .innerJoin('chats', 'chats.id', 'members.chat_id')
        .select([
          'id',
          'seq',
          'revision',
          'cleared_seq',
          'read_seq',
          'muted',
          'pinned',
          'archived',
          othersReadSeq.as('others_read_seq'),
          isHidden.as('hidden'),
        ])
        .where('user_id', '=', me)
        .where('member_count', '>', 0)
        .modifyEnd(PREPARED)
        .execute();
      // Mends the hub too, should a node have died before announcing that this user joined a chat.
      await deps.hub.join(me, chats);
      return { chats: chats.filter((chat) => !chat.hidden) };
    }),

  changes: procedure
    .meta(
      rest('GET /chats/{chat_id}/changes', 'Messages and tombstones that changed after a seq, by version', {
        refuses: ['chat_not_found'],
      }),
    )
    .input(z.object({ chat_id: id, after: seq.default(0), limit: z.int().min(1).max(200).default(200) }))
    .output(
      z.object({
        items: z.array(Message),
        seq: seq.describe('The cursor to go on from.'),
        more: z.boolean(),
        chat: Chat,
      }),
    )
    .query(({ ctx: { deps, me }, input: { chat_id, after, limit } }) =>
      snapshot(deps.db, async (db) => {
        const chat = await loadChat(db, me, chat_id);
        // Only changed messages are in the index by version, so that a plain send writes one index fewer.
        const { rows } = await sql<Message>`
          (select ${messageColumns} from messages where chat_id = ${chat_id} and seq > ${Math.max(after, chat.cleared_seq)}
            and version <= seq order by seq limit ${limit + 1})
          union all
          (select ${messageColumns} from messages where chat_id = ${chat_id} and version > ${after} and version > seq
            and seq > ${chat.cleared_seq} order by version limit ${limit + 1})
          order by version limit ${limit + 1} ${PREPARED}`.execute(db);
        const items = rows.slice(0, limit);
        const more = rows.length > limit;
        return { items, more, chat, seq: more ? (items.at(-1)?.version ?? after) : chat.seq };
      }),
    ),
});
