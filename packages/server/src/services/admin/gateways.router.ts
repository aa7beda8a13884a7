import { expressionBuilder, sql, type Expression } from 'kysely';
import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import { atLeastOne, because, label } from '../../api/fields.ts';
import { pageOf } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import type { Db } from '../../db/connect.ts';
import type { Tables } from '../../db/tables.ts';
import { id, ok, Ok } from '../../shared/models.ts';
import { adminProcedure, type ServicesDeps } from '../deps.ts';
import { sealKey, type Gateway as Row } from '../gateways.ts';
import { objectsIn } from '../json.ts';
import { name } from '../models.ts';
import { callUpstream } from '../upstream.ts';
import { change, onBrokenReference } from './change.ts';

const Gateway = z
  .object({
    id,
    name: z.string(),
    url: z.string(),
    has_api_key: z.boolean(),
    models: z.array(z.string()),
    is_default: z.boolean(),
    organization_id: id.nullable(),
    audience: z.enum(['everyone', 'admins']).nullable(),
  })
  .meta({ id: 'Gateway' });

export const GatewayFields = z.object({
  name,
  url: z
    .string()
    .trim()
    .max(500)
    .overwrite((url) => url.replace(/(\/chat\/completions)?\/*$/, ''))
    .refine(
      (url) => /^https?:\/\/[^\s@?#]+$/i.test(url) && URL.canParse(url),
      because('invalid_url', 'must be an http or https address, with no password or query'),
    )
    .describe('The base of an OpenAI-compatible API, such as http://localhost:11434/v1.'),
  api_key: z
    .string()
    .trim()
    .max(2000)
    .regex(/^[!-~]*$/, 'It holds a space or a character outside ASCII')
    .nullish(),
  models: z.array(label(200)).max(500),
  is_default: z
    .boolean()
    .optional()
    .describe('The first gateway without an organization is, unless told otherwise.'),
  organization_id: id.nullish(),
  audience: z.enum(['everyone', 'admins']).nullish().describe('Whom it serves besides its organization.'),
});
type GatewayFields = z.infer<typeof GatewayFields>;

const target = z.object({ gateway_id: id });
const noSuchOrganization = onBrokenReference('organization_not_found', 'There is no such organization.');

export const gatewaysRouter = router({
  list: adminProcedure
    .meta(rest('GET /admin/gateways', 'Every gateway, without its key'))
    .output(pageOf(Gateway))
    .query(async ({ ctx }) => ({
      items: (await ctx.deps.db.selectFrom('gateways').selectAll().orderBy('id').execute()).map(shown),
      next_cursor: null,
    })),

  create: adminProcedure
    .meta(
      rest('POST /admin/gateways', 'Add a gateway', {
        creates: true,
        refuses: ['organization_not_found', 'invalid_url'],
      }),
    )
    .input(GatewayFields)
    .output(Gateway)
    .mutation(async ({ ctx, input: { api_key, ...fields } }) => {
      const sealed_key = await seal(ctx.deps, api_key);
      return change(ctx, 'create_gateway', async (db) => {
        const hasDefault = await makeRoom(db, fields);
        const is_default = fields.is_default ?? (!hasDefault && !fields.organization_id);
        return db
          .insertInto('gateways')
          .values({ ...fields, is_default, sealed_key })
          .returningAll()
          .executeTakeFirst();
      }).then(shown, noSuchOrganization);
    }),

  update: adminProcedure
    .meta(
      rest(
        'PATCH /admin/gateways/{gateway_id}',
        'Change a gateway; a new url drops the key unless one is given',
        { refuses: ['missing_field', 'gateway_not_found', 'organization_not_found', 'invalid_url'] },
      ),
    )
    .input(GatewayFields.partial().extend(target.shape))
    .output(Gateway)
    .mutation(async ({ ctx, input }) => {
      atLeastOne(input, ...GatewayFields.keyof().options);
      const { gateway_id, api_key, ...fields } = input;
      // Otherwise an admin could read a stored key by pointing its gateway at a server of their own.
      const eb = expressionBuilder<Tables, 'gateways'>();
      const keptIfSameUrl = (url: string): Expression<string | null> =>
        eb.case().when('url', '=', url).then(eb.ref('sealed_key')).end();
      const kept = fields.url === undefined ? eb.ref('sealed_key') : keptIfSameUrl(fields.url);
      const sealed_key = api_key === undefined ? kept : await seal(ctx.deps, api_key);
      // The default gateway belongs to no organization, so setting either clears the other.
      const owner: { organization_id?: null; is_default?: false } = {};
      if (fields.is_default) owner.organization_id = null;
      else if (fields.organization_id) owner.is_default = false;
      return change(ctx, 'update_gateway', async (db) => {
        await makeRoom(db, fields);
        return db
          .updateTable('gateways')
          .set({ ...fields, ...owner, sealed_key })
          .where('id', '=', gateway_id)
          .returningAll()
          .executeTakeFirst();
      }).then(shown, noSuchOrganization);
    }),

  delete: adminProcedure
    .meta(rest('DELETE /admin/gateways/{gateway_id}', 'Remove a gateway', { refuses: ['gateway_not_found'] }))
    .input(target)
    .output(Ok)
    .mutation(({ ctx, input }) =>
      change(ctx, 'delete_gateway', (db) =>
        db.deleteFrom('gateways').where('id', '=', input.gateway_id).returningAll().executeTakeFirst(),
      ).then(() => ok),
    ),

  check: adminProcedure
    .meta(
      rest('POST /admin/gateways/{gateway_id}/check', 'Ask a gateway for its models', {
        refuses: ['gateway_not_found', 'upstream_refused', 'upstream_busy'],
      }),
    )
    .input(target)
    .output(
      z.object({
        models: z.array(z.string()),
        missing: z.array(z.string()).describe('Set here, but not listed there.'),
      }),
    )
    .mutation(async ({ ctx: { deps }, input, signal }) => {
      const gateway = await deps.db
        .selectFrom('gateways')
        .selectAll()
        .where('id', '=', input.gateway_id)
        .executeTakeFirst();
      if (!gateway) refuse('gateway_not_found', 'There is no such gateway.');
      for await (const { json } of callUpstream(deps, gateway, '/models', undefined, signal)) {
        if (!Array.isArray(json.data)) break;
        const models = objectsIn(json.data).flatMap(({ id }) => (typeof id === 'string' ? id : []));
        return { models, missing: gateway.models.filter((model) => !models.includes(model)) };
      }
      return refuse('upstream_failed', 'The gateway did not answer with a list of models.');
    }),
});

function shown(row: Row): z.infer<typeof Gateway> {
  return { ...row, has_api_key: row.sealed_key !== null };
}

async function seal(deps: ServicesDeps, key: GatewayFields['api_key']): Promise<string | null> {
  return key ? sealKey(deps, key) : null;
}

/** Takes the default from whichever has it, if these fields claim it. Returns whether there was one. */
async function makeRoom(db: Db, { is_default, organization_id }: Partial<GatewayFields>): Promise<boolean> {
  if (is_default && organization_id)
    refuse('invalid_input', 'The default gateway belongs to no organization.', { field: 'organization_id' });
  await lockGateways(db);
  const current = db.updateTable('gateways').set({ is_default: !is_default }).where('is_default', '=', true);
  return (await current.returning('id').executeTakeFirst()) !== undefined;
}

export async function lockGateways(db: Db): Promise<void> {
  // Raw: Kysely has no builder for LOCK TABLE.
  await sql`lock table gateways in share row exclusive mode`.execute(db);
}
