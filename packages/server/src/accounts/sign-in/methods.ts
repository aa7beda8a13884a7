import { z } from 'zod';
import { rest } from '../../api/trpc.ts';
import { procedure, type AccountsDeps } from '../deps.ts';
import { isConfirmed } from '../password-change.ts';
import { countSecrets } from '../secrets.ts';
import { hasTotp } from '../totp/codes.ts';

const Methods = z.object({
  password: z.boolean().describe('Whether the account has one.'),
  oidc: z.boolean().describe("Whether it is linked to the server's provider."),
  totp: z.boolean(),
  totp_codes_left: z.int().describe('The unused recovery codes of two-step sign-in.'),
  confirmed: z.boolean().describe('Whether this session may leave out the current password for now.'),
});

export const signInMethods = procedure
  .meta(rest('GET /sign-in-methods', 'How your account is entered'))
  .output(Methods)
  .query(async ({ ctx: { deps, me, session } }) => {
    const { db } = deps;
    const user = await db
      .selectFrom('users')
      .select('password_hash')
      .where('id', '=', me)
      .executeTakeFirstOrThrow();
    return {
      password: user.password_hash !== null,
      oidc: await isLinked(deps, me),
      totp: await hasTotp(db, me),
      totp_codes_left: await countSecrets(db, me, 'totp_recovery_code'),
      confirmed: await isConfirmed(db, session.id),
    };
  });

/** Whether the user can sign in through the provider that the server has now. */
export async function isLinked(
  { db, config }: Pick<AccountsDeps, 'db' | 'config'>,
  user_id: number,
): Promise<boolean> {
  const linked = await db
    .selectFrom('oidc_identities')
    .select('provider')
    .where('user_id', '=', user_id)
    .executeTakeFirst();
  return linked !== undefined && linked.provider === config.OIDC_ISSUER;
}
