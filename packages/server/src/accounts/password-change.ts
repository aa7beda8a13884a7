import type { Selectable } from 'kysely';
import type { Context } from '../api/context.ts';
import { refuse } from '../api/errors.ts';
import type { Tables } from '../db/tables.ts';
import type { Tx } from '../events/transact.ts';
import type { AccountsDeps } from './deps.ts';
import { tryPassword } from './guessing.ts';
import { hashPassword, isPassword } from './passwords.ts';
import { checkPasswordRules } from './password-rules.ts';
import { dropSecrets } from './secrets.ts';
import { signOutEverywhere } from './sessions.ts';

/** A session alone is not enough to change how the account is entered: it may be a stolen one. */
export async function confirmPassword(
  ctx: Context<AccountsDeps>,
  user_id: number,
  password: string | undefined,
): Promise<void> {
  const details = { field: 'current_password' };
  if (!password) refuse('missing_field', 'current_password is required for this change.', details);
  const user = await ctx.deps.db
    .selectFrom('users')
    .select(['id', 'password_hash'])
    .where('id', '=', user_id)
    .executeTakeFirstOrThrow();
  if (!(await tryPassword(ctx, user, password))) {
    refuse('wrong_current_password', 'current_password is not your password.', details);
  }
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
  await dropSecrets(tx.db, user.id, 'recovery_token', 'recovery_link', 'passkey_challenge');
  await signOutEverywhere(tx, deps, user.id, keepSession);
}
