import { z } from 'zod';
import { lockAdmins, recordAction } from '../accounts/admins.ts';
import { refuse } from '../api/errors.ts';
import { pageOf } from '../api/pages.ts';
import { rest, router } from '../api/trpc.ts';
import { accessChat, asGroup, requireAdmin } from '../chats/access.ts';
import type { Db } from '../db/connect.ts';
import { transact } from '../events/transact.ts';
import { MAX_NEWCOMER_GROUPS } from '../shared/limits.ts';
import { Chat, id, ok, Ok } from '../shared/models.ts';
import { adminProcedure } from './deps.ts';

const Group = Chat.pick({ id: true, title: true });
const target = z.object({ group_id: id });

export const defaultGroupsRouter = router({
  list: adminProcedure
    .meta(rest('GET /admin/default-groups', 'The groups and channels that every new account joins'))
    .output(pageOf(Group))
    .query(async ({ ctx }) => ({ items: await loadGroups(ctx.deps.db), next_cursor: null })),

  add: adminProcedure
    .meta(
      rest('PUT /admin/default-groups/{group_id}', 'Have new accounts join a group that you run', {
        refuses: ['chat_not_found', 'admin_required'],
      }),
    )
    .input(target)
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input: { group_id } }) =>
      transact(deps, async ({ db }) => {
        await lockAdmins(db);
        // Otherwise an admin could read any group, by naming it and making an account.
        const group = asGroup(await accessChat(db, me, group_id));
        requireAdmin(group);
        const named = await loadGroups(db);
        if (named.some(({ id }) => id === group_id)) return ok;
        if (named.length >= MAX_NEWCOMER_GROUPS) {
          refuse('invalid_input', `New accounts can join up to ${MAX_NEWCOMER_GROUPS} groups.`, {
            field: 'group_id',
            limit: MAX_NEWCOMER_GROUPS,
          });
        }
        await db.insertInto('default_groups').values({ chat_id: group_id }).execute();
        await recordAction(db, me, 'add_default_group', { detail: group.title ?? undefined });
        return ok;
      }),
    ),

  remove: adminProcedure
    .meta(rest('DELETE /admin/default-groups/{group_id}', 'Stop putting new accounts in a group'))
    .input(target)
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input: { group_id } }) =>
      transact(deps, async ({ db }) => {
        const group = (await loadGroups(db)).find(({ id }) => id === group_id);
        await db.deleteFrom('default_groups').where('chat_id', '=', group_id).execute();
        if (group) await recordAction(db, me, 'remove_default_group', { detail: group.title ?? undefined });
        return ok;
      }),
    ),
});

function loadGroups(db: Db): Promise<z.infer<typeof Group>[]> {
  return db
    .selectFrom('default_groups')
    .innerJoin('chats', 'chats.id', 'chat_id')
    .select(['id', 'title'])
    .where('member_count', '>', 0)
    .orderBy('id')
    .execute();
}
