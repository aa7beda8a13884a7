import { recordAction } from '../accounts/admins.ts';
import { typedUsername } from '../accounts/profile.ts';
import { removeTotp } from '../accounts/totp/codes.ts';
import { hasUsername } from '../accounts/users.ts';
import { StartupError } from '../config/startup-error.ts';
import type { Db } from '../db/connect.ts';

/** What `payam reset-totp` does, for an admin whom no other admin can help. Returns the line to print. */
export function resetTotp(db: Db, typed: string): Promise<string> {
  return db.transaction().execute(async (trx) => {
    const user = await trx
      .selectFrom('users')
      .select(['id', 'username'])
      .where(hasUsername(typedUsername.safeParse(typed).data ?? ''))
      .forUpdate()
      .executeTakeFirst();
    if (!user) throw new StartupError(`There is no user named ${JSON.stringify(typed)}.`);
    if (await removeTotp(trx, user.id)) await recordAction(trx, null, 'reset_totp', { user_id: user.id });
    return `Two-step sign-in is off for ${user.username}.`;
  });
}
