import { z } from 'zod';
import { loadUsers, noSuchUser } from '../../accounts/users.ts';
import { pageOf, paging, readCursor, toPage, TOP } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import { GroupActionName } from '../../shared/group-rules.ts';
import { id, time, User } from '../../shared/models.ts';
import { procedure } from './deps.ts';
import { accessAsAdmin } from './roles.ts';

const GroupAction = z
  .object({ id, action: GroupActionName, admin: User, user: User.nullable(), created_at: time })
  .meta({ id: 'GroupAction' });

export const groupLogRouter = router({
  list: procedure
    .meta(
      rest('GET /groups/{group_id}/actions', "What the group's admins have done, newest first", {
        refuses: ['chat_not_found', 'admin_required'],
      }),
    )
    .input(z.object({ group_id: id, ...paging }))
    .output(pageOf(GroupAction))
    .query(async ({ ctx: { deps, me }, input }) => {
      const group = await accessAsAdmin(deps.db, me, input.group_id);
      const [before] = readCursor(input.cursor, [TOP]);
      const rows = await deps.db
        .selectFrom('group_actions')
        .selectAll()
        .where('chat_id', '=', group.id)
        .where('id', '<', before)
        .orderBy('id', 'desc')
        .limit(input.limit + 1)
        .execute();
      const named = rows.flatMap(({ admin_id, user_id }) => [admin_id, user_id ?? admin_id]);
      const users = await loadUsers(deps, me, named);
      const userOf = (user_id: number): User => users.find((user) => user.id === user_id) ?? noSuchUser();
      const actions = rows.map((row) => ({
        ...row,
        admin: userOf(row.admin_id),
        user: row.user_id === null ? null : userOf(row.user_id),
      }));
      return toPage(actions, input.limit, (action) => [action.id]);
    }),
});
