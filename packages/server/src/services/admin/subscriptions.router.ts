import { z } from 'zod';
import { holdUsers, withUsers } from '../../accounts/users.ts';
import { refuse } from '../../api/errors.ts';
import { atLeastOne } from '../../api/fields.ts';
import { pageOf, paging, readCursor, toPage, TOP } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import type { Db } from '../../db/connect.ts';
import { id, time, User } from '../../shared/models.ts';
import { adminProcedure } from '../deps.ts';
import { Subscription } from '../models.ts';
import { loadSubscriptions, subscriptionOf } from '../subscriptions.ts';
import { change, onBrokenReference } from './change.ts';

const noSuchPlan = onBrokenReference('plan_not_found', 'There is no such plan.');

export const subscriptionsRouter = router({
  list: adminProcedure
    .meta(rest('GET /admin/subscriptions', 'Every subscription, newest first'))
    .input(z.object(paging).prefault({}))
    .output(pageOf(Subscription.extend({ user: User })))
    .query(async ({ ctx: { deps, me }, input }) => {
      const [before] = readCursor(input.cursor, [TOP]);
      const rows = await loadSubscriptions(deps.db, (eb) => eb('id', '<', before), input.limit + 1);
      return toPage(await withUsers(deps, me, rows, (row) => row.user_id), input.limit, (row) => [row.id]);
    }),

  grant: adminProcedure
    .meta(
      rest(
        'POST /admin/subscriptions',
        "Grant a plan, or renew a user's: requests count from zero, and spaces stay",
        { creates: true, refuses: ['user_not_found', 'plan_not_found', 'subscription_not_found'] },
      ),
    )
    .input(z.object({ user_id: id, plan_id: id, ends_at: time }))
    .output(Subscription)
    .mutation(({ ctx, input }) =>
      change(ctx, 'grant_subscription', async (db) => {
        await holdUsers(db, [input.user_id]);
        await db
          .insertInto('subscriptions')
          .values(input)
          .onConflict((conflict) =>
            conflict.column('user_id').doUpdateSet({ ...input, suspended: false, requests_used: 0 }),
          )
          .execute()
          .catch(noSuchPlan);
        return reload(db, input.user_id);
      }),
    ),

  update: adminProcedure
    .meta(
      rest(
        'PATCH /admin/subscriptions/{subscription_id}',
        'Suspend, resume, extend or change plan; the count stays',
        { refuses: ['missing_field', 'plan_not_found', 'subscription_not_found'] },
      ),
    )
    .input(
      z.object({
        subscription_id: id,
        plan_id: id.optional(),
        ends_at: time.optional(),
        suspended: z.boolean().optional(),
      }),
    )
    .output(Subscription)
    .mutation(({ ctx, input: { subscription_id, ...changes } }) => {
      atLeastOne(changes, 'plan_id', 'ends_at', 'suspended');
      return change(ctx, changes.suspended ? 'suspend_subscription' : 'update_subscription', async (db) => {
        const changed = db.updateTable('subscriptions').set(changes).where('id', '=', subscription_id);
        const row = await changed.returning('user_id').executeTakeFirst().catch(noSuchPlan);
        return row && reload(db, row.user_id);
      });
    }),
});

async function reload(db: Db, user_id: number): Promise<Subscription> {
  return (
    (await subscriptionOf(db, user_id)) ?? refuse('subscription_not_found', 'There is no such subscription.')
  );
}
