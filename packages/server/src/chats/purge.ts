import { sql } from 'kysely';
import type { App } from '../context.ts';
import { collectFiles } from '../files/files.ts';

const MESSAGES_AT_ONCE = 10_000;

/** Removes closed chats with all that they hold. Without ids, it finds those that a crash left behind. */
export async function purgeChats(app: App, ids?: number[]): Promise<void> {
  if (ids?.length === 0) return;
  const { db } = app;
  const closed = await db
    .selectFrom('chats')
    .select([
      'id',
      'image',
      sql<number[]>`array(select file_id from message_files where chat_id = chats.id)`.as('file_ids'),
    ])
    .where('member_count', '=', 0)
    .$if(ids !== undefined, (query) => query.where('id', '=', sql<number>`any(${ids})`))
    .execute();
  for (const { id, image, file_ids } of closed) {
    // In parts, so that no one statement runs long enough to be taken for a dead connection.
    const some = db.selectFrom('messages').select('id').where('chat_id', '=', id).limit(MESSAGES_AT_ONCE);
    const removeSome = db.deleteFrom('messages').where('id', '=', sql<number>`any(array(${some}))`);
    while ((await removeSome.executeTakeFirstOrThrow()).numDeletedRows >= MESSAGES_AT_ONCE);
    await db.deleteFrom('chats').where('id', '=', id).execute();
    await Promise.all([app.storage.remove(image), collectFiles(app, file_ids)]);
  }
}
