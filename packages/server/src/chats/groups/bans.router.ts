import { z } from 'zod';
import { noSuchUser, withUsers } from '../../accounts/users.ts';
import { refuse } from '../../api/errors.ts';
import { pageOf, paging, readCursor, toPage, TOP } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import { id, ok, Ok, time, User } from '../../shared/models.ts';
import { requireOwner } from '../access.ts';
import { dropRequests } from '../admission.ts';
import { revise } from '../changes.ts';
import { removeMember } from '../membership.ts';
import { procedure } from './deps.ts';
import { deleteWritten } from './jobs.ts';
import { recordGroupAction } from './log.ts';
import { accessAsAdmin, findRole, lockAsAdmin } from './roles.ts';

/** The call itself deletes the messages. The job only finishes what a crash or a failure leaves. */
const JOB_DELAY_MS = 30_000;

const Ban = z.object({ user_id: id, created_at: time, user: User }).meta({ id: 'Ban' });
const target = z.object({ group_id: id, user_id: id });

export const bansRouter = router({
  list: procedure
    .meta(
      rest('GET /groups/{group_id}/bans', 'Who is banned, latest first', {
        refuses: ['chat_not_found', 'admin_required'],
      }),
    )
    .input(z.object({ group_id: id, ...paging }))
    .output(pageOf(Ban))
    .query(async ({ ctx: { deps, me }, input }) => {
      const group = await accessAsAdmin(deps.db, me, input.group_id);
      const [before, user_id] = readCursor(input.cursor, [TOP, TOP]);
      const rows = await deps.db
        .selectFrom('bans')
        .select(['user_id', 'created_at'])
        .where('chat_id', '=', group.id)
        .where((eb) => eb(eb.refTuple('created_at', 'user_id'), '<', eb.tuple(new Date(before), user_id)))
        .orderBy('created_at', 'desc')
        .orderBy('user_id', 'desc')
        .limit(input.limit + 1)
        .execute();
      const bans = await withUsers(deps, me, rows, (row) => row.user_id);
      return toPage(bans, input.limit, (ban) => [ban.created_at.getTime(), ban.user_id]);
    }),

  add: procedure
    .meta(
      rest('PUT /groups/{group_id}/bans/{user_id}', 'Remove someone of a lower role, and keep them out', {
        refuses: ['chat_not_found', 'user_not_found', 'admin_required', 'owner_required'],
      }),
    )
    .input(
      target.extend({
        delete_messages: z.boolean().optional().describe('Also deletes all that they sent here.'),
      }),
    )
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input: { group_id: chat_id, user_id, delete_messages } }) => {
      const written = await deps.locks.onChat(chat_id, async (tx) => {
        const { db } = tx;
        // Not `holdUsers`: an account that has been deleted may have left messages to clear away.
        const user = await db
          .selectFrom('users')
          .select('deleted')
          .where('id', '=', user_id)
          .forKeyShare()
          .executeTakeFirst();
        const group = await lockAsAdmin(tx, me, chat_id);
        if (!user) noSuchUser('user_id');
        if (user_id === me) refuse('invalid_input', 'You cannot ban yourself.', { field: 'user_id' });
        const role = await findRole(db, chat_id, user_id);
        if (role && role !== 'member') requireOwner(group);

        if (!user.deleted) {
          const ban = { chat_id, user_id, created_at: new Date() };
          await db
            .insertInto('bans')
            .values(ban)
            .onConflict((conflict) => conflict.doNothing())
            .execute();
        }
        // A link that they made as an admin would let their next account in.
        await db
          .deleteFrom('invites')
          .where((row) => row.and({ chat_id, created_by: user_id }))
          .execute();
        if (await dropRequests(db, chat_id, [user_id])) await revise(tx, chat_id);
        if (role) await removeMember(tx, group, user_id, me);
        await recordGroupAction(db, group, delete_messages ? 'ban_and_delete' : 'ban', user_id);
        if (!delete_messages) return undefined;

        const payload = { chat_id, user_id, up_to: group.seq };
        const run_at = new Date(Date.now() + JOB_DELAY_MS);
        await deps.groupJobs.deleteWritten.add(tx, [{ key: `${chat_id} ${user_id}`, payload, run_at }]);
        return payload;
      });
      if (written) {
        await deleteWritten(deps, written).catch((error: unknown) =>
          deps.log.warn({ err: error }, 'a delete was left unfinished'),
        );
      }
      return ok;
    }),

  remove: procedure
    .meta(
      rest('DELETE /groups/{group_id}/bans/{user_id}', 'Lift a ban; it does not put them back in', {
        refuses: ['chat_not_found', 'admin_required'],
      }),
    )
    .input(target)
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input: { group_id: chat_id, user_id } }) =>
      deps.locks.onChat(chat_id, async (tx) => {
        const group = await lockAsAdmin(tx, me, chat_id);
        const ban = tx.db.deleteFrom('bans').where((row) => row.and({ chat_id, user_id }));
        if (await ban.returning('user_id').executeTakeFirst())
          await recordGroupAction(tx.db, group, 'unban', user_id);
        return ok;
      }),
    ),
});
