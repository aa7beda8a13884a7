import type { Selectable } from 'kysely';
import type { Context } from '../api/context.ts';
import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';
import type { Tables } from '../db/tables.ts';
import type { Tx } from '../events/transact.ts';
import type { AccountsDeps } from './deps.ts';
import { tryPassword } from './guessing.ts';
import { hashPassword, isPassword } from './passwords.ts';
import { checkPasswordRules, passwordsWork } from './password-rules.ts';
import { dropSecrets } from './secrets.ts';
import { signOutEverywhere } from './sessions.ts';

const CONFIRMED_MS = 10 * 60_000;

/** The reasons that `confirmPassword` refuses with. */
export const CONFIRMING = [
  'missing_field',
  'too_many_attempts',
  'wrong_current_password',
  'confirmation_required',
] as const;

/**
 * A session alone is not enough to change how the account is entered: it may be a stolen one.
 * A fresh sign-in at the provider stands in for the password, which an account may not have.
 */
export async function confirmPassword(
  ctx: Context<AccountsDeps>,
  user_id: number,
  password: string | undefined,
  field = 'current_password',
): Promise<void> {
  const { db, config, settings } = ctx.deps;
  const user = await db
    .selectFrom('users')
    .select(['id', 'password_hash'])
    .where('id', '=', user_id)
    .executeTakeFirstOrThrow();
  if (password) {
    if (await tryPassword(ctx, user, password)) return;
    refuse('wrong_current_password', `${field} is not your password.`, { field });
  }
  if (await isConfirmed(db, (await ctx.authenticate()).id)) return;
  if (user.password_hash && passwordsWork(config, settings.now))
    refuse('missing_field', `${field} is required for this change.`, { field });
  refuse('confirmation_required', 'First confirm that it is you, with POST /oidc/confirm/begin.');
}

export async function isConfirmed(db: Db, session_id: number): Promise<boolean> {
  const session = await db
    .selectFrom('sessions')
    .select('id')
    .where('id', '=', session_id)
    .where('confirmed_at', '>', new Date(Date.now() - CONFIRMED_MS))
    .executeTakeFirst();
  return session !== undefined;
}

/** Sets the password of a locked user, and ends every session, with services too, but the one named. */
export async function changePassword(
  tx: Tx,
  deps: Pick<AccountsDeps, 'config' | 'accountHooks'>,
  user: Selectable<Tables['users']>,
  password: string,
  keepSession = 0,
): Promise<void> {
  checkPasswordRules(deps.config, password, user.username ?? '');
  const limit = deps.config.PASSWORD_HISTORY;
  const recent = [user.password_hash ?? [], user.old_password_hashes].flat().slice(0, limit);
  if ((await Promise.all(recent.map((hash) => isPassword(password, hash)))).includes(true)) {
    refuse('password_reused', `password must differ from your last ${limit}.`, { field: 'password', limit });
  }
  await tx.db
    .updateTable('users')
    .set({ password_hash: await hashPassword(password), old_password_hashes: recent.slice(0, limit - 1) })
    .where('id', '=', user.id)
    .execute();
  await dropSecrets(tx.db, user.id, 'recovery_token', 'recovery_link', 'passkey_challenge', 'oidc_link');
  await signOutEverywhere(tx, deps, user.id, keepSession);
}
