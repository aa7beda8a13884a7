import type { Db } from '../../db/connect.ts';
import type { GroupActionName } from '../../shared/group-rules.ts';
import type { Access } from '../access.ts';

/** Adds to the log that a group's own admins read. The server's admins have no business in it. */
export async function recordGroupAction(
  db: Db,
  by: Access,
  action: GroupActionName,
  user_id?: number,
): Promise<void> {
  await db
    .insertInto('group_actions')
    .values({ chat_id: by.chat_id, admin_id: by.user_id, action, user_id, created_at: new Date() })
    .execute();
}
