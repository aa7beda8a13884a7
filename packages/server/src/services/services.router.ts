import { z } from 'zod';
import { pageOf } from '../api/pages.ts';
import { rest, router } from '../api/trpc.ts';
import { id, time } from '../shared/models.ts';
import { assistantRouter } from './assistant.router.ts';
import { procedure } from './deps.ts';
import { gatewayRouter } from './gateway.router.ts';
import { gatewaysOf } from './gateways.ts';
import { Service, ServiceSession, Space, Subscription } from './models.ts';
import { serviceSessionsRouter } from './sessions.router.ts';
import { describer, liveSessions, serviceProcedure } from './sessions.ts';
import { spacesRouter } from './spaces.router.ts';
import { subscriptionOf } from './subscriptions.ts';

const USAGE_MS = 30 * 86_400_000;

export const servicesRouter = router({
  list: procedure
    .meta(rest('GET /services', 'The services that this server offers'))
    .output(
      pageOf(
        Service.extend({ available: z.boolean().describe('Whether your account has a gateway for it.') }),
      ),
    )
    .query(async ({ ctx: { deps, me } }) => {
      const gateways = await gatewaysOf(deps.db, me);
      const services = await deps.db.selectFrom('services').selectAll().orderBy('id').execute();
      const isAvailable = ({ model }: Service): boolean =>
        gateways.some(({ models }) => model === null || models.includes(model));
      return {
        items: services.map((service) => ({ ...service, available: isAvailable(service) })),
        next_cursor: null,
      };
    }),

  dashboard: serviceProcedure
    .meta(
      rest('GET /dashboard', "Plan, usage, spaces and sessions, with a dashboard session's token", {
        service: { audience: 'internal', kind: 'dashboard' },
      }),
    )
    .output(
      z.object({
        subscription: Subscription.nullable(),
        requests_used: z.int(),
        spaces: z.array(Space),
        sessions: z.array(ServiceSession).describe('Those that count against the plan.'),
        usage: z
          .array(z.object({ space_id: id, hour: time, requests: z.int() }))
          .describe('The last 30 days.'),
      }),
    )
    .query(async ({ ctx: { deps, session } }) => {
      const subscription = await subscriptionOf(deps.db, session.user_id);
      const mine = deps.db.selectFrom('spaces').where('subscription_id', '=', subscription?.id ?? 0);
      const sessions = (await liveSessions(deps.db, session.user_id)).filter(
        ({ kind }) => kind !== 'dashboard',
      );
      return {
        subscription,
        requests_used: subscription?.requests_used ?? 0,
        spaces: await mine.selectAll().orderBy('id').execute(),
        sessions: sessions.map(await describer(deps, sessions)),
        usage: await mine
          .innerJoin('space_usage', 'space_id', 'id')
          .selectAll('space_usage')
          .where('hour', '>', new Date(Date.now() - USAGE_MS))
          .orderBy('hour')
          .execute(),
      };
    }),

  sessions: serviceSessionsRouter,
  spaces: spacesRouter,
  assistant: assistantRouter,
  gateway: gatewayRouter('external'),
  internalGateway: gatewayRouter('internal'),
});
