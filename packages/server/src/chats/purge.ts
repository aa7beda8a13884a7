import { anyOf } from '../db/expressions.ts';
import { sql } from 'kysely';
import type { Db } from '../db/connect.ts';
import { collectFiles } from '../files/files.ts';
import type { ChatsDeps } from './deps.ts';
import { TOMBSTONE } from './tombstones.ts';

/** Each batch commits by itself, so that no lock is held for long and a crash loses little work. */
const ROWS_AT_ONCE = 2000;

/**
 * Removes what nobody can see any more: closed chats, and messages that every member has cleared.
 * Without ids, it finds all that was left unfinished. A failure is only logged, since the next sweep goes on from there.
 */
export async function purgeChats(deps: ChatsDeps, ids?: number[]): Promise<void> {
  if (ids?.length === 0) return;
  const chats = await deps.db
    .selectFrom('chats')
    .select(['id', 'image', 'member_count', 'purge_seq'])
    .where((row) => row('member_count', '=', 0).or('purge_seq', '>', 0))
    .$if(ids !== undefined, (query) => query.where('id', '=', anyOf(ids ?? [])))
    .execute();
  for (const { id, image, member_count, purge_seq } of chats) {
    const purge = member_count === 0 ? removeChat(deps, id, image) : emptyMessages(deps, id, purge_seq);
    await purge.catch((error: unknown) => deps.log.warn({ err: error }, 'a delete was left unfinished'));
  }
}

/** Returns how many. */
export async function removeSomeMembers(db: Db, chat_id: number): Promise<number> {
  const some = db.selectFrom('members').select('user_id').where('chat_id', '=', chat_id).orderBy('user_id');
  // As an array, the ids are found first and then deleted by key. Kysely has no array constructor.
  const { numDeletedRows } = await db
    .deleteFrom('members')
    .where('chat_id', '=', chat_id)
    .where('user_id', '=', sql<number>`any(array(${some.limit(ROWS_AT_ONCE)}))`)
    .executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}

async function removeChat(deps: ChatsDeps, chat_id: number, image: string | null): Promise<void> {
  let removed: number;
  do {
    removed = await deps.locks.onChat(chat_id, ({ db }) => removeSomeMembers(db, chat_id));
  } while (removed > 0);
  await inBatches(deps, chat_id, Number.MAX_SAFE_INTEGER, (db, ids) =>
    db.deleteFrom('messages').where('id', 'in', ids).execute(),
  );
  await deps.locks.onChat(chat_id, ({ db }) => db.deleteFrom('chats').where('id', '=', chat_id).execute());
  await deps.storage.remove(image);
}

/** The rows stay as tombstones, for the replies that name them and for retries of their `client_id`. */
async function emptyMessages(deps: ChatsDeps, chat_id: number, purge_seq: number): Promise<void> {
  await inBatches(deps, chat_id, purge_seq, async (db, ids) => {
    await db
      .updateTable('messages')
      .set(TOMBSTONE)
      .where('id', 'in', ids)
      .where('deleted', '=', false)
      .execute();
    await db.deleteFrom('reactions').where('message_id', 'in', ids).execute();
  });
  await deps.locks.onChat(chat_id, ({ db }) =>
    db
      .updateTable('chats')
      .set({ purge_seq: 0 })
      .where('id', '=', chat_id)
      .where('purge_seq', '=', purge_seq)
      .execute(),
  );
}

/** Hands `remove` a chat's messages up to a seq, some at a time, and lets go of their files. */
async function inBatches(
  deps: ChatsDeps,
  chat_id: number,
  last_seq: number,
  remove: (db: Db, message_ids: number[]) => Promise<unknown>,
): Promise<void> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const messages: { id: number; seq: number }[] = await deps.db
      .selectFrom('messages')
      .select(['id', 'seq'])
      .where('chat_id', '=', chat_id)
      .where('seq', '>', after)
      .where('seq', '<=', last_seq)
      .orderBy('seq')
      .limit(ROWS_AT_ONCE)
      .execute();
    if (messages.length === 0) return;
    const ids = messages.map(({ id }) => id);
    const files = await deps.locks.onChat(chat_id, async ({ db }) => {
      const held = await db
        .deleteFrom('message_files')
        .where('message_id', 'in', ids)
        .returning('file_id')
        .execute();
      await remove(db, ids);
      return held.map(({ file_id }) => file_id);
    });
    await collectFiles(deps, files);
    after = messages[ROWS_AT_ONCE - 1]?.seq;
  }
}
