import {
  generateAuthenticationOptions,
  generateRegistrationOptions,
  verifyRegistrationResponse,
} from '@simplewebauthn/server';
import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import { label } from '../../api/fields.ts';
import { pageOf } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import type { Db } from '../../db/connect.ts';
import { transact } from '../../events/transact.ts';
import { MAX_PASSKEY_NAME_LENGTH } from '../../shared/limits.ts';
import { id, ok, Ok, time } from '../../shared/models.ts';
import { procedure, publicProcedure } from '../deps.ts';
import { countingFailures } from '../guessing.ts';
import { passwordField } from '../passwords.ts';
import { confirmPassword, CONFIRMING } from '../password-change.ts';
import { requirePasswords } from '../password-rules.ts';
import { openSession, SignedIn, signIn } from '../sessions.ts';
import { loadUser, lockQuotas } from '../users.ts';
import {
  Authentication,
  badPasskey,
  CreationOptions,
  expectations,
  keepChallenge,
  Registration,
  relyingParty,
  RequestOptions,
  verifyPasskey,
} from './webauthn.ts';

const MAX_PASSKEYS = 20;
const name = label(MAX_PASSKEY_NAME_LENGTH);
const Passkey = z
  .object({ id, name: z.string(), created_at: time, last_used_at: time.nullable() })
  .meta({ id: 'Passkey' });

export const passkeysRouter = router({
  list: procedure
    .meta(rest('GET /passkeys', 'Your passkeys'))
    .output(pageOf(Passkey))
    .query(async ({ ctx: { deps, me } }) => ({
      items: await deps.db
        .selectFrom('passkeys')
        .selectAll()
        .where('user_id', '=', me)
        .orderBy('id')
        .execute(),
      next_cursor: null,
    })),

  addOptions: procedure
    .meta(
      rest('POST /passkeys/options', 'Begin adding a passkey', {
        limit: 'challenges',
        refuses: [...CONFIRMING, 'too_many_passkeys'],
      }),
    )
    .input(z.object({ current_password: passwordField.optional() }))
    .output(CreationOptions)
    .mutation(async ({ ctx, input }) => {
      const { deps, me } = ctx;
      await confirmPassword(ctx, me, input.current_password);
      const existing = await requireRoom(deps.db, me);
      const user = await loadUser(deps, me, me);
      const options = await generateRegistrationOptions({
        rpName: 'Payam',
        rpID: relyingParty(deps),
        userID: new TextEncoder().encode(String(me)),
        userName: user.username ?? '',
        userDisplayName: user.firstname,
        excludeCredentials: existing,
        // A resident key is what lets one sign in without typing a username.
        authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
      });
      return keepChallenge(deps, me, options);
    }),

  add: procedure
    .meta(
      rest('POST /passkeys', 'Finish adding a passkey', {
        creates: true,
        refuses: ['invalid_passkey', 'too_many_passkeys', 'user_not_found'],
      }),
    )
    .input(z.object({ name, credential: Registration }))
    .output(Passkey)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const checked = await verifyRegistrationResponse({
        response: input.credential,
        ...expectations(deps, me),
      }).catch(badPasskey);
      const { id: credential_id, publicKey, counter } = checked.registrationInfo?.credential ?? badPasskey();
      const passkey = await deps.locks.onUser(me, async ({ db }) => {
        await lockQuotas(db, me);
        await requireRoom(db, me);
        return db
          .insertInto('passkeys')
          .values({
            user_id: me,
            name: input.name,
            credential_id,
            public_key: Buffer.from(publicKey),
            counter,
            created_at: new Date(),
          })
          .onConflict((conflict) => conflict.doNothing())
          .returningAll()
          .executeTakeFirst();
      });
      return passkey ?? badPasskey();
    }),

  rename: procedure
    .meta(rest('PATCH /passkeys/{passkey_id}', 'Rename a passkey', { refuses: ['passkey_not_found'] }))
    .input(z.object({ passkey_id: id, name }))
    .output(Passkey)
    .mutation(({ ctx: { deps, me }, input }) =>
      deps.db
        .updateTable('passkeys')
        .set({ name: input.name })
        .where('id', '=', input.passkey_id)
        .where('user_id', '=', me)
        .returningAll()
        .executeTakeFirstOrThrow(noSuchPasskey),
    ),

  remove: procedure
    .meta(rest('DELETE /passkeys/{passkey_id}', 'Remove a passkey', { refuses: ['passkey_not_found'] }))
    .input(z.object({ passkey_id: id }))
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const mine = deps.db
        .deleteFrom('passkeys')
        .where('id', '=', input.passkey_id)
        .where('user_id', '=', me);
      await mine.returning('id').executeTakeFirstOrThrow(noSuchPasskey);
      return ok;
    }),

  loginOptions: publicProcedure
    .meta(rest('POST /passkeys/login-options', 'Begin signing in with a passkey', { limit: 'challenges' }))
    .output(RequestOptions)
    .mutation(async ({ ctx: { deps } }) =>
      keepChallenge(
        deps,
        null,
        await generateAuthenticationOptions({ rpID: relyingParty(deps), userVerification: 'required' }),
      ),
    ),

  login: publicProcedure
    .meta(
      rest('POST /passkeys/login', 'Finish signing in with a passkey', {
        refuses: [
          'wrong_password',
          'too_many_attempts',
          'account_banned',
          'invalid_passkey',
          'passwords_disabled',
          'user_not_found',
        ],
      }),
    )
    .input(z.object({ credential: Authentication }))
    .output(SignedIn)
    .mutation(({ ctx, input }) =>
      countingFailures(ctx, async () => {
        await requirePasswords(ctx.deps);
        // No code is asked for: a passkey is both steps, a device and what unlocks it.
        const user_id = await verifyPasskey(ctx.deps, input.credential);
        return signIn(ctx, await transact(ctx.deps, (tx) => openSession(tx, ctx, user_id)));
      }),
    ),
});

/** Refuses a user who may add no passkey. Returns those that they have. */
async function requireRoom(db: Db, me: number): Promise<{ id: string }[]> {
  const existing = await db
    .selectFrom('passkeys')
    .select('credential_id as id')
    .where('user_id', '=', me)
    .execute();
  if (existing.length >= MAX_PASSKEYS) {
    refuse('too_many_passkeys', `You can have ${MAX_PASSKEYS} passkeys.`, { limit: MAX_PASSKEYS });
  }
  return existing;
}

function noSuchPasskey(): never {
  return refuse('passkey_not_found', 'You have no such passkey.');
}
