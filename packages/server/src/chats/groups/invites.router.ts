import { randomBytes } from 'node:crypto';
import { expressionBuilder, type Expression, type SqlBool, type Selectable } from 'kysely';
import { z } from 'zod';
import { holdUsers } from '../../accounts/users.ts';
import { refuse } from '../../api/errors.ts';
import { pageOf } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import type { Db } from '../../db/connect.ts';
import type { Tables } from '../../db/tables.ts';
import { Chat, id, ok, Ok, time } from '../../shared/models.ts';
import { accessChat, asGroup, lockChat, requireAdmin } from '../access.ts';
import { refuseUntilApproved } from '../admission.ts';
import { procedure, publicProcedure, type ChatsDeps } from '../deps.ts';
import { joinGroup } from '../membership.ts';
import { loadChat } from '../summaries.ts';

const MAX_INVITES = 100;

const Invite = z
  .object({
    id,
    code: z.string(),
    url: z.string(),
    created_by: id,
    created_at: time,
    expires_at: time.nullable(),
  })
  .meta({ id: 'Invite' });
type Invite = z.infer<typeof Invite>;

const byCode = z.object({ code: z.string().trim().toLowerCase().max(100) });

export const invitesRouter = router({
  create: procedure
    .meta(
      rest('POST /groups/{group_id}/invites', 'Make an invite link', {
        creates: true,
        refuses: ['chat_not_found', 'admin_required', 'too_many_invites'],
      }),
    )
    .input(
      z.object({
        group_id: id,
        expires_in: z
          .int()
          .min(1)
          .max(366 * 86_400)
          .nullish()
          .describe('Seconds; never by default.'),
      }),
    )
    .output(Invite)
    .mutation(({ ctx: { deps, me }, input }) =>
      deps.locks.onChat(input.group_id, async (tx) => {
        requireAdmin(asGroup(await lockChat(tx, me, input.group_id)));
        if ((await loadInvites(tx.db, input.group_id)).length >= MAX_INVITES) {
          refuse('too_many_invites', `A group holds ${MAX_INVITES} invite links.`, { limit: MAX_INVITES });
        }
        const invite = await tx.db
          .insertInto('invites')
          .values({
            chat_id: input.group_id,
            code: randomBytes(12).toString('hex'),
            created_by: me,
            created_at: new Date(),
            expires_at: input.expires_in ? new Date(Date.now() + input.expires_in * 1000) : null,
          })
          .returningAll()
          .executeTakeFirstOrThrow();
        return withUrl(deps, invite);
      }),
    ),

  list: procedure
    .meta(
      rest('GET /groups/{group_id}/invites', 'The invite links that still work', {
        refuses: ['chat_not_found', 'admin_required'],
      }),
    )
    .input(z.object({ group_id: id }))
    .output(pageOf(Invite))
    .query(async ({ ctx: { deps, me }, input }) => {
      requireAdmin(asGroup(await accessChat(deps.db, me, input.group_id)));
      const invites = await loadInvites(deps.db, input.group_id);
      return { items: invites.map((invite) => withUrl(deps, invite)), next_cursor: null };
    }),

  revoke: procedure
    .meta(
      rest('DELETE /groups/{group_id}/invites/{invite_id}', 'Revoke an invite link', {
        refuses: ['chat_not_found', 'admin_required', 'invite_not_found'],
      }),
    )
    .input(z.object({ group_id: id, invite_id: id }))
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input }) =>
      deps.locks.onChat(input.group_id, async (tx) => {
        requireAdmin(asGroup(await lockChat(tx, me, input.group_id)));
        const invite = tx.db
          .deleteFrom('invites')
          .where('id', '=', input.invite_id)
          .where('chat_id', '=', input.group_id);
        return (await invite.returning('id').executeTakeFirst()) ? ok : noSuchInvite();
      }),
    ),

  preview: publicProcedure
    .meta(
      rest('GET /invites/{code}', 'What an invite link leads to', {
        limit: 'searches',
        refuses: ['invite_not_found'],
      }),
    )
    .input(byCode)
    .output(
      Chat.pick({
        id: true,
        type: true,
        title: true,
        description: true,
        member_count: true,
        approve_joins: true,
      }),
    )
    .query(({ ctx, input }) => invitedChat(ctx.deps.db, input.code)),

  accept: procedure
    .meta(
      rest('POST /invites/{code}', 'Join by an invite link', {
        limit: 'searches',
        refuses: [
          'user_not_found',
          'chat_not_found',
          'group_full',
          'invite_not_found',
          'banned_from_group',
          'join_requested',
          'too_many_join_requests',
        ],
      }),
    )
    .input(byCode)
    .output(Chat)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const { id } = await invitedChat(deps.db, input.code);
      const standing = await deps.locks.onChat(id, async (tx) => {
        await holdUsers(tx.db, [me]);
        await tx.db.selectFrom('chats').select('id').where('id', '=', id).forNoKeyUpdate().execute();
        // Again under the lock: the link may have been revoked meanwhile.
        const chat = await invitedChat(tx.db, input.code);
        return joinGroup(tx, chat, me);
      });
      if (standing === 'requested') refuseUntilApproved();
      return loadChat(deps.db, me, id);
    }),
});

function unexpired(): Expression<SqlBool> {
  const eb = expressionBuilder<Tables, 'invites'>();
  return eb('expires_at', 'is', null).or('expires_at', '>', new Date());
}

function loadInvites(db: Db, chat_id: number): Promise<Selectable<Tables['invites']>[]> {
  return db
    .selectFrom('invites')
    .selectAll()
    .where('chat_id', '=', chat_id)
    .where(unexpired())
    .orderBy('id', 'desc')
    .execute();
}

async function invitedChat(db: Db, code: string): Promise<Selectable<Tables['chats']>> {
  const chat = await db
    .selectFrom('invites')
    .innerJoin('chats', 'chats.id', 'chat_id')
    .selectAll('chats')
    .where('code', '=', code)
    .where(unexpired())
    .where('member_count', '>', 0)
    .executeTakeFirst();
  return chat ?? noSuchInvite();
}

function withUrl(deps: ChatsDeps, invite: Omit<Invite, 'url'>): Invite {
  return { ...invite, url: `${deps.url}/join/${invite.code}` };
}

function noSuchInvite(): never {
  return refuse('invite_not_found', 'That invite link is unknown, expired or revoked.');
}
