import type { ApiDeps } from '../api/context.ts';
import { refuse } from '../api/errors.ts';
import { admitSignedIn, guardedProcedure, type ProcedureWith, type SignedIn } from '../api/trpc.ts';
import type { Db } from '../db/connect.ts';

/** Reads the role afresh, and not from the token, so that granting and revoking take effect at once. */
export function adminProcedureWith<Deps extends ApiDeps & { db: Db }>(): ProcedureWith<Deps, SignedIn> {
  return guardedProcedure<Deps, SignedIn>(async (ctx, meta, type) => {
    const signedIn = await admitSignedIn(ctx, meta, type);
    const user = await ctx.deps.db
      .selectFrom('users')
      .leftJoin('totp_secrets', 'user_id', 'id')
      .select(['role', 'confirmed_at as totp_since'])
      .where('id', '=', signedIn.me)
      .executeTakeFirst();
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
