import { Secret, TOTP } from 'otpauth';
import { z } from 'zod';
import type { Context } from '../../api/context.ts';
import { refuse } from '../../api/errors.ts';
import { rest, router } from '../../api/trpc.ts';
import { ok, Ok } from '../../shared/models.ts';
import { procedure, type AccountsDeps } from '../deps.ts';
import { passwordField } from '../passwords.ts';
import { confirmPassword, CONFIRMING } from '../password-change.ts';
import { renewRecoveryCodes } from '../secrets.ts';
import { requireSession, signOutEverywhere } from '../sessions.ts';
import { lockUser } from '../users.ts';
import { codeField, loadTotp, removeTotp, tryCode } from './codes.ts';
import { sealSecret } from './sealing.ts';

/** 160 bits, as RFC 4226 recommends. */
const SECRET_BYTES = 20;
const CODE_REASONS = ['totp_not_set_up', 'wrong_current_code', 'totp_unreadable', 'user_not_found'] as const;

const password = passwordField.optional().describe('Not needed just after `POST /oidc/confirm`.');
const BothSteps = z.object({ password, code: codeField });
const RecoveryCodes = z.object({
  recovery_codes: z.array(z.string()).describe("Each stands in for the app's code, once."),
});

export const totpRouter = router({
  start: procedure
    .meta(
      rest('POST /totp', 'Begin turning on two-step sign-in', {
        creates: true,
        refuses: [...CONFIRMING, 'totp_already_on', 'user_not_found'],
      }),
    )
    .input(z.object({ password }).prefault({}))
    .output(z.object({ secret: z.string().describe('In base32.'), uri: z.string() }))
    .mutation(async ({ ctx, input }) => {
      const { deps, me } = ctx;
      await confirmPassword(ctx, me, input.password, 'password');
      const secret = new Secret({ size: SECRET_BYTES });
      const fresh = { sealed_secret: await sealSecret(deps, secret.base32), last_step: 0 };
      const { username } = await deps.locks.onUser(me, async ({ db }) => {
        const user = await lockUser(db, me);
        if ((await loadTotp(db, me))?.confirmed_at) alreadyOn();
        await db
          .insertInto('totp_secrets')
          .values({ user_id: me, ...fresh })
          .onConflict((conflict) => conflict.column('user_id').doUpdateSet(fresh))
          .execute();
        return user;
      });
      // Apps split the label at a colon.
      const issuer = deps.settings.now.name.replaceAll(':', ' ');
      return { secret: secret.base32, uri: new TOTP({ secret, issuer, label: username ?? '' }).toString() };
    }),

  confirm: procedure
    .meta(
      rest('POST /totp/confirm', 'Turn on two-step sign-in with a first code, and end every other session', {
        refuses: [...CODE_REASONS, 'too_many_attempts', 'totp_already_on'],
      }),
    )
    .input(z.object({ code: codeField }))
    .output(RecoveryCodes)
    .mutation(async ({ ctx: { deps, me, session }, input }) => {
      const stored = (await loadTotp(deps.db, me)) ?? notSetUp();
      if (stored.confirmed_at) alreadyOn();
      if (!(await tryCode(deps, stored, input.code))) wrongCode();
      return deps.locks.onUser(me, async (tx) => {
        await lockUser(tx.db, me);
        await requireSession(tx.db, session);
        // Another tab may have begun again, with a secret that the app does not have.
        await tx.db
          .updateTable('totp_secrets')
          .set({ confirmed_at: new Date() })
          .where('user_id', '=', me)
          .where('sealed_secret', '=', stored.sealed_secret)
          .where('confirmed_at', 'is', null)
          .returning('user_id')
          .executeTakeFirstOrThrow(wrongCode);
        await signOutEverywhere(tx, deps, me, session.id);
        return { recovery_codes: await renewRecoveryCodes(tx.db, me, 'totp_recovery_code') };
      });
    }),

  renewCodes: procedure
    .meta(
      rest('POST /totp/recovery-codes', 'Replace the recovery codes of two-step sign-in', {
        creates: true,
        refuses: [...CONFIRMING, ...CODE_REASONS],
      }),
    )
    .input(BothSteps)
    .output(RecoveryCodes)
    .mutation(async ({ ctx, input }) => {
      await confirmBothSteps(ctx, ctx.me, input);
      return ctx.deps.locks.onUser(ctx.me, async ({ db }) => {
        await lockUser(db, ctx.me);
        if (!(await loadTotp(db, ctx.me))?.confirmed_at) notSetUp();
        return { recovery_codes: await renewRecoveryCodes(db, ctx.me, 'totp_recovery_code') };
      });
    }),

  // Not a DELETE, whose fields would put the password in a URL.
  disable: procedure
    .meta(
      rest('POST /totp/disable', 'Turn off two-step sign-in', { refuses: [...CONFIRMING, ...CODE_REASONS] }),
    )
    .input(BothSteps)
    .output(Ok)
    .mutation(async ({ ctx, input }) => {
      await confirmBothSteps(ctx, ctx.me, input);
      await ctx.deps.locks.onUser(ctx.me, async ({ db }) => {
        await lockUser(db, ctx.me);
        await removeTotp(db, ctx.me);
      });
      return ok;
    }),
});

async function confirmBothSteps(
  ctx: Context<AccountsDeps>,
  me: number,
  input: z.infer<typeof BothSteps>,
): Promise<void> {
  await confirmPassword(ctx, me, input.password, 'password');
  const stored = await loadTotp(ctx.deps.db, me);
  if (!stored?.confirmed_at) notSetUp();
  if (!(await tryCode(ctx.deps, stored, input.code))) wrongCode();
}

function wrongCode(): never {
  return refuse('wrong_current_code', 'That code is wrong, or has been used.', { field: 'code' });
}

function notSetUp(): never {
  return refuse('totp_not_set_up', 'Two-step sign-in is not set up. Begin with POST /totp.');
}

function alreadyOn(): never {
  return refuse('totp_already_on', 'Two-step sign-in is already on. Turn it off to use another app.');
}
