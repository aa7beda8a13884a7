import { welcome } from './newcomers.ts';
import type { Tx } from '../events/transact.ts';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AccountHooks } from '../accounts/hooks.ts';
import type { Db } from '../db/connect.ts';
import type { ChatsDeps } from './deps.ts';
import { leaveSomeChats, reviseDirectChat } from './membership.ts';
import { purgeChats } from './purge.ts';

const LOCKED_CHAT_PAUSE_MS = 100;

export function chatAccountHooks(deps: ChatsDeps): AccountHooks {
  return {
    onErase: forgetInGroups,
    onRegister: welcome,
    afterErase: (user_id) => leaveEveryChat(deps, user_id),
    onBlockChange: reviseDirectChat,
  };
}

async function forgetInGroups({ db }: Tx, user_id: number): Promise<void> {
  for (const table of ['bans', 'mutes', 'slow_turns', 'join_requests'] as const) {
    await db.deleteFrom(table).where('user_id', '=', user_id).execute();
  }
}

/**
 * Takes an erased account out of its chats, a few in each transaction. It can join no new one.
 * A chat that stays locked, or a failure, leaves the rest to the next sweep.
 */
async function leaveEveryChat(deps: ChatsDeps, user_id: number): Promise<void> {
  let progressedAt = performance.now();
  try {
    while (performance.now() - progressedAt < deps.locks.timeoutMs) {
      const { count, purgeable } = await deps.locks.onUser(user_id, (tx) => leaveSomeChats(tx, user_id));
      await purgeChats(deps, purgeable);
      if (count > 0) progressedAt = performance.now();
      else if (await isInSomeChat(deps.db, user_id)) await sleep(LOCKED_CHAT_PAUSE_MS);
      else {
        // Last, or a call that is still in flight could delete a chat which a block protects.
        await deps.db.deleteFrom('blocks').where('blocked_id', '=', user_id).execute();
        return;
      }
    }
  } catch (error) {
    deps.log.warn({ err: error }, 'a delete was left unfinished');
  }
}

/** Goes on with the erasures that were cut short. */
export async function finishErasures(deps: ChatsDeps): Promise<void> {
  const unfinished = await deps.db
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
  for (const { id } of unfinished) await leaveEveryChat(deps, id);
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
