import { grantOfferedPlan } from './first-subscription.ts';
import { sql } from 'kysely';
import { z } from 'zod';
import { requireSession } from '../accounts/sessions.ts';
import { newNonce } from '../accounts/tokens.ts';
import { lockQuotas } from '../accounts/users.ts';
import { refuse } from '../api/errors.ts';
import { rest, router } from '../api/trpc.ts';
import type { Db } from '../db/connect.ts';
import { leaveMark } from '../epoch/marks.ts';
import { transact, type Tx } from '../events/transact.ts';
import { id, ok, Ok, time } from '../shared/models.ts';
import { procedure } from './deps.ts';
import { findGateway } from './gateways.ts';
import { Audience, ServiceSession, type Service } from './models.ts';
import { describer, endServiceSession, liveSessions, signSession } from './sessions.ts';
import {
  accessSpace,
  lockSubscription,
  requireRequestsLeft,
  requireSpacesLeft,
  subscriptionOf,
} from './subscriptions.ts';

const MINUTE_MS = 60_000;
/** For a user with no active plan to say. */
const DASHBOARD_MINUTES = 60;
/** They do not count against the plan, so the oldest gives way instead. */
const MAX_DASHBOARD_SESSIONS = 20;

export const serviceSessionsRouter = router({
  create: procedure
    .meta(
      rest('POST /service-sessions', 'Open a session with a service', {
        creates: true,
        refuses: [
          'user_not_found',
          'subscription_inactive',
          'request_quota_spent',
          'space_quota_spent',
          'session_limit_reached',
          'space_required',
          'space_not_found',
          'gateway_not_found',
          'service_not_found',
        ],
      }),
    )
    .input(
      z.object({
        service_id: id,
        space_id: id.nullish(),
        audience: Audience.default('internal'),
        expires_at: time.nullish(),
      }),
    )
    .output(ServiceSession.extend({ token: z.string() }))
    .mutation(async ({ ctx: { deps, me, session }, input }) => {
      const row = await deps.locks.onUser(me, async (tx) => {
        await lockQuotas(tx.db, me);
        await requireSession(tx.db, session);
        await grantOfferedPlan(tx.db, me);
        const service = await loadService(tx.db, input.service_id);
        const latest =
          service.kind === 'dashboard'
            ? await admitToDashboard(tx.db, me)
            : await admit(tx, me, service, input.space_id);
        const wanted = input.expires_at?.getTime() ?? latest;
        // A JWT counts in whole seconds.
        const endSeconds = Math.floor(Math.min(latest, wanted) / 1000);
        const expires_at = new Date(endSeconds * 1000);
        if (expires_at <= new Date())
          refuse('invalid_input', 'expires_at must be in the future.', { field: 'expires_at' });
        return tx.db
          .insertInto('service_sessions')
          .values({
            user_id: me,
            kind: service.kind,
            service_ids: [service.id],
            space_id: service.kind === 'model' ? input.space_id : null,
            audience: input.audience,
            nonce: newNonce(),
            created_at: new Date(),
            expires_at,
          })
          .returningAll()
          .executeTakeFirstOrThrow();
      });
      return { ...(await describer(deps, [row]))(row), token: await signSession(deps, row) };
    }),

  addService: procedure
    .meta(
      rest(
        'PATCH /service-sessions/{session_id}',
        'Add a model service to a session; its token stays the same',
        {
          refuses: [
            'session_not_found',
            'subscription_inactive',
            'request_quota_spent',
            'session_is_single_service',
            'gateway_not_found',
            'service_not_found',
          ],
        },
      ),
    )
    .input(z.object({ session_id: id, service_id: id }))
    .output(ServiceSession)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const row = await transact(deps, async (tx) => {
        const session =
          (await liveSessions(tx.db, me)).find(({ id }) => id === input.session_id) ?? noSuchSession();
        const service = await loadService(tx.db, input.service_id);
        if (session.kind !== 'model' || service.kind !== 'model') {
          refuse('session_is_single_service', 'A dashboard or create_space session holds only that service.');
        }
        requireRequestsLeft(await lockSubscription(tx, me));
        await findGateway(tx.db, me, service.model);
        // Kysely types `||` for operands of one type, and this appends an item to an array.
        const added = sql<
          number[]
        >`case when ${service.id} = any(service_ids) then service_ids else service_ids || ${service.id}::bigint end`;
        const changed = tx.db
          .updateTable('service_sessions')
          .set({ service_ids: added })
          .where('id', '=', session.id);
        return (await changed.returningAll().executeTakeFirst()) ?? noSuchSession();
      });
      return (await describer(deps, [row]))(row);
    }),

  end: procedure
    .meta(
      rest('DELETE /service-sessions/{session_id}', 'End a service session', {
        refuses: ['session_not_found'],
      }),
    )
    .input(z.object({ session_id: id }))
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input }) =>
      transact(deps, async (tx) => {
        if (!(await endServiceSession(tx.db, me, input.session_id))) noSuchSession();
        await leaveMark(tx);
        return ok;
      }),
    ),
});

/** The checks, in the order in which they are promised. Returns the latest that the session may end. */
async function admit(
  tx: Tx,
  me: number,
  service: Service,
  space_id: number | null | undefined,
): Promise<number> {
  const subscription = await lockSubscription(tx, me);
  const { max_sessions: limit, session_minutes } = subscription.plan;
  if (service.kind === 'model') {
    requireRequestsLeft(subscription);
    if (!space_id) refuse('space_required', 'A model service needs a space_id.', { field: 'space_id' });
    await accessSpace(tx.db, me, space_id);
  } else await requireSpacesLeft(tx.db, subscription);
  if ((await liveSessions(tx.db, me)).filter(({ kind }) => kind !== 'dashboard').length >= limit) {
    refuse('session_limit_reached', `Your plan allows ${limit} service sessions at a time.`, { limit });
  }
  if (service.kind === 'model') await findGateway(tx.db, me, service.model);
  return Math.min(subscription.ends_at.getTime(), Date.now() + session_minutes * MINUTE_MS);
}

async function admitToDashboard(db: Db, me: number): Promise<number> {
  const open = (await liveSessions(db, me)).filter(({ kind }) => kind === 'dashboard');
  for (const { id } of open.slice(0, 1 - MAX_DASHBOARD_SESSIONS)) await endServiceSession(db, me, id);
  const subscription = await subscriptionOf(db, me);
  return (
    Date.now() + (subscription?.active ? subscription.plan.session_minutes : DASHBOARD_MINUTES) * MINUTE_MS
  );
}

async function loadService(db: Db, id: number): Promise<Service> {
  const service = await db.selectFrom('services').selectAll().where('id', '=', id).executeTakeFirst();
  return service ?? refuse('service_not_found', 'There is no such service.', { field: 'service_id' });
}

function noSuchSession(): never {
  return refuse('session_not_found', 'You have no such service session.');
}
