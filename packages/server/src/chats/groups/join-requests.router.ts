import { z } from 'zod';
import { holdUsers, withUsers } from '../../accounts/users.ts';
import { refuse } from '../../api/errors.ts';
import { pageOf, paging, readCursor, toPage } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import type { Db } from '../../db/connect.ts';
import { id, ok, Ok, time, User } from '../../shared/models.ts';
import { dropRequests } from '../admission.ts';
import { revise } from '../changes.ts';
import { admit } from '../membership.ts';
import { procedure } from './deps.ts';
import { recordGroupAction } from './log.ts';
import { accessAsAdmin, lockAsAdmin } from './roles.ts';

const JoinRequest = z.object({ user_id: id, created_at: time, user: User }).meta({ id: 'JoinRequest' });
const target = z.object({ group_id: id, user_id: id });

export const joinRequestsRouter = router({
  list: procedure
    .meta(
      rest('GET /groups/{group_id}/requests', 'Who is waiting to join, earliest first', {
        refuses: ['chat_not_found', 'admin_required'],
      }),
    )
    .input(z.object({ group_id: id, ...paging }))
    .output(pageOf(JoinRequest))
    .query(async ({ ctx: { deps, me }, input }) => {
      const group = await accessAsAdmin(deps.db, me, input.group_id);
      const [after, user_id] = readCursor(input.cursor, [0, 0]);
      const rows = await deps.db
        .selectFrom('join_requests')
        .select(['user_id', 'created_at'])
        .where('chat_id', '=', group.id)
        .where((eb) => eb(eb.refTuple('created_at', 'user_id'), '>', eb.tuple(new Date(after), user_id)))
        .orderBy('created_at')
        .orderBy('user_id')
        .limit(input.limit + 1)
        .execute();
      const requests = await withUsers(deps, me, rows, (row) => row.user_id);
      return toPage(requests, input.limit, (request) => [request.created_at.getTime(), request.user_id]);
    }),

  approve: procedure
    .meta(
      rest('PUT /groups/{group_id}/requests/{user_id}', 'Let in someone who asked to join', {
        refuses: [
          'chat_not_found',
          'user_not_found',
          'admin_required',
          'join_request_not_found',
          'group_full',
        ],
      }),
    )
    .input(target)
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input: { group_id, user_id } }) =>
      deps.locks.onChat(group_id, async (tx) => {
        await holdUsers(tx.db, [user_id]);
        const group = await lockAsAdmin(tx, me, group_id);
        await takeRequest(tx.db, group_id, user_id);
        await admit(tx, group, user_id);
        await recordGroupAction(tx.db, group, 'approve', user_id);
        return ok;
      }),
    ),

  decline: procedure
    .meta(
      rest('DELETE /groups/{group_id}/requests/{user_id}', 'Decline a request; they may ask again', {
        refuses: ['chat_not_found', 'admin_required', 'join_request_not_found'],
      }),
    )
    .input(target)
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input: { group_id, user_id } }) =>
      deps.locks.onChat(group_id, async (tx) => {
        const group = await lockAsAdmin(tx, me, group_id);
        await takeRequest(tx.db, group_id, user_id);
        await recordGroupAction(tx.db, group, 'decline', user_id);
        await revise(tx, group_id);
        return ok;
      }),
    ),
});

async function takeRequest(db: Db, chat_id: number, user_id: number): Promise<void> {
  if (!(await dropRequests(db, chat_id, [user_id])))
    refuse('join_request_not_found', 'They are not waiting to join.');
}
