import { z } from 'zod';
import { recordAction } from '../../accounts/admins.ts';
import { holdUsers } from '../../accounts/users.ts';
import { refuse } from '../../api/errors.ts';
import { label } from '../../api/fields.ts';
import { rest } from '../../api/trpc.ts';
import type { Db } from '../../db/connect.ts';
import { transact } from '../../events/transact.ts';
import { MAX_IDS_PER_CALL } from '../../shared/limits.ts';
import { id } from '../../shared/models.ts';
import { adminProcedure, type ServicesDeps } from '../deps.ts';
import { sealKey, type Gateway } from '../gateways.ts';
import { Service } from '../models.ts';
import { callUpstream, notOpenAi } from '../upstream.ts';
import { GatewayFields, lockGateways } from './gateways.router.ts';

/** What each person gets at first. It is an ordinary plan, which admins can change. */
const PLAN = {
  name: 'Assistant',
  max_requests: 10_000,
  max_spaces: 10,
  max_sessions: 10,
  session_minutes: 60,
};

/** Does in one step what takes a gateway, a service, a plan, subscriptions and an organization by hand. */
export const connect = adminProcedure
  .meta(
    rest('POST /admin/assistant', 'Try a model, and offer it as an assistant', {
      creates: true,
      refuses: ['invalid_url', 'user_not_found', 'upstream_refused', 'upstream_busy'],
    }),
  )
  .input(
    GatewayFields.pick({ url: true, api_key: true }).extend({
      model: label(100),
      audience: z.enum(['everyone', 'admins', 'chosen']).describe('`everyone` includes later accounts.'),
      user_ids: z.array(id).max(MAX_IDS_PER_CALL).default([]).describe('For `chosen`.'),
    }),
  )
  .output(Service)
  .mutation(async ({ ctx: { deps, me }, input: { url, api_key, model, audience, user_ids }, signal }) => {
    if (audience === 'chosen' && user_ids.length === 0)
      refuse('missing_field', 'user_ids must name someone.', { field: 'user_ids' });
    const sealed_key = api_key ? await sealKey(deps, api_key) : null;
    await tryModel(deps, { url, sealed_key }, model, signal);

    return transact(deps, async ({ db }) => {
      await lockGateways(db);
      // Sending the form again changes the key or the audience, and adds nothing.
      const earlier = await db
        .selectFrom('gateways')
        .select('id')
        .where('name', '=', model)
        .where('plan_id', 'is not', null)
        .where('is_default', '=', false)
        .executeTakeFirst();
      const gateway = {
        name: model,
        url,
        sealed_key,
        models: [model],
        is_default: false,
        audience: audience === 'chosen' ? null : audience,
        organization_id: audience === 'chosen' ? await gather(db, model, user_ids) : null,
        plan_id: await sharedPlan(db),
      };
      if (earlier) await db.updateTable('gateways').set(gateway).where('id', '=', earlier.id).execute();
      else await db.insertInto('gateways').values(gateway).execute();
      await recordAction(db, me, 'connect_model', { detail: model });
      return serviceFor(db, model);
    });
  });

/** Only a real question proves the address, the key and the model's name together. */
async function tryModel(
  deps: ServicesDeps,
  gateway: Pick<Gateway, 'url' | 'sealed_key'>,
  model: string,
  signal: AbortSignal | undefined,
): Promise<void> {
  const question = JSON.stringify({ model, messages: [{ role: 'user', content: 'Say OK.' }] });
  for await (const { json } of callUpstream(deps, gateway, '/chat/completions', question, signal))
    if (Array.isArray(json.choices)) return;
  notOpenAi();
}

/** Puts just these people in the organization of that name. */
async function gather(db: Db, name: string, user_ids: number[]): Promise<number> {
  await holdUsers(db, user_ids);
  const { id } =
    (await db.selectFrom('organizations').select('id').where('name', '=', name).executeTakeFirst()) ??
    (await db.insertInto('organizations').values({ name }).returning('id').executeTakeFirstOrThrow());
  await db.deleteFrom('organization_members').where('organization_id', '=', id).execute();
  const members = [...new Set(user_ids)].map((user_id) => ({ user_id, organization_id: id }));
  await db.insertInto('organization_members').values(members).execute();
  return id;
}

/** A person has one subscription, so all models that are connected this way share a plan. */
async function sharedPlan(db: Db): Promise<number> {
  const inUse = db.selectFrom('gateways').innerJoin('plans', 'plans.id', 'plan_id').select('plans.id');
  const plan =
    (await inUse.executeTakeFirst()) ??
    (await db.insertInto('plans').values(PLAN).returning('id').executeTakeFirstOrThrow());
  return plan.id;
}

async function serviceFor(db: Db, model: string): Promise<Service> {
  const offered = await db.selectFrom('services').selectAll().where('model', '=', model).executeTakeFirst();
  const service = { kind: 'model', name: model, abstract: '', model } as const;
  return offered ?? db.insertInto('services').values(service).returningAll().executeTakeFirstOrThrow();
}
