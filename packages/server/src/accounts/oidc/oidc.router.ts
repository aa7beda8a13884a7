import { typedCode } from '../admission/passes.ts';
import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import { rest, router } from '../../api/trpc.ts';
import { ok, Ok } from '../../shared/models.ts';
import { procedure, publicProcedure, type AccountsDeps } from '../deps.ts';
import { countingFailures } from '../guessing.ts';
import { passwordField } from '../passwords.ts';
import { confirmPassword, CONFIRMING } from '../password-change.ts';
import { passwordsWork } from '../password-rules.ts';
import { keepSecret, secretOwner, spendSecret } from '../secrets.ts';
import { requireSession, SignedIn } from '../sessions.ts';
import { newSecret } from '../tokens.ts';
import { codeField, signInWithCode } from '../totp/codes.ts';
import { lockUser } from '../users.ts';
import { accountFor, linkIdentity, ownerOf } from './identities.ts';
import { authorizationUrl, flowFailed, redeemAnswer, type Identity } from './provider.ts';

const FLOW_SECONDS = 15 * 60;
const CODE_SECONDS = 5 * 60;
const FINISHING = ['oidc_not_configured', 'oidc_failed'] as const;

type Purpose = 'oidc_login' | 'oidc_link' | 'oidc_confirm';

const Begun = z.object({
  url: z.string().describe('Where to send the browser.'),
  flow: z.string().describe('A secret for this browser to keep, and to send with the answer.'),
});
const Returned = z.object({
  flow: z.string().max(200),
  answer: z.string().max(8000).describe('The query string that the browser came back to `/login/oidc` with.'),
});

export const oidcRouter = router({
  beginLogin: publicProcedure
    .meta(
      rest('POST /oidc/login/begin', 'Begin signing in at the provider', {
        limit: 'challenges',
        refuses: ['oidc_not_configured'],
      }),
    )
    .output(Begun)
    .mutation(({ ctx }) => begin(ctx.deps, 'oidc_login', null)),

  login: publicProcedure
    .meta(
      rest('POST /oidc/login', 'Finish signing in at the provider. A first sign-in makes an account', {
        refuses: [
          ...FINISHING,
          'registration_closed',
          'invitation_invalid',
          'account_banned',
          'code_required',
          'wrong_code',
          'totp_unreadable',
          'too_many_attempts',
          'user_not_found',
          'wrong_password',
        ],
      }),
    )
    .input(Returned.extend({ invitation: typedCode.optional(), code: codeField.optional() }))
    .output(SignedIn)
    .mutation(({ ctx, input }) =>
      countingFailures(ctx, async () => {
        const { deps } = ctx;
        // The provider's answer works once, so the flow remembers whose it was until a code comes.
        const awaitingCode = `passed ${input.flow}`;
        let user_id = input.code ? await secretOwner(deps.db, awaitingCode, 'oidc_passed') : undefined;
        if (!user_id) {
          user_id = await accountFor(deps, await finish(deps, 'oidc_login', null, input), input.invitation);
          await keepSecret(deps.db, 'oidc_passed', user_id, awaitingCode, CODE_SECONDS);
        }
        return signInWithCode(ctx, { id: user_id }, input.code, async ({ db }) => {
          if (!(await spendSecret(db, awaitingCode, 'oidc_passed'))) flowFailed();
        });
      }),
    ),

  beginLink: procedure
    .meta(
      rest('POST /oidc/link/begin', 'Begin linking your account to one at the provider', {
        limit: 'challenges',
        refuses: [...CONFIRMING, 'oidc_not_configured'],
      }),
    )
    .input(z.object({ current_password: passwordField.optional() }).prefault({}))
    .output(Begun)
    .mutation(async ({ ctx, input }) => {
      await confirmPassword(ctx, ctx.me, input.current_password);
      return begin(ctx.deps, 'oidc_link', ctx.me);
    }),

  link: procedure
    .meta(
      rest('POST /oidc/link', 'Finish linking your account', {
        refuses: [...FINISHING, 'oidc_taken', 'user_not_found'],
      }),
    )
    .input(Returned)
    .output(Ok)
    .mutation(async ({ ctx: { deps, me, session }, input }) => {
      const identity = await finish(deps, 'oidc_link', me, input);
      await deps.locks.onUser(me, async ({ db }) => {
        await lockUser(db, me);
        await requireSession(db, session);
        await linkIdentity(db, deps, me, identity);
      });
      return ok;
    }),

  unlink: procedure
    .meta(
      rest('POST /oidc/unlink', 'Stop signing in through the provider', {
        refuses: [...CONFIRMING, 'last_way_in', 'user_not_found'],
      }),
    )
    .input(z.object({ current_password: passwordField.optional() }).prefault({}))
    .output(Ok)
    .mutation(async ({ ctx, input }) => {
      const { deps, me } = ctx;
      await confirmPassword(ctx, me, input.current_password);
      const passwords = passwordsWork(deps.config, await deps.settings.fresh());
      await deps.locks.onUser(me, async ({ db }) => {
        const { password_hash } = await lockUser(db, me);
        if (!passwords || !password_hash)
          refuse('last_way_in', 'Without the link you would have no way to sign in.');
        await db.deleteFrom('oidc_identities').where('user_id', '=', me).execute();
      });
      return ok;
    }),

  beginConfirm: procedure
    .meta(
      rest('POST /oidc/confirm/begin', 'Begin showing at the provider that the account is yours', {
        limit: 'challenges',
        refuses: ['oidc_not_configured'],
      }),
    )
    .output(Begun)
    .mutation(({ ctx }) => begin(ctx.deps, 'oidc_confirm', ctx.me)),

  confirm: procedure
    .meta(
      rest(
        'POST /oidc/confirm',
        'Finish showing it. For 10 minutes, this session needs no current password',
        {
          refuses: [...FINISHING, 'oidc_other_account'],
        },
      ),
    )
    .input(Returned)
    .output(Ok)
    .mutation(async ({ ctx: { deps, me, session }, input }) => {
      const identity = await finish(deps, 'oidc_confirm', me, input);
      if ((await ownerOf(deps.db, identity)) !== me)
        refuse('oidc_other_account', 'That account at the provider is not the one linked to yours.');
      // Not every provider says when the person signed in. One that does must have asked them again.
      const { auth_time } = identity.claims;
      if (typeof auth_time === 'number' && Date.now() / 1000 - auth_time > FLOW_SECONDS) flowFailed();
      await deps.db
        .updateTable('sessions')
        .set({ confirmed_at: new Date() })
        .where('id', '=', session.id)
        .execute();
      return ok;
    }),
});

async function begin(
  deps: AccountsDeps,
  purpose: Purpose,
  user_id: number | null,
): Promise<z.infer<typeof Begun>> {
  const flow = newSecret();
  const url = await authorizationUrl(deps, flow, purpose !== 'oidc_login');
  await keepSecret(deps.db, purpose, user_id, flow, FLOW_SECONDS);
  return { url, flow };
}

/** A flow ends once, for the purpose and the user that it began with. */
async function finish(
  deps: AccountsDeps,
  purpose: Purpose,
  user_id: number | null,
  { flow, answer }: z.infer<typeof Returned>,
): Promise<Identity> {
  if ((await spendSecret(deps.db, flow, purpose))?.user_id !== user_id) flowFailed();
  return redeemAnswer(deps, flow, answer);
}
