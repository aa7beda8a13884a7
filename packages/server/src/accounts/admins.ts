import type { ApiDeps } from '../api/context.ts';
import { refuse } from '../api/errors.ts';
import { admitSignedIn, guardedProcedure, type ProcedureWith, type SignedIn } from '../api/trpc.ts';
import type { Db } from '../db/connect.ts';
import type { Settings } from '../settings/definitions.ts';

/** Reads the role afresh, and not from the token, so that granting and revoking take effect at once. */
export function adminProcedureWith<Deps extends ApiDeps & { db: Db }>(): ProcedureWith<Deps, SignedIn> {
  return guardedProcedure<Deps, SignedIn>(async (ctx, meta, type) => {
    const signedIn = await admitSignedIn(ctx, meta, type);
    const user = await loadStanding(ctx.deps.db, signedIn.me);
    if (user?.role !== 'admin') refuse('server_admin_required', "Only this server's admins can do that.");
    // Only this area is closed, so the admin can still sign in and turn it on.
    if (ctx.deps.settings.now.totp_required_for_admins && !user.totp_since)
      refuse('totp_required', 'Admins of this server must first turn on two-step sign-in.');
    return signedIn;
  }).meta({ admin: true });
}

/** Adds to the log of admin actions. `admin_id` is null for the command line. Use the action's own transaction. */
export async function recordAction(
  db: Db,
  admin_id: number | null,
  action: string,
  about: { user_id?: number; detail?: string } = {},
): Promise<void> {
  await db
    .insertInto('admin_actions')
    .values({ admin_id, action, ...about, created_at: new Date() })
    .execute();
}

/** For a procedure that is open to others too: whether the user would be let into the admin area. */
export async function actsAsAdmin(db: Db, settings: Settings, user_id: number): Promise<boolean> {
  const user = await loadStanding(db, user_id);
  return user?.role === 'admin' && (!settings.totp_required_for_admins || user.totp_since !== null);
}

function loadStanding(
  db: Db,
  user_id: number,
): Promise<{ role: string; totp_since: Date | null } | undefined> {
  return db
    .selectFrom('users')
    .leftJoin('totp_secrets', 'user_id', 'id')
    .select(['role', 'confirmed_at as totp_since'])
    .where('id', '=', user_id)
    .executeTakeFirst();
}

/** Whether any admin can sign in. */
export async function hasAdmin(db: Db): Promise<boolean> {
  const admins = db.selectFrom('users').select('id').where('role', '=', 'admin').where('banned', '=', false);
  return (await admins.limit(1).executeTakeFirst()) !== undefined;
}

/** Call it after a change that may have taken the last admin away, with `lockAdmins` held. */
export async function requireAnAdmin(db: Db): Promise<void> {
  if (!(await hasAdmin(db))) refuse('last_admin', 'That is the last admin. Make another first.');
}

/** Makes changes that count the admins take turns, on every node, until the transaction ends. */
export async function lockAdmins(db: Db): Promise<void> {
  await db.selectFrom('server_settings').select('swept_at').forUpdate().execute();
}

/** Once there has been an admin, no set-up link that was printed before works. */
export async function setRole(db: Db, user_id: number, role: 'admin' | 'user'): Promise<void> {
  await db.updateTable('users').set({ role }).where('id', '=', user_id).execute();
  if (role === 'admin') await db.deleteFrom('secrets').where('purpose', '=', 'setup').execute();
}
