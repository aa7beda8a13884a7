import { spendSetupCode } from '../accounts/admission/setup-code.ts';
import { randomBytes } from 'node:crypto';
import type { Selectable } from 'kysely';
import { z } from 'zod';
import { actsAsAdmin, recordAction } from '../accounts/admins.ts';
import {
  findPass,
  invalidInvitation,
  isUnspent,
  makerMayInvite,
  spendInvitation,
  typedCode,
} from '../accounts/admission/passes.ts';
import { holdUsers, lockUser } from '../accounts/users.ts';
import { refuse } from '../api/errors.ts';
import { pageOf, paging, readCursor, toPage, TOP } from '../api/pages.ts';
import { rest, router } from '../api/trpc.ts';
import { accessChat, asGroup, requireAdmin } from '../chats/access.ts';
import { invitedGroups, joinGroups } from '../chats/newcomers.ts';
import type { Tables } from '../db/tables.ts';
import { transact } from '../events/transact.ts';
import { MAX_INVITATION_USES, MAX_NEWCOMER_GROUPS } from '../shared/limits.ts';
import { id, ok, Ok, time } from '../shared/models.ts';
import { procedure, publicProcedure, type InvitationsDeps } from './deps.ts';

const MAX_INVITATIONS = 100;

const Invitation = z
  .object({
    id,
    code: z.string(),
    url: z.string(),
    created_by: id,
    created_at: time,
    expires_at: time.nullable(),
    max_uses: z.int().nullable(),
    uses: z.int(),
    group_ids: z.array(id),
  })
  .meta({ id: 'Invitation' });

const byCode = z.object({ code: typedCode });

export const invitationsRouter = router({
  create: procedure
    .meta(
      rest('POST /invitations', 'Invite people to this server, and to groups that you run', {
        creates: true,
        refuses: [
          'server_admin_required',
          'user_not_found',
          'chat_not_found',
          'admin_required',
          'too_many_invitations',
        ],
      }),
    )
    .input(
      z
        .object({
          max_uses: z.int().min(1).max(MAX_INVITATION_USES).nullish().describe('No limit by default.'),
          expires_in: z
            .int()
            .min(1)
            .max(366 * 86_400)
            .nullish()
            .describe('Seconds; never by default.'),
          group_ids: z.array(id).max(MAX_NEWCOMER_GROUPS).default([]),
        })
        .prefault({}),
    )
    .output(Invitation)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const { members_invite } = await deps.settings.fresh();
      const group_ids = [...new Set(input.group_ids)];
      return deps.locks.onUser(me, async ({ db }) => {
        await lockUser(db, me);
        const byAdmin = await actsAsAdmin(db, deps.settings.now, me);
        if (!byAdmin && !members_invite)
          refuse('server_admin_required', "Only this server's admins can invite people.");
        for (const group_id of group_ids) requireAdmin(asGroup(await accessChat(db, me, group_id)));
        const mine = db
          .selectFrom('invitations')
          .select('id')
          .where('created_by', '=', me)
          .where(isUnspent());
        if ((await mine.execute()).length >= MAX_INVITATIONS) {
          refuse('too_many_invitations', `You can have ${MAX_INVITATIONS} invitations at a time.`, {
            limit: MAX_INVITATIONS,
          });
        }
        const invitation = await db
          .insertInto('invitations')
          .values({
            code: randomBytes(12).toString('hex'),
            created_by: me,
            created_at: new Date(),
            expires_at: input.expires_in ? new Date(Date.now() + input.expires_in * 1000) : null,
            max_uses: input.max_uses,
            group_ids,
          })
          .returningAll()
          .executeTakeFirstOrThrow();
        if (byAdmin) await recordAction(db, me, 'create_invitation');
        return withUrl(deps, invitation);
      });
    }),

  list: procedure
    .meta(
      rest('GET /invitations', "Your invitations that still work, newest first; for an admin, everyone's"),
    )
    .input(z.object(paging).prefault({}))
    .output(
      pageOf(
        Invitation.extend({
          code: z
            .string()
            .nullable()
            .describe("Null for someone else's, which may open their private groups."),
          url: z.string().nullable(),
          maker_username: z.string().nullable(),
        }),
      ),
    )
    .query(async ({ ctx: { deps, me }, input }) => {
      const [before] = readCursor(input.cursor, [TOP]);
      const rows = await deps.db
        .selectFrom('invitations')
        .innerJoin('users', 'users.id', 'created_by')
        .selectAll('invitations')
        .select('username as maker_username')
        .where(isUnspent())
        .where(makerMayInvite(await deps.settings.fresh()))
        .$if(!(await actsAsAdmin(deps.db, deps.settings.now, me)), (query) =>
          query.where('created_by', '=', me),
        )
        .where('invitations.id', '<', before)
        .orderBy('invitations.id', 'desc')
        .limit(input.limit + 1)
        .execute();
      const shown = rows.map((row) =>
        row.created_by === me ? { ...row, ...withUrl(deps, row) } : { ...row, code: null, url: null },
      );
      return toPage(shown, input.limit, (row) => [row.id]);
    }),

  revoke: procedure
    .meta(
      rest('DELETE /invitations/{invitation_id}', "Withdraw your invitation, or as an admin anyone's", {
        refuses: ['invitation_not_found'],
      }),
    )
    .input(z.object({ invitation_id: id }))
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input }) =>
      transact(deps, async ({ db }) => {
        const byAdmin = await actsAsAdmin(db, deps.settings.now, me);
        const revoked = await db
          .deleteFrom('invitations')
          .where('id', '=', input.invitation_id)
          .$if(!byAdmin, (query) => query.where('created_by', '=', me))
          .returning('created_by')
          .executeTakeFirst();
        if (!revoked) refuse('invitation_not_found', 'There is no such invitation.');
        if (byAdmin) await recordAction(db, me, 'revoke_invitation', { user_id: revoked.created_by });
        return ok;
      }),
    ),

  // A POST, so that a set-up code is in no URL.
  check: publicProcedure
    .meta(
      rest('POST /invitations/check', 'Whether a code lets someone register, and where it leads', {
        limit: 'searches',
        refuses: ['invitation_invalid'],
      }),
    )
    .input(byCode)
    .output(
      z.object({
        kind: z.enum(['setup', 'invitation', 'group_link']),
        groups: z.array(z.object({ id, title: z.string().nullable() })),
      }),
    )
    .mutation(async ({ ctx: { deps }, input }) => {
      const pass = input.code ? await findPass(deps, input.code) : undefined;
      if (!pass || pass.kind === 'open') invalidInvitation();
      const groups = pass.kind === 'invitation' ? await invitedGroups(deps.db, pass.invited) : [];
      return { kind: pass.kind, groups };
    }),

  accept: procedure
    .meta(
      rest(
        'POST /invitations/accept',
        'Use a code on the account that you have: join its groups, or become the first admin',
        {
          limit: 'searches',
          refuses: ['invitation_invalid', 'user_not_found', 'banned_from_group'],
        },
      ),
    )
    .input(byCode)
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const pass = input.code ? await findPass(deps, input.code) : undefined;
      if (pass?.kind === 'setup') {
        const spent = await transact(deps, (tx) => spendSetupCode(tx.db, pass.code, me));
        return spent ? ok : invalidInvitation();
      }
      if (pass?.kind !== 'invitation') invalidInvitation();
      await deps.locks.onUser(me, async (tx) => {
        await holdUsers(tx.db, [me]);
        // Before the chats, in the order in which a registration locks them.
        await tx.db
          .selectFrom('invitations')
          .select('id')
          .where('id', '=', pass.id)
          .forNoKeyUpdate()
          .execute();
        const group_ids = (await invitedGroups(tx.db, pass.invited)).map((group) => group.id);
        if (await joinGroups(tx, me, group_ids)) await spendInvitation(tx.db, pass.id);
      });
      return ok;
    }),
});

function withUrl(deps: InvitationsDeps, row: Selectable<Tables['invitations']>): z.infer<typeof Invitation> {
  return { ...row, url: `${deps.url}/invite/${row.code}` };
}
