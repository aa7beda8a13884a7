import { z } from 'zod';
import { refuse } from '../api/errors.ts';
import { because } from '../api/fields.ts';
import { router } from '../api/trpc.ts';
import type { ServicesDeps } from './deps.ts';
import { chatCompletions, embeddings, responses, type Endpoint } from './endpoints.ts';
import { relay, servicesIn, type ModelRequest } from './relay.ts';
import { serviceProcedure, type SessionRow } from './sessions.ts';
import { requireActive, subscriptionOf } from './subscriptions.ts';

interface Model {
  id: string;
  object: 'model';
  created: number;
  owned_by: string;
}

const model = z.string().max(200);
const stream = z.boolean().nullish();

// Fields other than these are passed on unread.
const ChatRequest = z.looseObject({ model, messages: z.array(z.unknown()).min(1), stream });
const EmbeddingsRequest = z.looseObject({ model, input: z.union([z.string(), z.array(z.unknown()).min(1)]) });
const ResponseRequest = z.looseObject({
  model,
  stream,
  background: z
    .boolean()
    .refine((on) => !on, because('invalid_input', 'is not served: a response cannot be fetched later'))
    .nullish(),
});

/** What a gateway link serves, in OpenAI's wire format. The subscriptions yield the upstream's JSON texts. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- a router's type is inferred from its procedures
export function gatewayRouter(audience: SessionRow['audience']) {
  const holder = serviceProcedure.meta({ service: { audience } });
  return router({
    models: holder.query(async ({ ctx: { deps, session } }) => ({
      object: 'list',
      data: await modelsOf(deps, session),
    })),

    model: holder.input(z.object({ model })).query(async ({ ctx: { deps, session }, input }) => {
      const found = (await modelsOf(deps, session)).find(({ id }) => id === input.model);
      return found ?? refuse('model_not_found', 'This session has no such model.', { field: 'model' });
    }),

    complete: holder
      .input(ChatRequest)
      .subscription(({ ctx, input, signal }) => passOn(ctx, chatCompletions, input, signal)),

    embed: holder
      .input(EmbeddingsRequest)
      .subscription(({ ctx, input, signal }) => passOn(ctx, embeddings, input, signal)),

    respond: holder
      .input(ResponseRequest)
      .subscription(({ ctx, input, signal }) => passOn(ctx, responses, input, signal)),
  });
}

async function modelsOf({ db }: Pick<ServicesDeps, 'db'>, session: SessionRow): Promise<Model[]> {
  requireActive(await subscriptionOf(db, session.user_id));
  const ids = new Set((await servicesIn(db, session)).flatMap((service) => service.model ?? []));
  const created = Math.floor(session.created_at.getTime() / 1000);
  return [...ids].map((id) => ({ id, object: 'model', created, owned_by: 'payam' }));
}

async function* passOn(
  { deps, session }: { deps: ServicesDeps; session: SessionRow },
  endpoint: Endpoint,
  request: ModelRequest,
  signal: AbortSignal | undefined,
): AsyncGenerator<string> {
  // Some upstreams read field names in any case, and would take "Model" over the one that was checked.
  const twin = Object.keys(request).find((key) => key !== 'model' && /^models?$/i.test(key));
  if (twin) refuse('invalid_input', 'Name one model, in the field "model".', { field: twin });
  for await (const piece of relay(deps, session, endpoint, request, signal)) yield piece.text;
}
