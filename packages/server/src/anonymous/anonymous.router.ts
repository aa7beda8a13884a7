import { z } from 'zod';
import { hashSecret } from '../accounts/tokens.ts';
import { refuse } from '../api/errors.ts';
import { because } from '../api/fields.ts';
import { router } from '../api/trpc.ts';
import { transact } from '../events/transact.ts';
import { fits, isBlank } from '../shared/characters.ts';
import { MAX_ANONYMOUS_MESSAGE_LENGTH } from '../shared/limits.ts';
import { ok, Ok } from '../shared/models.ts';
import { asciiDigits } from '../shared/text.ts';
import { anonymousAdminRouter } from './admin.router.ts';
import { publicProcedure } from './deps.ts';
import {
  addPerson,
  badTokens,
  closeChat,
  deliver,
  lockChat,
  markPresent,
  newToken,
  peopleOf,
  tellEveryone,
  visit,
} from './mailboxes.ts';
import { Mailbox, Status } from './models.ts';

const MAX_PER_SEND = 100;
const MAILBOX_CAP = 500;

const offered = publicProcedure.use(({ ctx, next }) =>
  ctx.deps.config.ANONYMOUS_CHATS ? next() : refuse('route_not_found', 'This server has no anonymous chats.'),
);

const token = z.string().trim().max(200).default('');

/** For one of a chat's two people. They are known by their tokens alone, never by an account. */
const participantProcedure = offered
  .input(z.object({ chat_token: token, user_token: token }))
  .use(async ({ ctx, input, next }) => {
    const participant = await ctx.deps.db
      .selectFrom('anonymous_people')
      .innerJoin('anonymous_chats', 'anonymous_chats.id', 'chat_id')
      .select(['anonymous_people.id', 'chat_id'])
      .where('token_hash', '=', hashSecret(input.user_token))
      .where('token', '=', input.chat_token)
      .executeTakeFirst();
    return next({ ctx: { participant: participant ?? badTokens() } });
  });

const Entry = z.object({ chat_token: z.string(), user_token: z.string(), status: Status });

/** A code as it was copied: with spaces, or at the end of its link. */
const code = z
  .string()
  .max(2000)
  .overwrite(
    (typed) =>
      /[a-z\d]*(?=[^a-z\d]*$)/i.exec(
        asciiDigits(typed)
          .replace(/[\s\p{Cf}]/gu, '')
          .slice(-60),
      )?.[0] ?? '',
  );

const Outgoing = z.object({
  msg: z
    .string()
    .refine((msg) => !isBlank(msg), because('message_blank', 'must not hold a blank msg'))
    .refine(
      (msg) => fits(msg, MAX_ANONYMOUS_MESSAGE_LENGTH),
      because(
        'message_too_long',
        `holds a msg of over ${MAX_ANONYMOUS_MESSAGE_LENGTH} characters`,
        MAX_ANONYMOUS_MESSAGE_LENGTH,
      ),
    ),
  client_id: z.string().max(64).nullish(),
});

export const anonymousRouter = router({
  create: offered
    .meta({ limit: 'anonymous_entries' })
    .output(Entry)
    .mutation(async ({ ctx: { deps } }) => {
      const entry = await transact(deps, async (tx) => {
        const expires_at = new Date(Date.now() + deps.config.ANONYMOUS_CHAT_TTL * 1000);
        const chat = await tx.db
          .insertInto('anonymous_chats')
          .values({ token: newToken(), status: 'draft', created_at: new Date(), expires_at })
          .returningAll()
          .executeTakeFirstOrThrow();
        const user_token = await addPerson(tx.db, chat.id);
        await tellEveryone(tx, chat.id, 'created', chat.token);
        return { chat_token: chat.token, user_token, status: chat.status };
      });
      deps.waiting.chats.inc({ event: 'created' });
      return entry;
    }),

  join: offered
    .meta({ limit: 'anonymous_entries' })
    .input(z.object({ chat_token: code }))
    .output(Entry)
    .mutation(async ({ ctx: { deps }, input: { chat_token } }) => {
      const entry = await transact(deps, async (tx) => {
        // Of several who race, only one finds it still a draft.
        const chat = await tx.db
          .updateTable('anonymous_chats')
          .set({ status: 'ready' })
          // A phone's keyboard adds capitals. The first release's codes hold some of their own.
          .where('token', 'in', [chat_token, chat_token.toLowerCase()])
          .where('status', '=', 'draft')
          .where('expires_at', '>', new Date())
          .returningAll()
          .executeTakeFirst();
        if (!chat)
          refuse('invitation_not_found', 'That code is unknown, used or closed.', { field: 'chat_token' });
        const user_token = await addPerson(tx.db, chat.id);
        await tellEveryone(tx, chat.id, 'joined');
        return { chat_token: chat.token, user_token, status: chat.status };
      });
      deps.waiting.chats.inc({ event: 'joined' });
      return entry;
    }),

  /** A mutation, because a query would put the tokens in a URL. */
  read: participantProcedure
    .input(z.object({ longPolling: z.boolean().default(true) }))
    .output(Mailbox)
    .mutation(async ({ ctx: { deps, participant }, input, signal }) => {
      const deadline = Date.now() + (input.longPolling ? deps.config.LONG_POLL_TIMEOUT * 1000 : 0);
      const waiter = deps.waiting.enter(participant.id, 'poll', signal);
      try {
        for (;;) {
          const { mailbox, revisit_at } = await visit(deps, participant);
          if (mailbox.count > 0 || mailbox.status === 'closed' || Date.now() >= deadline) return mailbox;
          await waiter.waitUntil(Math.min(deadline, revisit_at));
          if (waiter.ended) return mailbox;
        }
      } finally {
        deps.waiting.leave(participant.id, waiter);
      }
    }),

  /** Yields the mailbox at once, and again whenever it holds something new. */
  watch: participantProcedure.subscription(async function* ({
    ctx: { deps, participant },
    signal,
  }): AsyncGenerator<Mailbox> {
    const waiter = deps.waiting.enter(participant.id, 'subscription', signal);
    try {
      for (let newest: string | undefined; !waiter.ended;) {
        const { mailbox, revisit_at } = await visit(deps, participant);
        const last = mailbox.messages.at(-1)?._id ?? newest ?? '';
        if (last !== newest) yield mailbox;
        newest = last;
        await waiter.waitUntil(
          mailbox.status === 'closed' ? Date.now() + deps.config.LONG_POLL_TIMEOUT * 1000 : revisit_at,
        );
      }
    } finally {
      deps.waiting.leave(participant.id, waiter);
    }
  }),

  send: participantProcedure
    .meta({ limit: 'sends' })
    .input(z.object({ messages: z.array(Outgoing).min(1).max(MAX_PER_SEND) }))
    .output(Ok)
    .mutation(async ({ ctx: { deps, participant }, input }) => {
      await markPresent(deps, participant);
      return transact(deps, async (tx) => {
        const chat = await lockChat(tx.db, participant.chat_id);
        if (chat.status === 'closed') refuse('chat_closed', 'This chat is closed.');
        const people = await peopleOf(tx.db, chat.id);
        const other =
          people.find(({ id }) => id !== participant.id) ??
          refuse('chat_not_ready', 'Nobody has joined this chat yet.');
        const sent = new Set(people.find(({ id }) => id === participant.id)?.sent);
        const fresh = input.messages.filter(
          ({ client_id }) =>
            !client_id || sent.size < sent.add(hashSecret(client_id).toString('base64url', 0, 12)).size,
        );
        const waiting = await tx.db
          .selectFrom('anonymous_messages')
          .select('_id')
          .where('recipient', '=', other.id)
          .execute();
        if (waiting.length + fresh.length > MAILBOX_CAP) {
          refuse('mailbox_full', `The other person has ${MAILBOX_CAP} unread messages.`, {
            limit: MAILBOX_CAP,
            retry_after: 5,
          });
        }
        await tx.db
          .updateTable('anonymous_people')
          .set({ sent: [...sent].slice(-MAILBOX_CAP) })
          .where('id', '=', participant.id)
          .execute();
        await deliver(
          tx,
          other.id,
          fresh.map(({ msg }) => msg),
        );
        return ok;
      });
    }),

  /** Confirms delivery. A closed chat is erased with its last message. */
  remove: participantProcedure
    .input(z.object({ messages: z.array(z.object({ _id: z.string().max(200) })).max(2 * MAILBOX_CAP) }))
    .output(Ok)
    .mutation(({ ctx: { deps, participant }, input }) =>
      transact(deps, async ({ db }) => {
        const chat = await lockChat(db, participant.chat_id);
        const ids = ['', ...input.messages.map(({ _id }) => _id)];
        await db
          .deleteFrom('anonymous_messages')
          .where('recipient', '=', participant.id)
          .where('_id', 'in', ids)
          .execute();
        if (chat.status !== 'closed') return ok;
        const left = db
          .selectFrom('anonymous_messages')
          .innerJoin('anonymous_people', 'id', 'recipient')
          .select('_id')
          .where('chat_id', '=', chat.id);
        if (!(await left.limit(1).executeTakeFirst()))
          await db.deleteFrom('anonymous_chats').where('id', '=', chat.id).execute();
        return ok;
      }),
    ),

  close: participantProcedure.output(Ok).mutation(async ({ ctx: { deps, participant } }) => {
    await closeChat(deps, participant.chat_id, 'closed');
    return ok;
  }),

  admin: anonymousAdminRouter,
});
