import type { AccountHooks } from '../accounts/hooks.ts';
import type { Db } from '../db/connect.ts';

const KEPT_AFTER_RESOLVING_MS = 30 * 86_400_000;

/** Removes the reports that were resolved long ago. The sweep of files then finds theirs unheld. */
export async function sweepReports({ db }: { db: Db }): Promise<void> {
  await db
    .deleteFrom('reports')
    .where('resolved_at', '<=', new Date(Date.now() - KEPT_AFTER_RESOLVING_MS))
    .execute();
}

export const reportAccountHooks: AccountHooks = {
  /** The user's own words, without the copy, which may be of something that was since deleted. */
  async onExport(db, reporter_id): Promise<Record<string, string>> {
    const reports = await db
      .selectFrom('reports')
      .select(['id', 'user_id', 'message_id', 'reason', 'created_at'])
      .where('reporter_id', '=', reporter_id)
      .orderBy('id')
      .execute();
    return reports.length > 0 ? { 'reports.json': JSON.stringify(reports, null, 2) } : {};
  },
};
