import { unlessExpired } from './tombstones.ts';
import { compileOnce, type Param } from '../db/compile.ts';
import { z } from 'zod';
import { rest, router } from '../api/trpc.ts';
import { PREPARED } from '../db/prepared.ts';
import { snapshot } from '../events/transact.ts';
import { Chat, id, Message, seq, time } from '../shared/models.ts';
import { isHidden } from './access.ts';
import { MESSAGE } from './columns.ts';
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

const selectHeads = compileOnce((db, param: Param<{ user_id: number }>) =>
  db
    .selectFrom('members')
    .innerJoin('chats', 'chats.id', 'members.chat_id')
    .select(['id', 'seq', 'revision', 'cleared_seq', 'read_seq', 'muted', 'pinned', 'archived'])
    .select([othersReadSeq.as('others_read_seq'), isHidden.as('hidden')])
    .where('user_id', '=', param('user_id'))
    .where('member_count', '>', 0)
    .modifyEnd(PREPARED),
);

type ChangesRange = Record<'chat_id' | 'after' | 'after_seq' | 'cleared_seq' | 'limit', number>;

/** Two reads, because only changed messages are in the index by version: a plain send writes one index fewer. */
const selectChanges = compileOnce((db, param: Param<ChangesRange>) => {
  const messages = db
    .selectFrom('messages')
    .select(MESSAGE)
    .where('chat_id', '=', param('chat_id'))
    .limit(param('limit'));
  const unchanged = messages
    .where('seq', '>', param('after_seq'))
    .whereRef('version', '<=', 'seq')
    .orderBy('seq');
  const changed = messages
    .where('version', '>', param('after'))
    .whereRef('version', '>', 'seq')
    .where('seq', '>', param('cleared_seq'))
    .orderBy('version');
  return db
    .selectFrom(unchanged.as('unchanged'))
    .selectAll()
    .unionAll(db.selectFrom(changed.as('changed')).selectAll())
    .orderBy('version')
    .limit(param('limit'))
    .modifyEnd(PREPARED);
});

export const syncRouter = router({
  heads: procedure
    .meta(rest('GET /sync', 'Where each of your chats stands, to compare with what you have'))
    .output(
      z.object({
        chats: z.array(Head),
        time: time.describe("The server's, by which messages expire."),
        retention: z.int().nullable().describe('The seconds after which every message is deleted.'),
      }),
    )
    .query(async ({ ctx: { deps, me } }) => {
      const chats = await selectHeads(deps.db, { user_id: me });
      // Mends the hub too, should a node have died before announcing that this user joined a chat.
      await deps.hub.join(me, chats);
      return {
        chats: chats.filter((chat) => !chat.hidden),
        time: new Date(),
        retention: deps.settings.now.retention,
      };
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
        const rows = await selectChanges(db, {
          chat_id,
          after,
          cleared_seq: chat.cleared_seq,
          after_seq: Math.max(after, chat.cleared_seq),
          limit: limit + 1,
        });
        const items = rows.slice(0, limit).map(unlessExpired);
        const more = rows.length > limit;
        const lastVersion = items.at(-1)?.version ?? after;
        return { items, more, chat, seq: more ? lastVersion : chat.seq };
      }),
    ),
});
