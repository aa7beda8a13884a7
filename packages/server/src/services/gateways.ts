import { hkdfSync } from 'node:crypto';
import { CompactEncrypt, compactDecrypt } from 'jose';
import type { Selectable } from 'kysely';
import { newSecret } from '../accounts/tokens.ts';
import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';
import { loadOrCreateKey } from '../db/keys.ts';
import type { Tables } from '../db/tables.ts';
import type { ServicesDeps } from './deps.ts';

export type Gateway = Selectable<Tables['gateways']>;

/** Each audience has a link of its own, so that an internal token is no key to the one that outside programs use. */
export const GATEWAY_PATHS = { external: '/gateway/v1', internal: '/gateway/internal/v1' };

/** The link that users get. It points at Payam, never at an upstream. */
export function gatewayUrl({ url }: Pick<ServicesDeps, 'url'>, audience: keyof typeof GATEWAY_PATHS): string {
  return url + GATEWAY_PATHS[audience];
}

/** The gateways of the user's organizations and role, then the default one. */
export function gatewaysOf(db: Db, user_id: number): Promise<Gateway[]> {
  const organizations = db
    .selectFrom('organization_members')
    .select('organization_id')
    .where('user_id', '=', user_id);
  const asAdmin = db.selectFrom('users').select('id').where('id', '=', user_id).where('role', '=', 'admin');
  return db
    .selectFrom('gateways')
    .selectAll()
    .where((row) =>
      row.or([
        row('is_default', '=', true),
        row('organization_id', 'in', organizations),
        row('audience', '=', 'everyone'),
        row('audience', '=', 'admins').and(row.exists(asAdmin)),
      ]),
    )
    .orderBy('is_default')
    .orderBy('id')
    .execute();
}

/** The first gateway that both look-ups give: by the model, and by the account. */
export async function findGateway(db: Db, user_id: number, model: string | null): Promise<Gateway> {
  const serving = await db
    .selectFrom('gateways')
    .select('id')
    .where((eb) => eb(eb.val(model), '=', eb.fn.any('models')))
    .execute();
  if (serving.length === 0) refuse('gateway_not_found', "No gateway serves this service's model.");
  const gateway = (await gatewaysOf(db, user_id)).find((mine) => serving.some(({ id }) => id === mine.id));
  return (
    gateway ?? refuse('gateway_not_found', "None of your account's gateways serves this service's model.")
  );
}

/** With `GATEWAY_SECRET` mixed in, a copy of the database is not enough to open the keys. */
async function sealingKey({ db, config }: ServicesDeps): Promise<Uint8Array> {
  const stored = await loadOrCreateKey(db, 'gateways', newSecret);
  return new Uint8Array(hkdfSync('sha256', stored, config.GATEWAY_SECRET ?? '', 'gateway keys', 32));
}

export async function sealKey(deps: ServicesDeps, key: string): Promise<string> {
  const sealed = new CompactEncrypt(Buffer.from(key)).setProtectedHeader({ alg: 'dir', enc: 'A256GCM' });
  return sealed.encrypt(await sealingKey(deps));
}

export async function openKey(
  deps: ServicesDeps,
  { sealed_key }: Pick<Gateway, 'sealed_key'>,
): Promise<string | undefined> {
  if (!sealed_key) return undefined;
  const opened = await compactDecrypt(sealed_key, await sealingKey(deps)).catch(() =>
    refuse(
      'upstream_failed',
      "The gateway's key cannot be opened, since GATEWAY_SECRET changed. An admin must enter it again.",
    ),
  );
  return Buffer.from(opened.plaintext).toString();
}
