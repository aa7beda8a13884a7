import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import { rest, router } from '../../api/trpc.ts';
import { transact } from '../../events/transact.ts';
import { ok, Ok, time } from '../../shared/models.ts';
import { procedure, publicProcedure } from '../deps.ts';
import { countingFailures, pairKey, rememberDevice } from '../guessing.ts';
import { passwordField } from '../passwords.ts';
import { changePassword, confirmPassword, CONFIRMING } from '../password-change.ts';
import { requirePasswords } from '../password-rules.ts';
import { typedUsername } from '../profile.ts';
import { codeSecret, countSecrets, keepSecret, renewRecoveryCodes, spendSecret } from '../secrets.ts';
import { hashSecret, newSecret } from '../tokens.ts';
import { findUser, lockUser, requireNotBanned } from '../users.ts';

const TOKEN_SECONDS = 5 * 60;

export const recoveryRouter = router({
  start: publicProcedure
    .meta(
      rest('POST /recover-password', 'Trade a recovery code for a token that resets the password', {
        refuses: [
          'too_many_attempts',
          'account_banned',
          'wrong_recovery_code',
          'passwords_disabled',
          'invalid_phone',
          'user_not_found',
        ],
      }),
    )
    .input(z.object({ username: typedUsername, recovery_code: z.string().max(200) }))
    .output(z.object({ recovery_token: z.string(), expires_at: time }))
    .mutation(({ ctx, input }) =>
      countingFailures(ctx, async () => {
        await requirePasswords(ctx.deps);
        const user_id = await findUser(ctx.deps, input);
        await ctx.deps.limits.spend('recoveries', user_id);
        return transact(ctx.deps, async ({ db }) => {
          const user = await lockUser(db, user_id);
          if (
            !(await spendSecret(
              db,
              codeSecret(user_id, input.recovery_code),
              'recovery_code',
              'recovery_link',
            ))
          ) {
            refuse('wrong_recovery_code', 'That recovery code is wrong, used or expired.', {
              field: 'recovery_code',
            });
          }
          requireNotBanned(user);
          const recovery_token = newSecret();
          return {
            recovery_token,
            expires_at: await keepSecret(db, 'recovery_token', user_id, recovery_token, TOKEN_SECONDS),
          };
        });
      }),
    ),

  reset: publicProcedure
    .meta(
      rest('POST /reset-password', 'Set a new password, and end every session', {
        refuses: [
          'too_many_attempts',
          'invalid_recovery_token',
          'password_too_short',
          'password_needs_digit',
          'password_needs_special',
          'password_has_username',
          'password_reused',
          'user_not_found',
        ],
      }),
    )
    .input(z.object({ recovery_token: z.string().trim().max(200), password: passwordField }))
    .output(Ok)
    .mutation(async ({ ctx, input }) => {
      const { deps } = ctx;
      const user_id = await countingFailures(ctx, async () => {
        const secret = await deps.db
          .selectFrom('secrets')
          .select('user_id')
          .where('hash', '=', hashSecret(input.recovery_token))
          .executeTakeFirst();
        return secret?.user_id ?? badToken();
      });
      // One transaction, so that a password that the rules refuse does not use the token up.
      await transact(deps, async (tx) => {
        const user = await lockUser(tx.db, user_id);
        if (!(await spendSecret(tx.db, input.recovery_token, 'recovery_token'))) badToken();
        await changePassword(tx, deps, user, input.password);
        await rememberDevice(tx.db, ctx, user_id);
      });
      await deps.limits.reset('pair_failures', pairKey(ctx, user_id));
      return ok;
    }),

  codesLeft: procedure
    .meta(rest('GET /recovery-codes', 'How many of your recovery codes are unused'))
    .output(z.object({ count: z.int() }))
    .query(async ({ ctx: { deps, me } }) => ({ count: await countSecrets(deps.db, me, 'recovery_code') })),

  renewCodes: procedure
    .meta(
      rest('POST /recovery-codes', 'Replace your recovery codes', {
        creates: true,
        refuses: [...CONFIRMING],
      }),
    )
    .input(z.object({ current_password: passwordField.optional() }))
    .output(z.object({ recovery_codes: z.array(z.string()) }))
    .mutation(async ({ ctx, input }) => {
      await confirmPassword(ctx, ctx.me, input.current_password);
      return transact(ctx.deps, async ({ db }) => {
        await lockUser(db, ctx.me);
        return { recovery_codes: await renewRecoveryCodes(db, ctx.me) };
      });
    }),
});

function badToken(): never {
  return refuse('invalid_recovery_token', 'That recovery token is wrong, used or expired.', {
    field: 'recovery_token',
  });
}
