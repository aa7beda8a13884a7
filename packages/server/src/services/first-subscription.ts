import type { Db } from '../db/connect.ts';
import { gatewaysOf } from './gateways.ts';

const TEN_YEARS_MS = 3650 * 86_400_000;

/**
 * Gives someone who has never had a subscription the plan that one of their gateways offers, with a space to start in.
 * It waits for their first use, so it also covers accounts and admins that came after the gateway.
 */
export async function grantOfferedPlan(db: Db, user_id: number): Promise<void> {
  const offering = (await gatewaysOf(db, user_id)).find(({ plan_id }) => plan_id !== null);
  if (!offering?.plan_id) return;
  const granted = await db
    .insertInto('subscriptions')
    .values({ user_id, plan_id: offering.plan_id, ends_at: new Date(Date.now() + TEN_YEARS_MS) })
    .onConflict((conflict) => conflict.column('user_id').doNothing())
    .returning('id')
    .executeTakeFirst();
  if (!granted) return;
  await db
    .insertInto('spaces')
    .values({ subscription_id: granted.id, name: offering.name, created_at: new Date() })
    .execute();
}
