import { z } from 'zod';
import { holdUsers, loadUsers } from '../../accounts/users.ts';
import { pageOf, paging, readCursor, toPage } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import type { Db } from '../../db/connect.ts';
import { id, ok, Ok, User } from '../../shared/models.ts';
import { adminProcedure } from '../deps.ts';
import { name } from '../models.ts';
import { change } from './change.ts';

const Organization = z.object({ id, name: z.string() }).meta({ id: 'Organization' });
const target = z.object({ organization_id: id });
const member = target.extend({ user_id: id });

export const organizationsRouter = router({
  list: adminProcedure
    .meta(rest('GET /admin/organizations', 'Every organization'))
    .output(pageOf(Organization))
    .query(async ({ ctx }) => ({
      items: await ctx.deps.db.selectFrom('organizations').selectAll().orderBy('id').execute(),
      next_cursor: null,
    })),

  create: adminProcedure
    .meta(rest('POST /admin/organizations', 'Create an organization', { creates: true }))
    .input(z.object({ name }))
    .output(Organization)
    .mutation(({ ctx, input }) =>
      change(ctx, 'create_organization', (db) =>
        db.insertInto('organizations').values(input).returningAll().executeTakeFirst(),
      ),
    ),

  rename: adminProcedure
    .meta(
      rest('PATCH /admin/organizations/{organization_id}', 'Rename an organization', {
        refuses: ['organization_not_found'],
      }),
    )
    .input(target.extend({ name }))
    .output(Organization)
    .mutation(({ ctx, input }) =>
      change(ctx, 'update_organization', (db) =>
        db
          .updateTable('organizations')
          .set({ name: input.name })
          .where('id', '=', input.organization_id)
          .returningAll()
          .executeTakeFirst(),
      ),
    ),

  delete: adminProcedure
    .meta(
      rest(
        'DELETE /admin/organizations/{organization_id}',
        'Delete an organization; its gateways then serve nobody',
        { refuses: ['organization_not_found'] },
      ),
    )
    .input(target)
    .output(Ok)
    .mutation(({ ctx, input }) =>
      change(ctx, 'delete_organization', (db) =>
        db
          .deleteFrom('organizations')
          .where('id', '=', input.organization_id)
          .returningAll()
          .executeTakeFirst(),
      ).then(() => ok),
    ),

  members: adminProcedure
    .meta(rest('GET /admin/organizations/{organization_id}/members', "An organization's members"))
    .input(target.extend(paging))
    .output(pageOf(User))
    .query(async ({ ctx: { deps, me }, input }) => {
      const [after] = readCursor(input.cursor, [0]);
      const rows = await deps.db
        .selectFrom('organization_members')
        .select('user_id')
        .where('organization_id', '=', input.organization_id)
        .where('user_id', '>', after)
        .orderBy('user_id')
        .limit(input.limit + 1)
        .execute();
      return toPage(
        await loadUsers(
          deps,
          me,
          rows.map((row) => row.user_id),
        ),
        input.limit,
        (user) => [user.id],
      );
    }),

  addMember: adminProcedure
    .meta(
      rest('PUT /admin/organizations/{organization_id}/members/{user_id}', 'Add a member', {
        refuses: ['user_not_found', 'organization_not_found'],
      }),
    )
    .input(member)
    .output(Ok)
    .mutation(({ ctx, input }) =>
      change(ctx, 'add_to_organization', async (db) => {
        await holdUsers(db, [input.user_id]);
        const found = await hold(db, input);
        if (found)
          await db
            .insertInto('organization_members')
            .values(input)
            .onConflict((conflict) => conflict.doNothing())
            .execute();
        return found;
      }).then(() => ok),
    ),

  removeMember: adminProcedure
    .meta(
      rest('DELETE /admin/organizations/{organization_id}/members/{user_id}', 'Remove a member', {
        refuses: ['user_not_found', 'organization_not_found'],
      }),
    )
    .input(member)
    .output(Ok)
    .mutation(({ ctx, input }) =>
      change(ctx, 'remove_from_organization', async (db) => {
        await holdUsers(db, [input.user_id]);
        await db
          .deleteFrom('organization_members')
          .where((row) => row.and(input))
          .execute();
        return hold(db, input);
      }).then(() => ok),
    ),
});

/** The organization, with the member that the log should name. */
async function hold(
  db: Db,
  { organization_id, user_id }: z.infer<typeof member>,
): Promise<{ id: number; name: string; user_id: number } | undefined> {
  const organization = await db
    .selectFrom('organizations')
    .selectAll()
    .where('id', '=', organization_id)
    .forKeyShare()
    .executeTakeFirst();
  return organization && { ...organization, user_id };
}
