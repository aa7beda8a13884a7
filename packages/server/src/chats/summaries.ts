import { sql, type Expression, type SqlBool } from 'kysely';
import { avatarUrl } from '../accounts/avatars.ts';
import type { Db } from '../db/connect.ts';
import { PREPARED } from '../db/prepared.ts';
import { UNREAD_CAP } from '../shared/limits.ts';
import type { Chat, Message } from '../shared/models.ts';
import { isBlocked, isHidden, noSuchChat } from './access.ts';
import { messageColumns } from './columns.ts';

const PEOPLE_CAP = 200;

/** A chat as one member, the `viewer`, sees it. */
export type Summary = Chat & { viewer: number };

/** The last message comes as JSON, in which times are text. */
type Row = Omit<Summary, 'last_message'> & {
  last_message: (Omit<Message, Times> & Record<Times, string | null>) | null;
};
type Times = 'created_at' | 'edited_at' | 'pinned_at';

/** The furthest read position that another member shows, for the row of `members` at hand. */
export const othersReadSeq = sql<number>`coalesce((
  select max(other.receipt_seq) from members other
  where other.chat_id = members.chat_id and other.user_id <> members.user_id and other.receipt_seq > 0), 0)`;

/**
 * One summary for each row of `members` (joined to `chats`) that matches, latest activity first.
 * It is a single statement, so the last message and the unread count are exact as of `seq`.
 * The count's limit is a subquery, which makes the planner walk the index and not sort.
 */
export async function loadSummaries(db: Db, which: Expression<SqlBool>, limit?: number): Promise<Summary[]> {
  const { rows } = await sql<Row>`
    select members.user_id as viewer, members.id, members.type, members.title, members.member_count,
      members.created_at, members.active_at, members.seq, members.revision,
      members.description, members.image, members.muted, members.pinned, members.archived,
      members.read_only or ${isBlocked} or (type = 'channel' and role = 'member') as read_only,
      members.cleared_seq, ${isHidden} as hidden,
      members.role, members.joined_seq, members.read_seq, ${othersReadSeq} as others_read_seq,
      case
        when type = 'direct' then array[members.low_user, members.high_user]
        when type = 'channel' and role = 'member' then array[members.user_id]
        else array(select user_id from members other where other.chat_id = members.id
                   order by user_id limit ${sql.lit(PEOPLE_CAP)})
      end as people,
      (select count(*) from (
        select from messages
        where chat_id = members.id and seq > members.read_seq
          and sender <> members.user_id and not system and not deleted
        order by seq limit (select ${sql.lit(UNREAD_CAP)})) unread) as unread_count,
      (select to_json(last) from (
        select ${messageColumns} from messages
        where chat_id = members.id and seq > members.cleared_seq and not deleted
        order by seq desc limit 1) last) as last_message
    from (
      select * from members join chats on chats.id = members.chat_id
      where ${which} and member_count > 0
      order by active_at desc, id desc ${limit ? sql`limit ${limit}` : sql``}
    ) members
    order by members.active_at desc, members.id desc ${PREPARED}`.execute(db);
  return rows.map(({ last_message: last, ...chat }) => ({
    ...chat,
    image: avatarUrl(chat.image),
    last_message: last && {
      ...last,
      created_at: new Date(last.created_at ?? 0),
      edited_at: last.edited_at === null ? null : new Date(last.edited_at),
      pinned_at: last.pinned_at === null ? null : new Date(last.pinned_at),
    },
  }));
}

/** The chat as each of these users sees it; those who are not members are left out. */
export function summariesFor(db: Db, chat_id: number, user_ids: number[]): Promise<Summary[]> {
  return loadSummaries(db, sql`chat_id = ${chat_id} and user_id = any(${user_ids})`);
}

export async function loadChat(db: Db, user_id: number, chat_id: number): Promise<Chat> {
  const [chat] = await loadSummaries(db, sql`chat_id = ${chat_id} and user_id = ${user_id}`);
  return chat ?? noSuchChat();
}
