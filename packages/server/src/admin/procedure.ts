import type { Db } from '../db/connect.ts';
import { refuse } from '../errors.ts';
import { procedure } from '../trpc.ts';

/** Reads the role afresh, and not from the token, so that granting and revoking take effect at once. */
export const adminProcedure = procedure.use(async ({ ctx, next }) => {
  const user = await ctx.app.db
    .selectFrom('users')
    .select('role')
    .where('id', '=', ctx.me)
    .executeTakeFirst();
  if (user?.role !== 'admin') refuse('server_admin_required', "Only this server's admins can do that.");
  return next();
});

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
