import type { Tx } from '../../events/transact.ts';
import type { FilesDeps } from '../../files/deps.ts';
import { collectFiles } from '../../files/files.ts';
import type { Jobs } from '../../queue/jobs.ts';
import type { Queue } from '../../queue/queue.ts';
import { revise } from '../changes.ts';
import { deleteMessages } from '../messages/deletion.ts';

/** Each piece commits by itself, so that the others can go on talking. */
const MESSAGES_AT_ONCE = 200;

/** One person's messages in a group, up to a seq. */
export interface Written {
  chat_id: number;
  user_id: number;
  up_to: number;
}

interface Mute {
  chat_id: number;
  user_id: number;
  /** In milliseconds. */
  until: number;
}

export interface GroupJobs {
  deleteWritten: Jobs<Written>;
  endMute: Jobs<Mute>;
}

export function defineGroupJobs(deps: FilesDeps & { queue: Queue }): GroupJobs {
  const patient = { concurrency: 1, attempts: 100, limit: 100_000, backoffMs: 1000 };
  return {
    deleteWritten: deps.queue.define<Written>({
      ...patient,
      name: 'delete_banned_messages',
      run: (written, signal) => deleteWritten(deps, written, signal),
    }),
    endMute: deps.queue.define<Mute>({
      ...patient,
      name: 'end_mute',
      run: (mute) => deps.locks.onChat(mute.chat_id, (tx) => endMute(tx, mute)),
    }),
  };
}

/** Newest first, since those are on people's screens. System messages stay. */
export async function deleteWritten(deps: FilesDeps, written: Written, signal?: AbortSignal): Promise<void> {
  const { chat_id, user_id } = written;
  for (let before: number | undefined = written.up_to + 1; before !== undefined;) {
    signal?.throwIfAborted();
    const messages: { id: number; seq: number }[] = await deps.db
      .selectFrom('messages')
      .select(['id', 'seq'])
      .where((row) => row.and({ chat_id, sender: user_id, system: false, deleted: false }))
      .where('seq', '<', before)
      .orderBy('seq', 'desc')
      .limit(MESSAGES_AT_ONCE)
      .execute();
    if (messages.length === 0) return;
    const ids = messages.map(({ id }) => id);
    await collectFiles(deps, await deps.locks.onChat(chat_id, (tx) => deleteMessages(tx, chat_id, ids)));
    before = messages[MESSAGES_AT_ONCE - 1]?.seq;
  }
}

/** A mute lapses by itself. This tells the member's devices so, unless it was made longer meanwhile. */
async function endMute(tx: Tx, { chat_id, user_id, until }: Mute): Promise<void> {
  await tx.db.selectFrom('chats').select('id').where('id', '=', chat_id).forNoKeyUpdate().execute();
  await liftMute(tx, chat_id, user_id, new Date(until));
}

/** In a locked group. With `endingBy`, only a mute that ends by then. Returns whether there was one. */
export async function liftMute(tx: Tx, chat_id: number, user_id: number, endingBy?: Date): Promise<boolean> {
  const mute = tx.db.deleteFrom('mutes').where((row) => row.and({ chat_id, user_id }));
  const due = endingBy ? mute.where('until', '<=', endingBy) : mute;
  if (!(await due.returning('until').executeTakeFirst())) return false;
  await tx.db
    .updateTable('members')
    .set({ posting_muted_until: null })
    .where((row) => row.and({ chat_id, user_id }))
    .execute();
  await revise(tx, chat_id);
  return true;
}
