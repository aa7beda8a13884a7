import { sql } from 'kysely';
import { anyOf } from '../../db/expressions.ts';
import type { Tx } from '../../events/transact.ts';
import { messageNotice } from '../changes.ts';
import { MESSAGE } from '../columns.ts';
import { TOMBSTONE } from '../tombstones.ts';

/**
 * Turns some of a chat's messages into tombstones, each under a number of its own, whoever wrote them. It takes the
 * chat's row lock, and passes over what is gone already. Returns the ids to pass to `collectFiles` after the commit.
 */
export async function deleteMessages(tx: Tx, chat_id: number, message_ids: number[]): Promise<number[]> {
  const { db } = tx;
  const chat = await db
    .selectFrom('chats')
    .select(['seq', 'revision'])
    .where('id', '=', chat_id)
    .forNoKeyUpdate()
    .executeTakeFirst();
  const present = await db
    .selectFrom('messages')
    .select('id')
    .where('id', '=', anyOf(message_ids))
    .where('chat_id', '=', chat_id)
    .where('deleted', '=', false)
    .execute();
  if (!chat || present.length === 0) return [];

  const ids = present.map(({ id }) => id);
  await db
    .updateTable('chats')
    .set({ seq: chat.seq + ids.length })
    .where('id', '=', chat_id)
    .execute();
  const tombstones = await db
    .updateTable('messages')
    // Kysely cannot name an array type in a cast.
    .set({ ...TOMBSTONE, version: sql`${chat.seq}::bigint + array_position(${ids}::bigint[], id)` })
    .where('id', '=', anyOf(ids))
    .returning(MESSAGE)
    .execute();
  tombstones.sort((one, other) => one.version - other.version);
  tx.notices.push(...tombstones.map((message) => messageNotice(message, chat.revision)));

  await db.deleteFrom('reactions').where('message_id', '=', anyOf(ids)).execute();
  const held = await db
    .deleteFrom('message_files')
    .where('message_id', '=', anyOf(ids))
    .returning('file_id')
    .execute();
  return held.map(({ file_id }) => file_id);
}
