import { expressionBuilder, sql, type Expression } from 'kysely';
import type { Db } from '../db/connect.ts';
import type { Tables } from '../db/tables.ts';
import { isBlocked, noSuchChat, selectMembership } from './access.ts';

export type PostingRefusal = 'chat_read_only' | 'blocked';

const eb = expressionBuilder<Tables, 'members' | 'chats'>();

/** For a row of `members` joined to `chats`: a channel's ordinary member, who only reads. */
export const isSubscriber = eb.and([eb('type', '=', sql.lit('channel')), eb('role', '=', sql.lit('member'))]);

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
  .when(eb.or([eb.ref('read_only'), isSubscriber]))
  .then(reason('chat_read_only'))
  .when(isBlocked)
  .then(reason('blocked'))
  .end();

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

function reason(name: PostingRefusal): Expression<PostingRefusal> {
  return sql.lit(name);
}
