import { admit, findPass, typedCode } from '../admission/passes.ts';
import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import { exactlyOne } from '../../api/fields.ts';
import { requireOwnOrigin, rest, router } from '../../api/trpc.ts';
import { transact } from '../../events/transact.ts';
import { ok, Ok } from '../../shared/models.ts';
import { withAvatar } from '../avatars.ts';
import { clearCookies } from '../cookies.ts';
import { procedure, publicProcedure } from '../deps.ts';
import { countingFailures, standInFor, tryPassword } from '../guessing.ts';
import { hashPassword, passwordField } from '../passwords.ts';
import { confirmPassword, CONFIRMING } from '../password-change.ts';
import { checkPasswordRules, requirePasswords } from '../password-rules.ts';
import { accountPhone, requirePhone } from '../phones.ts';
import { blankToNull, explainTaken, Profile, searchKey, typedPhone, typedUsername } from '../profile.ts';
import { renewRecoveryCodes } from '../secrets.ts';
import {
  addRefreshToken,
  endSessions,
  hasStrayed,
  openSession,
  sessionEnd,
  sessionEnded,
  SignedIn,
  signIn,
  wrongPassword,
} from '../sessions.ts';
import { hashSecret } from '../tokens.ts';
import { signInWithCode, codeField } from '../totp/codes.ts';
import { hasUsername, noSuchUser } from '../users.ts';
import { signInMethods } from './methods.ts';
import { isReplay, refreshName } from './refresh-tokens.ts';
import { Authentication, badPasskey, verifyPasskey } from './webauthn.ts';

export const authRouter = router({
  register: publicProcedure
    .meta(
      rest('POST /register', 'Create an account and sign in', {
        creates: true,
        limit: 'registrations',
        refuses: [
          'registration_closed',
          'passwords_disabled',
          'invitation_invalid',
          'invalid_username',
          'invalid_phone',
          'invalid_image',
          'image_too_large',
          'password_too_short',
          'password_needs_digit',
          'password_needs_special',
          'password_has_username',
          'username_taken',
          'phone_taken',
        ],
      }),
    )
    .input(
      Profile.extend({
        invitation: typedCode
          .optional()
          .describe("The code of an invitation, of a group's link, or of the set-up link."),
      }),
    )
    .output(SignedIn.extend({ message: z.string(), recovery_codes: z.array(z.string()) }))
    .mutation(async ({ ctx, input }) => {
      const { deps } = ctx;
      const pass = await findPass(deps, input.invitation);
      await requirePasswords(deps);
      checkPasswordRules(deps.config, input.password, input.username);
      const account = {
        firstname: input.firstname,
        lastname: blankToNull(input.lastname),
        username: input.username,
        phone: accountPhone(input.phone, deps.settings.now),
        bio: blankToNull(input.bio),
        password_hash: await hashPassword(input.password),
        search_key: searchKey(input),
        created_at: new Date(),
      };
      const { grant, recovery_codes } = await withAvatar(deps.avatars, input.image, (image) =>
        deps.locks.onNewcomer(async (tx) => {
          const user = await tx.db
            .insertInto('users')
            .values({ ...account, image })
            .returning('id')
            .executeTakeFirstOrThrow()
            .catch(explainTaken);
          await admit(tx, deps, user.id, pass);
          return {
            grant: await openSession(tx, ctx, user.id),
            recovery_codes: await renewRecoveryCodes(tx.db, user.id),
          };
        }),
      );
      return {
        ...(await signIn(ctx, grant)),
        recovery_codes,
        message: 'Your account is ready. Keep the recovery codes safe.',
      };
    }),

  login: publicProcedure
    .meta(
      rest('POST /login', 'Sign in', {
        refuses: [
          'wrong_password',
          'too_many_attempts',
          'account_banned',
          'user_not_found',
          'invalid_phone',
          'code_required',
          'wrong_code',
          'totp_unreadable',
          'passwords_disabled',
        ],
      }),
    )
    .input(
      z.object({
        username: typedUsername.optional(),
        phone: typedPhone.nullish().describe('In place of `username`.'),
        password: passwordField,
        code: codeField.nullish(),
      }),
    )
    .output(SignedIn)
    .mutation(async ({ ctx, input: { username, phone, password, code } }) => {
      if (username === undefined && !phone)
        refuse('missing_field', 'username or phone is required.', { field: 'username' });
      await requirePasswords(ctx.deps);
      return countingFailures(ctx, async () => {
        const number =
          phone && !username ? requirePhone(phone, ctx.deps.settings.now.phone_region) : undefined;
        const found = await ctx.deps.db
          .selectFrom('users')
          .select(['id', 'password_hash'])
          .where((row) => (number ? row('phone', '=', number) : hasUsername(username ?? '')))
          .executeTakeFirst();
        // Anyone can look a username up, but a number may be private.
        const user = found ?? (number ? standInFor(number) : noSuchUser('username'));
        if (!(await tryPassword(ctx, user, password))) wrongPassword();
        return signInWithCode(ctx, user, code ?? undefined);
      });
    }),

  methods: signInMethods,

  refresh: publicProcedure
    .meta(
      rest('POST /refresh', 'Trade a refresh token for new tokens', {
        refuses: ['not_signed_in', 'session_ended', 'foreign_origin'],
      }),
    )
    .input(z.object({ refresh_token: z.string().max(200).optional() }).prefault({}))
    .output(SignedIn)
    .mutation(async ({ ctx, input }) => {
      const token = input.refresh_token ?? ctx.caller.cookies.refresh_token;
      if (!token) refuse('not_signed_in', 'Send a refresh_token, or its cookie.');
      if (!input.refresh_token) requireOwnOrigin(ctx);
      const grant = await transact(ctx.deps, async (tx) => {
        const now = new Date();
        const presented = tx.db
          .selectFrom('refresh_tokens')
          .innerJoin('sessions', 'sessions.id', 'session_id')
          .where('hash', '=', hashSecret(token));
        // Lock, then read: a statement that waits for the lock misses that its holder has spent the token.
        await presented.select('id').forNoKeyUpdate('sessions').execute();
        const session = await presented
          .select(['id', 'user_id', 'first_ip', 'nonce', 'unconfirmed_refresh', 'spent_at', 'expires_at'])
          .executeTakeFirst();
        if (!session) return undefined;
        if (
          session.expires_at <= now ||
          isReplay(ctx.deps, token, session) ||
          hasStrayed(ctx.deps, session, ctx.caller.ip)
        ) {
          await endSessions(tx, (row) => row('id', '=', session.id));
          return undefined;
        }
        const traded_for = refreshName(token);
        const unconfirmed_refresh = session.spent_at ? undefined : traded_for;
        if (!session.spent_at) {
          // Spares that were handed out during a grace are spent too, so that a session never forks.
          await tx.db
            .updateTable('refresh_tokens')
            .set({ spent_at: now })
            .where('session_id', '=', session.id)
            .where('spent_at', 'is', null)
            .execute();
        }
        await tx.db
          .updateTable('sessions')
          .set({
            ip: ctx.caller.ip,
            last_used_at: now,
            expires_at: sessionEnd(ctx.deps),
            unconfirmed_refresh,
          })
          .where('id', '=', session.id)
          .execute();
        return { ...session, traded_for, refresh_token: await addRefreshToken(tx.db, session.id) };
      });
      return grant ? signIn(ctx, grant) : sessionEnded();
    }),

  confirm: procedure
    .meta(
      rest(
        'POST /confirm-identity',
        'Check your password or a passkey, before a step that cannot be undone',
        { refuses: [...CONFIRMING, 'invalid_passkey'] },
      ),
    )
    .input(
      z.object({
        current_password: passwordField.optional(),
        credential: Authentication.optional().describe('The answer to `POST /passkeys/login-options`.'),
      }),
    )
    .output(Ok)
    .mutation(async ({ ctx, input }) => {
      if (input.credential) exactlyOne(input, 'current_password', 'credential');
      if (!input.credential) await confirmPassword(ctx, ctx.me, input.current_password);
      else if ((await verifyPasskey(ctx.deps, input.credential)) !== ctx.me) badPasskey();
      return ok;
    }),

  logout: procedure
    .meta(rest('POST /logout', 'End this session'))
    .output(Ok)
    .mutation(async ({ ctx }) => {
      await transact(ctx.deps, (tx) => endSessions(tx, (row) => row('id', '=', ctx.session.id)));
      clearCookies(ctx);
      return ok;
    }),
});
