import { z } from 'zod';
import { refuse } from '../errors.ts';
import { router } from '../trpc.ts';
import { relay, servicesIn } from './relay.ts';
import { serviceProcedure } from './sessions.ts';
import { requireActive, subscriptionOf } from './subscriptions.ts';

const external = serviceProcedure.meta({ service: { audience: 'external', kind: 'model' } });

/** What the gateway link serves, in OpenAI's wire format. */
export const gatewayRouter = router({
  models: external.query(async ({ ctx: { app, session } }) => {
    requireActive(await subscriptionOf(app.db, session.user_id));
    const models = new Set((await servicesIn(app.db, session)).map((service) => service.model));
    const created = Math.floor(session.created_at.getTime() / 1000);
    return {
      object: 'list',
      data: [...models].map((id) => ({ id, object: 'model', created, owned_by: 'payam' })),
    };
  }),

  /** Yields the upstream's JSON texts as they came. Fields other than these are passed on unread. */
  complete: external
    .input(
      z.looseObject({
        model: z.string().max(200),
        messages: z.array(z.unknown()).min(1),
        stream: z.boolean().nullish(),
      }),
    )
    .subscription(async function* ({ ctx: { app, session }, input, signal }): AsyncGenerator<string> {
      // Some upstreams read field names in any case, and would take "Model" over the one that was checked.
      const twin = Object.keys(input).find((key) => key !== 'model' && /^models?$/i.test(key));
      if (twin) refuse('invalid_input', 'Name one model, in the field "model".', { field: twin });
      for await (const piece of relay(app, session, input.model, JSON.stringify(input), signal))
        yield piece.text;
    }),
});
