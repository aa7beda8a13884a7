import { expressionBuilder, sql, type Expression } from 'kysely';
import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';
import type { Tables } from '../db/tables.ts';
import { isBlocked, noSuchChat, REFUSALS, selectMembership, type Access } from './access.ts';

export type PostingRefusal = 'chat_read_only' | 'blocked' | 'muted_in_group' | 'media_not_allowed';

const eb = expressionBuilder<Tables, 'members' | 'chats'>();

/** For a row of `members` joined to `chats`: a channel's ordinary member, who only reads. */
export const isSubscriber = eb.and([eb('type', '=', sql.lit('channel')), eb('role', '=', sql.lit('member'))]);

const isOrdinary = eb('role', '=', sql.lit('member'));
const isMuted = eb.and([isOrdinary, eb('posting_muted_until', '>', eb.fn<Date>('now'))]);

/**
 * The one rule for who may post. For a row of `members` joined to `chats`, it gives the reason why that member
 * may not, or null if they may. Sends, a chat's `read_only` and typing marks all follow it.
 *
 * To add a case:
 * - Write constants with `lit`, because the send statement takes this as text.
 * - Name the chat's columns without their table, because a summary reads them from a subquery called `members`.
 * - Raise the chat's revision whenever the answer changes, so that a send in flight is checked again.
 */
export const postingRefusal = eb
  .case()
  .when(isMuted)
  .then(reason('muted_in_group'))
  .when(eb.or([eb.ref('read_only'), isSubscriber, eb.and([isOrdinary, eb.not(eb.ref('members_post'))])]))
  .then(reason('chat_read_only'))
  .when(isBlocked)
  .then(reason('blocked'))
  .end();

/** For the same row: why a member who may post may not attach files, or null. */
export const mediaRefusal = eb
  .case()
  .when(eb.and([isOrdinary, eb.not(eb.ref('members_send_media'))]))
  .then(reason('media_not_allowed'))
  .end();

/** For the same row: the seconds that slow mode puts between this member's messages. */
export const slowMode = eb.case().when(isOrdinary).then(eb.ref('slow_mode')).else(eb.lit(0)).end();

/** Whether a member may post, and the revision of the chat at which that holds. */
export async function accessPosting(
  db: Db,
  user_id: number,
  chat_id: number,
): Promise<{ revision: number; refusal: PostingRefusal | null }> {
  const posting = await selectMembership(db, user_id, chat_id)
    .select(['revision', postingRefusal.as('refusal')])
    .executeTakeFirst();
  return posting ?? noSuchChat();
}

/** For an edit, which puts new words before the group as a send does. */
export async function requireMayPost(db: Db, { user_id, chat_id }: Access): Promise<void> {
  const { refusal } = await accessPosting(db, user_id, chat_id);
  if (refusal) refuse(refusal, REFUSALS[refusal]);
}

/** For what is open to those who only read, such as reacting, but not to someone who is muted. */
export function requireNotMuted({ role, posting_muted_until }: Access): void {
  if (role === 'member' && posting_muted_until && posting_muted_until > new Date()) {
    refuse('muted_in_group', REFUSALS.muted_in_group);
  }
}

/** Refuses a send that came before its turn in slow mode, and says how long is left. */
export async function refuseTooSoon(db: Db, user_id: number, chat_id: number): Promise<never> {
  const turn = await db
    .selectFrom('slow_turns')
    .select('next_at')
    .where((row) => row.and({ chat_id, user_id }))
    .executeTakeFirst();
  const waitMs = (turn?.next_at.getTime() ?? 0) - Date.now();
  const retry_after = Math.max(1, Math.ceil(waitMs / 1000));
  return refuse('slow_mode', `This group is in slow mode. You can post again in ${retry_after} s.`, {
    retry_after,
  });
}

function reason(name: PostingRefusal): Expression<PostingRefusal> {
  return sql.lit(name);
}
