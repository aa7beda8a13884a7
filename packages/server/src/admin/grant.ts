import { recordAction } from '../accounts/admins.ts';
import { typedUsername } from '../accounts/profile.ts';
import { hasUsername } from '../accounts/users.ts';
import { StartupError } from '../config/startup-error.ts';
import type { Db } from '../db/connect.ts';

/** What `payam admin grant` and `revoke` do. Returns the line to print. */
export function setAdmin(db: Db, typed: string, admin: boolean): Promise<string> {
  return db.transaction().execute(async (trx) => {
    const user = await trx
      .updateTable('users')
      .set({ role: admin ? 'admin' : 'user' })
      .where(hasUsername(typedUsername.safeParse(typed).data ?? ''))
      .returning(['id', 'username'])
      .executeTakeFirst();
    if (!user)
      throw new StartupError(`There is no user named ${JSON.stringify(typed)}. They must register first.`);
    await recordAction(trx, null, admin ? 'grant' : 'revoke', { user_id: user.id });
    return `${user.username} is ${admin ? 'now' : 'no longer'} an admin.`;
  });
}
