import { type Tables } from '../db/tables.ts';
import type { ExpressionOrFactory, SqlBool } from 'kysely';
import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';
import type { Tx } from '../events/transact.ts';
import type { Subscription } from './models.ts';

const HOUR_MS = 3600_000;

/** Newest first. */
export async function loadSubscriptions(
  db: Db,
  which: ExpressionOrFactory<Tables, 'subscriptions', SqlBool>,
  limit = 1,
): Promise<Subscription[]> {
  const rows = await db
    .selectFrom('subscriptions')
    .selectAll()
    .select((eb) =>
      eb
        .selectFrom('plans')
        .select(({ fn }) => fn.toJson('plans').as('json'))
        .whereRef('plans.id', '=', 'plan_id')
        .$asScalar()
        .$castTo<Subscription['plan']>()
        .as('plan'),
    )
    .where(which)
    .orderBy('id', 'desc')
    .limit(limit)
    .execute();
  return rows.map((row) => ({ ...row, active: !row.suspended && row.ends_at > new Date() }));
}

export async function subscriptionOf(db: Db, user_id: number): Promise<Subscription | null> {
  const [subscription] = await loadSubscriptions(db, (eb) => eb('user_id', '=', user_id));
  return subscription ?? null;
}

/** Every quota is checked and spent under this lock, which makes it exact across requests and nodes. */
export async function lockSubscription(tx: Tx, user_id: number): Promise<Subscription> {
  await tx.db
    .selectFrom('subscriptions')
    .select('id')
    .where('user_id', '=', user_id)
    .forNoKeyUpdate()
    .execute();
  return requireActive(await subscriptionOf(tx.db, user_id));
}

export function requireActive(subscription: Subscription | null): Subscription {
  return subscription?.active
    ? subscription
    : refuse('subscription_inactive', 'You have no active subscription.');
}

export function requireRequestsLeft({ requests_used, plan: { max_requests: limit } }: Subscription): void {
  if (requests_used >= limit) refuse('request_quota_spent', `Your ${limit} requests are used up.`, { limit });
}

export async function requireSpacesLeft(
  db: Db,
  { id, plan: { max_spaces: limit } }: Subscription,
): Promise<void> {
  const spaces = await db.selectFrom('spaces').select('id').where('subscription_id', '=', id).execute();
  if (spaces.length >= limit) refuse('space_quota_spent', `Your plan allows ${limit} spaces.`, { limit });
}

/** Counts a request made at that time, or with -1 takes it back. */
export async function meter(
  db: Db,
  user_id: number,
  space_id: number,
  at: number,
  requests: 1 | -1,
): Promise<void> {
  await db
    .updateTable('subscriptions')
    .set((eb) => ({ requests_used: eb.fn('greatest', [eb.lit(0), eb('requests_used', '+', requests)]) }))
    .where('user_id', '=', user_id)
    .execute();
  const hour = new Date(at - (at % HOUR_MS));
  // Selected from `spaces`, so that nothing is written for one that was deleted meanwhile.
  const usage = db
    .selectFrom('spaces')
    .select((eb) => ['id', eb.val(hour).as('hour'), eb.val(requests).as('requests')])
    .where('id', '=', space_id);
  await db
    .insertInto('space_usage')
    .columns(['space_id', 'hour', 'requests'])
    .expression(usage)
    .onConflict((conflict) =>
      conflict
        .columns(['space_id', 'hour'])
        .doUpdateSet((eb) => ({ requests: eb('space_usage.requests', '+', requests) })),
    )
    .execute();
}

/**
 * The user's own space. Someone else's answers like one that does not exist. A suspension closes it, whereas
 * after an expiry it can still be read and deleted.
 */
export async function accessSpace(db: Db, user_id: number, space_id: number): Promise<{ id: number }> {
  const space = await db
    .selectFrom('spaces')
    .innerJoin('subscriptions', 'subscriptions.id', 'subscription_id')
    .select(['spaces.id', 'suspended'])
    .where('spaces.id', '=', space_id)
    .where('user_id', '=', user_id)
    .executeTakeFirst();
  if (!space) refuse('space_not_found', 'You have no such space.', { field: 'space_id' });
  if (space.suspended) refuse('subscription_inactive', 'Your subscription is suspended.');
  return space;
}

/** Spaces, their conversations and their usage go with the subscription. */
export async function eraseServices({ db }: Tx, user_id: number): Promise<void> {
  for (const table of ['subscriptions', 'service_sessions', 'organization_members'] as const) {
    await db.deleteFrom(table).where('user_id', '=', user_id).execute();
  }
}
