import { sql, type Expression, type SqlBool } from 'kysely';
import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';
import type { Tx } from '../events/transact.ts';
import type { Subscription } from './models.ts';

const HOUR_MS = 3600_000;

/** Newest first. */
export async function loadSubscriptions(
  db: Db,
  which: Expression<SqlBool>,
  limit = 1,
): Promise<Subscription[]> {
  const rows = await db
    .selectFrom('subscriptions')
    .selectAll()
    .select(sql<Subscription['plan']>`(select to_json(plans) from plans where id = plan_id)`.as('plan'))
    .where(which)
    .orderBy('id', 'desc')
    .limit(limit)
    .execute();
  return rows.map((row) => ({ ...row, active: !row.suspended && row.ends_at > new Date() }));
}

export async function subscriptionOf(db: Db, user_id: number): Promise<Subscription | null> {
  return (await loadSubscriptions(db, sql`user_id = ${user_id}`))[0] ?? null;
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
    .set({ requests_used: sql`greatest(0, requests_used + ${requests})` })
    .where('user_id', '=', user_id)
    .execute();
  await sql`
    insert into space_usage (space_id, hour, requests)
    select id, ${new Date(at - (at % HOUR_MS))}, ${requests} from spaces where id = ${space_id}
    on conflict (space_id, hour) do update set requests = space_usage.requests + excluded.requests`.execute(
    db,
  );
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
