import { z } from 'zod';
import { rest } from '../../api/trpc.ts';
import { procedure } from '../deps.ts';
import { isLinked } from '../oidc/identities.ts';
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
