import { z } from 'zod';
import { atLeastOne } from '../../api/fields.ts';
import { pageOf } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import { id, ok, Ok } from '../../shared/models.ts';
import { adminProcedure } from '../deps.ts';
import { Plan, PlanFields } from '../models.ts';
import { change, onBrokenReference } from './change.ts';

export const plansRouter = router({
  list: adminProcedure
    .meta(rest('GET /admin/plans', 'Every plan'))
    .output(pageOf(Plan))
    .query(async ({ ctx }) => ({
      items: await ctx.deps.db.selectFrom('plans').selectAll().orderBy('id').execute(),
      next_cursor: null,
    })),

  create: adminProcedure
    .meta(rest('POST /admin/plans', 'Create a plan', { creates: true }))
    .input(PlanFields)
    .output(Plan)
    .mutation(({ ctx, input }) =>
      change(ctx, 'create_plan', (db) =>
        db.insertInto('plans').values(input).returningAll().executeTakeFirst(),
      ),
    ),

  update: adminProcedure
    .meta(
      rest('PATCH /admin/plans/{plan_id}', 'Change a plan, for everyone who has it', {
        refuses: ['missing_field', 'plan_not_found'],
      }),
    )
    .input(PlanFields.partial().extend({ plan_id: id }))
    .output(Plan)
    .mutation(({ ctx, input: { plan_id, ...changes } }) => {
      atLeastOne(changes, ...PlanFields.keyof().options);
      return change(ctx, 'update_plan', (db) =>
        db.updateTable('plans').set(changes).where('id', '=', plan_id).returningAll().executeTakeFirst(),
      );
    }),

  delete: adminProcedure
    .meta(
      rest('DELETE /admin/plans/{plan_id}', 'Delete a plan that nobody has', {
        refuses: ['plan_not_found', 'plan_in_use'],
      }),
    )
    .input(z.object({ plan_id: id }))
    .output(Ok)
    .mutation(({ ctx, input }) =>
      change(ctx, 'delete_plan', (db) =>
        db.deleteFrom('plans').where('id', '=', input.plan_id).returningAll().executeTakeFirst(),
      ).then(() => ok, onBrokenReference('plan_in_use', 'Subscriptions still have this plan.')),
    ),
});
