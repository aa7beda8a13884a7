import type { Selectable } from 'kysely';
import type { App, Context } from '../context.ts';
import type { Tables } from '../db/tables.ts';
import { refuse } from '../errors.ts';
import type { Tx } from '../transact.ts';
import { tryPassword } from './guessing.ts';
import { checkPasswordRules } from './password-rules.ts';
import { hashPassword, isPassword } from './passwords.ts';
import { dropSecrets } from './secrets.ts';
import { signOutEverywhere } from './sessions.ts';

/** A session alone is not enough to change how the account is entered: it may be a stolen one. */
export async function confirmPassword(
  ctx: Context,
  user_id: number,
  password: string | undefined,
): Promise<void> {
  const details = { field: 'current_password' };
  if (!password) refuse('missing_field', 'current_password is required for this change.', details);
  const user = await ctx.app.db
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
  app: Pick<App, 'config' | 'revokers'>,
  user: Selectable<Tables['users']>,
  password: string,
  keepSession = 0,
): Promise<void> {
  checkPasswordRules(app.config, password, user.username ?? '');
  const limit = app.config.PASSWORD_HISTORY;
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
  await signOutEverywhere(tx, app, user.id, keepSession);
}
