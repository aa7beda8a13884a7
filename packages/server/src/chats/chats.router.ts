import { accessPosting } from './posting.ts';
import { z } from 'zod';
import { typedPhone, typedUsername } from '../accounts/profile.ts';
import { lookUpUser } from '../accounts/people/lookup.ts';
import { MAX_AUTO_DELETE } from '../shared/limits.ts';
import { setAutoDelete } from './auto-delete.ts';
import { refuse } from '../api/errors.ts';
import { atLeastOne, exactlyOne } from '../api/fields.ts';
import { pageOf, paging, readCursor, toPage, TOP } from '../api/pages.ts';
import { rest, router } from '../api/trpc.ts';
import { snapshot } from '../events/transact.ts';
import { Chat, id, Message, ok, Ok, seq } from '../shared/models.ts';
import { accessChat, isGroup, lockChat, requireMayRemove, requireOwner } from './access.ts';
import { clearChat, unhideChat } from './clearing.ts';
import { procedure } from './deps.ts';
import { loadHistory } from './history.ts';
import { closeChat, openDirectChat } from './membership.ts';
import { purgeChats } from './purge.ts';
import { listChats, loadChat, othersReadSeq } from './summaries.ts';

/** In a larger group, telling everyone of everyone's reading would cost the square of its size. */
const EVERY_RECEIPT_UP_TO = 100;

export const chatsRouter = router({
  create: procedure
    .meta(
      rest('POST /chats', 'Open the direct chat with someone, or your saved messages', {
        creates: 'maybe',
        refuses: [
          'missing_field',
          'invalid_phone',
          'user_not_found',
          'blocked',
          'chat_not_found',
          'group_full',
          'too_many_strangers',
        ],
      }),
    )
    .input(
      z.object({
        user_id: id.optional(),
        username: typedUsername.optional(),
        phone: typedPhone.optional(),
        people: z.array(id).min(1).max(200).optional().describe('The other person, with or without you.'),
      }),
    )
    .output(Chat)
    .mutation(async ({ ctx: { deps, me, reply }, input }) => {
      exactlyOne(input, 'user_id', 'username', 'phone', 'people');
      const others = [...new Set(input.people)].filter((person) => person !== me);
      if (others.length > 1) {
        refuse('invalid_input', 'A direct chat has two people. For more, create a group.', {
          field: 'people',
        });
      }
      const namedId = input.people ? (others[0] ?? me) : input.user_id;
      const other = namedId ?? (await lookUpUser(deps, me, input));
      const chat = await openDirectChat(deps, me, other);
      if (!chat.created) {
        reply?.existing();
        await unhideChat(deps, me, chat.id);
      }
      return loadChat(deps.db, me, chat.id);
    }),

  list: procedure
    .meta(rest('GET /chats', 'Your chats and groups, latest activity first'))
    .input(z.object(paging).prefault({}))
    .output(pageOf(Chat))
    .query(async ({ ctx: { deps, me }, input }) => {
      const [time, id] = readCursor(input.cursor, [TOP, TOP]);
      const chats = await listChats(deps.db, {
        user_id: me,
        active_at: new Date(time),
        id,
        limit: input.limit + 1,
      });
      return toPage(chats, input.limit, (chat) => [chat.active_at.getTime(), chat.id]);
    }),

  get: procedure
    .meta(
      rest('GET /chats/{chat_id}', 'A chat with its latest 50 messages, oldest first', {
        refuses: ['chat_not_found'],
      }),
    )
    .input(z.object({ chat_id: id }))
    .output(Chat.extend({ messages: z.array(Message), next_cursor: z.string().nullable() }))
    .query(({ ctx: { deps, me }, input }) =>
      snapshot(deps.db, async (db) => {
        const chat = await loadChat(db, me, input.chat_id);
        const { items, next_cursor } = await loadHistory(db, chat, { limit: 50 });
        return { ...chat, messages: items.toReversed(), next_cursor };
      }),
    ),

  update: procedure
    .meta(
      rest(
        'PATCH /chats/{chat_id}',
        'Mute, pin or archive a chat for yourself, or set its auto-delete for all',
        {
          refuses: ['missing_field', 'chat_not_found', 'admin_required', 'blocked', 'chat_read_only'],
        },
      ),
    )
    .input(
      Chat.pick({ muted: true, pinned: true, archived: true })
        .partial()
        .extend({
          chat_id: id,
          auto_delete: z
            .int()
            .min(1)
            .max(MAX_AUTO_DELETE)
            .nullish()
            .describe(
              'In seconds, for messages sent from now on. Null turns it off. In a group, admins may.',
            ),
        }),
    )
    .output(Chat)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      atLeastOne(input, 'muted', 'pinned', 'archived', 'auto_delete');
      const { chat_id, auto_delete, ...changes } = input;
      if (auto_delete !== undefined)
        await deps.locks.onChat(chat_id, (tx) => setAutoDelete(tx, me, chat_id, auto_delete));
      if (Object.values<unknown>(changes).every((value) => value === undefined))
        return loadChat(deps.db, me, chat_id);
      await deps.db
        .updateTable('members')
        .set(changes)
        .where('chat_id', '=', chat_id)
        .where('user_id', '=', me)
        .execute();
      const chat = await loadChat(deps.db, me, chat_id);
      deps.bus.publish({ topic: 'chat', chat_id, revision: chat.revision, user_ids: [me] });
      return chat;
    }),

  delete: procedure
    .meta(
      rest(
        'DELETE /chats/{chat_id}',
        'Delete a chat for yourself, or for everyone: a group only by its owner',
        { refuses: ['blocked', 'chat_not_found', 'owner_required'] },
      ),
    )
    .input(
      z.object({
        chat_id: id,
        for: z.enum(['everyone', 'me']).optional().describe('For everyone by default.'),
      }),
    )
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const purgeable = await deps.locks.onChat(input.chat_id, async (tx) => {
        const chat = await lockChat(tx, me, input.chat_id);
        if (input.for === 'me') return clearChat(tx, chat);
        if (isGroup(chat)) requireOwner(chat);
        await requireMayRemove(tx.db, chat);
        return closeChat(tx, chat.id);
      });
      await purgeChats(deps, purgeable);
      return ok;
    }),

  read: procedure
    .meta(
      rest('POST /chats/{chat_id}/read', 'Mark a chat as read up to a seq; it never moves back', {
        refuses: ['chat_not_found'],
      }),
    )
    .input(z.object({ chat_id: id, seq }))
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const chat = await accessChat(deps.db, me, input.chat_id);
      const read_seq = Math.min(input.seq, chat.seq);
      const chatShowsReceipts = !chat.blocked && chat.type !== 'channel';
      const userShowsReceipts = deps.db
        .selectFrom('users')
        .select('read_receipts')
        .where('id', '=', me)
        .$asScalar();
      const moved = await deps.db
        .updateTable('members')
        .set({ read_seq })
        .$if(chatShowsReceipts, (query) =>
          query.set('receipt_seq', (eb) =>
            eb.case().when(userShowsReceipts).then(read_seq).else(eb.ref('receipt_seq')).end(),
          ),
        )
        .where('chat_id', '=', chat.id)
        .where('user_id', '=', me)
        .where('read_seq', '<', read_seq)
        .returning(['receipt_seq', othersReadSeq.as('others_read_seq')])
        .executeTakeFirst();
      if (!moved) return ok;
      const event = { type: 'read', chat_id: chat.id, user_id: me, seq: read_seq } as const;
      const othersNeedIt = moved.others_read_seq < read_seq || chat.member_count <= EVERY_RECEIPT_UP_TO;
      deps.bus.publish(
        moved.receipt_seq === read_seq && othersNeedIt
          ? { topic: 'room', chat_id: chat.id, revision: chat.revision, event }
          : { topic: 'person', user_id: me, event },
      );
      return ok;
    }),

  typing: procedure
    .meta(
      rest('POST /chats/{chat_id}/typing', 'Show that you are typing, for 6 seconds', {
        refuses: ['chat_not_found'],
      }),
    )
    .input(z.object({ chat_id: id, typing: z.boolean().default(true) }))
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const { chat_id } = input;
      const { revision, refusal } = await accessPosting(deps.db, me, chat_id);
      if (!refusal)
        deps.bus.publish({ topic: 'typing', chat_id, revision, user_id: me, typing: input.typing });
      return ok;
    }),
});
