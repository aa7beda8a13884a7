import { lockAdmins, recordAction, setRole } from '../accounts/admins.ts';
import { typedUsername } from '../accounts/profile.ts';
import { hasUsername } from '../accounts/users.ts';
import { StartupError } from '../config/startup-error.ts';
import type { Db } from '../db/connect.ts';

/** What `payam admin grant` and `revoke` do. Returns the line to print. */
export function setAdmin(db: Db, typed: string, admin: boolean): Promise<string> {
  return db.transaction().execute(async (trx) => {
    await lockAdmins(trx);
    const user = await trx
      .selectFrom('users')
      .where(hasUsername(typedUsername.safeParse(typed).data ?? ''))
      .select(['id', 'username'])
      .executeTakeFirst();
    if (!user)
      throw new StartupError(`There is no user named ${JSON.stringify(typed)}. They must register first.`);
    await setRole(trx, user.id, admin ? 'admin' : 'user');
    await recordAction(trx, null, admin ? 'grant' : 'revoke', { user_id: user.id });
    return `${user.username} is ${admin ? 'now' : 'no longer'} an admin.`;
  });
}
