import { setTimeout as sleep } from 'node:timers/promises';
import { leaveSomeChats } from '../chats/membership.ts';
import { purgeChats } from '../chats/purge.ts';
import type { App } from '../context.ts';
import type { Db } from '../db/connect.ts';
import { loadWatchers } from '../realtime/watchers.ts';
import type { Tx } from '../transact.ts';
import { endSessions } from './sessions.ts';
import { userChanged } from './users.ts';

const LOCKED_CHAT_PAUSE_MS = 100;

const ERASED = {
  deleted: true,
  role: 'user' as const,
  firstname: '',
  search_key: '',
  lastname: null,
  username: null,
  phone: null,
  bio: null,
  image: null,
  password_hash: null,
  old_password_hashes: [],
  last_seen: null,
};

/** Empties a locked user's account. Follow it with `leaveEveryChat`, after the commit. */
export async function eraseAccount(tx: Tx, id: number): Promise<void> {
  const { db } = tx;
  for (const { watcher } of await loadWatchers(db, [id])) tx.notices.push(userChanged(id, watcher));
  await db.updateTable('users').set(ERASED).where('id', '=', id).execute();
  await db
    .deleteFrom('contacts')
    .where((row) => row('user_id', '=', id).or('contact_id', '=', id))
    .execute();
  for (const table of ['blocks', 'secrets', 'passkeys', 'known_addresses'] as const) {
    await db.deleteFrom(table).where('user_id', '=', id).execute();
  }
  await endSessions(tx, (row) => row('user_id', '=', id));
}

/**
 * Takes an erased account out of its chats, a few in each transaction. It can join no new one.
 * A chat that stays locked, or a failure, leaves the rest to the next sweep.
 */
export async function leaveEveryChat(app: App, user_id: number): Promise<void> {
  let progressedAt = performance.now();
  try {
    while (performance.now() - progressedAt < app.locks.timeoutMs) {
      const { count, purgeable } = await app.locks.onUser(user_id, (tx) => leaveSomeChats(tx, user_id));
      await purgeChats(app, purgeable);
      if (count > 0) progressedAt = performance.now();
      else if (await isInSomeChat(app.db, user_id)) await sleep(LOCKED_CHAT_PAUSE_MS);
      else {
        // Last, or a call that is still in flight could delete a chat which a block protects.
        await app.db.deleteFrom('blocks').where('blocked_id', '=', user_id).execute();
        return;
      }
    }
  } catch (error) {
    app.log.warn({ err: error }, 'a delete was left unfinished');
  }
}

/** Goes on with the erasures that were cut short. */
export async function finishErasures(app: App): Promise<void> {
  const unfinished = await app.db
    .selectFrom('users')
    .select('id')
    .where('deleted', '=', true)
    .where((row) =>
      row.or([
        row.exists(row.selectFrom('members').select('user_id').whereRef('user_id', '=', 'users.id')),
        row.exists(row.selectFrom('blocks').select('user_id').whereRef('blocked_id', '=', 'users.id')),
      ]),
    )
    .execute();
  for (const { id } of unfinished) await leaveEveryChat(app, id);
}

async function isInSomeChat(db: Db, user_id: number): Promise<boolean> {
  const chat = await db
    .selectFrom('members')
    .innerJoin('chats', 'chats.id', 'chat_id')
    .select('id')
    .where('user_id', '=', user_id)
    .where('member_count', '>', 0)
    .limit(1)
    .executeTakeFirst();
  return chat !== undefined;
}
