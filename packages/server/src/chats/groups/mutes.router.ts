import { z } from 'zod';
import { holdUsers } from '../../accounts/users.ts';
import { refuse } from '../../api/errors.ts';
import { rest, router } from '../../api/trpc.ts';
import { id, ok, Ok, time } from '../../shared/models.ts';
import { revise } from '../changes.ts';
import { procedure } from './deps.ts';
import { liftMute } from './jobs.ts';
import { recordGroupAction } from './log.ts';
import { lockAsAdmin, roleOf } from './roles.ts';

const MAX_MUTE_SECONDS = 366 * 86_400;
const target = z.object({ group_id: id, user_id: id });

export const mutesRouter = router({
  add: procedure
    .meta(
      rest('PUT /groups/{group_id}/mutes/{user_id}', 'Stop a member from posting for a time', {
        refuses: ['chat_not_found', 'user_not_found', 'member_not_found', 'admin_required'],
      }),
    )
    .input(target.extend({ expires_in: z.int().min(1).max(MAX_MUTE_SECONDS).describe('Seconds.') }))
    .output(z.object({ posting_muted_until: time }))
    .mutation(({ ctx: { deps, me }, input: { group_id: chat_id, user_id, expires_in } }) =>
      deps.locks.onChat(chat_id, async (tx) => {
        await holdUsers(tx.db, [user_id]);
        const group = await lockAsAdmin(tx, me, chat_id);
        if ((await roleOf(tx.db, chat_id, user_id)) !== 'member') {
          refuse('invalid_input', 'An admin cannot be muted. Dismiss them first.', { field: 'user_id' });
        }
        const until = new Date(Date.now() + expires_in * 1000);
        await tx.db
          .insertInto('mutes')
          .values({ chat_id, user_id, until })
          .onConflict((conflict) => conflict.columns(['chat_id', 'user_id']).doUpdateSet({ until }))
          .execute();
        await tx.db
          .updateTable('members')
          .set({ posting_muted_until: until })
          .where((row) => row.and({ chat_id, user_id }))
          .execute();
        await recordGroupAction(tx.db, group, 'mute', user_id);
        await revise(tx, chat_id);
        const payload = { chat_id, user_id, until: until.getTime() };
        await deps.groupJobs.endMute.add(tx, [{ key: `${chat_id} ${user_id}`, payload, run_at: until }]);
        return { posting_muted_until: until };
      }),
    ),

  remove: procedure
    .meta(
      rest('DELETE /groups/{group_id}/mutes/{user_id}', 'End a mute now', {
        refuses: ['chat_not_found', 'admin_required'],
      }),
    )
    .input(target)
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input: { group_id, user_id } }) =>
      deps.locks.onChat(group_id, async (tx) => {
        const group = await lockAsAdmin(tx, me, group_id);
        if (await liftMute(tx, group_id, user_id)) await recordGroupAction(tx.db, group, 'unmute', user_id);
        return ok;
      }),
    ),
});
