import type { AnonymousDeps } from './deps.ts';
import { closeChat } from './mailboxes.ts';

/** The scheduled sweep leaves a chat this long after it closes, for its last messages to be read. */
const LAST_READ_MS = 10 * 60_000;

/** Erases closed chats, then closes expired ones. Each is closed by whichever node gets to it first. */
export async function sweepAnonymous(
  deps: AnonymousDeps,
  graceMs = LAST_READ_MS,
): Promise<{ erased: number; closed: number }> {
  const { numDeletedRows } = await deps.db
    .deleteFrom('anonymous_chats')
    .where('closed_at', '<=', new Date(Date.now() - graceMs))
    .executeTakeFirstOrThrow();
  const expired = await deps.db
    .selectFrom('anonymous_chats')
    .select('id')
    .where('status', '!=', 'closed')
    .where('expires_at', '<=', new Date())
    .execute();
  let closed = 0;
  for (const { id } of expired) closed += Number(await closeChat(deps, id, 'expired'));
  return { erased: Number(numDeletedRows), closed };
}
