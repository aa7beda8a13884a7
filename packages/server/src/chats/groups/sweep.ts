import type { Db } from '../../db/connect.ts';

const LOG_KEPT_MS = 90 * 86_400_000;

export async function sweepGroups({ db }: { db: Db }): Promise<void> {
  await db.deleteFrom('slow_turns').where('next_at', '<=', new Date()).execute();
  await db
    .deleteFrom('group_actions')
    .where('created_at', '<=', new Date(Date.now() - LOG_KEPT_MS))
    .execute();
}
