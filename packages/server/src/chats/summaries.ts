import { GROUP_RULES } from '../shared/group-rules.ts';
import { isUnexpired } from '../db/expressions.ts';
import { expressionBuilder, sql, type Compilable, type SelectQueryBuilder } from 'kysely';
import { avatarUrl } from '../accounts/avatars.ts';
import { compileOnce, type Param } from '../db/compile.ts';
import type { Db } from '../db/connect.ts';
import { PREPARED } from '../db/prepared.ts';
import type { Tables } from '../db/tables.ts';
import { parseIfUnparsed } from '../db/unparsed.ts';
import { UNREAD_CAP } from '../shared/limits.ts';
import type { Chat, Message } from '../shared/models.ts';
import { isHidden, noSuchChat } from './access.ts';
import { MESSAGE } from './columns.ts';
import { isSubscriber, postingRefusal } from './posting.ts';

const PEOPLE_CAP = 200;

/** A chat as one member, the `viewer`, sees it. */
export type Summary = Chat & { viewer: number };

type Times = 'created_at' | 'edited_at' | 'pinned_at' | 'expires_at';
/** In JSON, times are text. */
type JsonMessage = Omit<Message, Times> & Record<Times, string | null>;
type Row = Omit<Summary, 'last_message'> & { last_message: JsonMessage | null };
type Memberships = SelectQueryBuilder<Tables, 'members' | 'chats', object>;

interface ListPage {
  user_id: number;
  /** The page starts after the chat with this activity time and id. */
  active_at: Date;
  id: number;
  limit: number;
}

// The expressions below are about one row of `members` joined to `chats`.
const eb = expressionBuilder<Tables, 'members' | 'chats'>();

const otherMembers = eb.selectFrom('members as other').whereRef('other.chat_id', '=', 'members.chat_id');

/** The furthest read position that another member shows. */
export const othersReadSeq = eb.fn.coalesce(
  otherMembers
    .select(({ fn }) => fn.max('other.receipt_seq').as('seq'))
    .whereRef('other.user_id', '<>', 'members.user_id')
    .where('other.receipt_seq', '>', eb.lit(0))
    .$asScalar(),
  eb.lit(0),
);

const firstMembers = otherMembers.select('other.user_id').orderBy('other.user_id').limit(eb.lit(PEOPLE_CAP));

// Kysely has no array constructor.
const people = eb
  .case()
  .when('type', '=', sql.lit('direct'))
  .then(sql<number[]>`array[low_user, high_user]`)
  .when(isSubscriber)
  .then(sql<number[]>`array[members.user_id]`)
  .else(sql<number[]>`array${firstMembers}`)
  .end();

const undeletedMessages = eb
  .selectFrom('messages')
  .whereRef('messages.chat_id', '=', 'members.chat_id')
  .where((eb) => eb.not(eb.ref('deleted')));

const unreadMessages = undeletedMessages
  .select('messages.seq')
  .whereRef('messages.seq', '>', 'members.read_seq')
  .whereRef('sender', '<>', 'members.user_id')
  .where((eb) => eb.not(eb.ref('system')))
  .orderBy('messages.seq')
  // As a subquery, the limit makes the planner walk the index and not sort.
  .limit(sql<number>`(select ${sql.lit(UNREAD_CAP)})`);

const unreadCount = eb.selectFrom(unreadMessages.as('unread')).select(eb.fn.countAll<number>().as('count'));

const joinRequests = eb
  .selectFrom('join_requests')
  .select(eb.fn.countAll<number>().as('count'))
  .whereRef('join_requests.chat_id', '=', 'members.chat_id');

const joinRequestCount = eb
  .case()
  .when('role', '=', sql.lit('member'))
  .then(eb.lit(0))
  .else(joinRequests)
  .end();

const latestMessage = undeletedMessages
  .select(MESSAGE)
  .where(isUnexpired)
  .whereRef('messages.seq', '>', 'members.cleared_seq')
  .orderBy('messages.seq', 'desc')
  .limit(eb.lit(1));

const lastMessage = eb.selectFrom(latestMessage.as('last')).select(({ fn }) => fn.toJson('last').as('json'));

/**
 * One summary for each membership that `narrow` keeps, latest activity first. It is a single statement, so the
 * last message and the unread count are exact as of `seq`. They are worked out only for the rows that are kept.
 */
function selectSummaries(db: Db, narrow: (all: Memberships) => Memberships): Compilable<Row> {
  const all = db
    .selectFrom('members')
    .innerJoin('chats', 'chats.id', 'members.chat_id')
    .where('member_count', '>', eb.lit(0))
    .orderBy('active_at', 'desc')
    .orderBy('id', 'desc');
  return db
    .selectFrom(narrow(all).selectAll().as('members'))
    .select(['id', 'type', 'title', 'description', 'image', 'member_count', 'created_at', 'active_at'])
    .select(['seq', 'revision', 'user_id as viewer', 'role', 'muted', 'pinned', 'archived'])
    .select(['joined_seq', 'read_seq', 'cleared_seq', 'public_name as username', 'opened_by', 'auto_delete'])
    .select([...GROUP_RULES, 'posting_muted_until'])
    .select([
      eb(eb.parens(postingRefusal), 'is not', null).as('read_only'),
      isHidden.as('hidden'),
      joinRequestCount.as('join_request_count'),
      othersReadSeq.as('others_read_seq'),
      people.as('people'),
      unreadCount.as('unread_count'),
      lastMessage.as('last_message'),
    ])
    .orderBy('active_at', 'desc')
    .orderBy('id', 'desc')
    .modifyEnd(PREPARED)
    .$castTo<Row>();
}

const selectPage = compileOnce((db, param: Param<ListPage>) =>
  selectSummaries(db, (all) =>
    all
      .where('user_id', '=', param('user_id'))
      .where(eb.not(isHidden))
      .where(eb.refTuple('active_at', 'id'), '<', eb.tuple(param('active_at'), param('id')))
      .limit(param('limit')),
  ),
);

const selectOne = compileOnce((db, param: Param<{ chat_id: number; user_id: number }>) =>
  selectSummaries(db, (all) =>
    all.where('chat_id', '=', param('chat_id')).where('user_id', '=', param('user_id')),
  ),
);

const selectForUsers = compileOnce((db, param: Param<{ chat_id: number; user_ids: number[] }>) =>
  selectSummaries(db, (all) =>
    all.where('chat_id', '=', param('chat_id')).where('user_id', '=', eb.fn.any(param('user_ids'))),
  ),
);

/** A page of a user's chat list. */
export async function listChats(db: Db, page: ListPage): Promise<Summary[]> {
  const rows = await selectPage(db, page);
  return rows.map(toSummary);
}

/** A user's whole chat list. */
export async function listAllChats(db: Db, user_id: number): Promise<Summary[]> {
  const query = selectSummaries(db, (all) => all.where('user_id', '=', user_id).where(eb.not(isHidden)));
  const { rows } = await db.executeQuery(query);
  return rows.map(toSummary);
}

/** The chat as each of these users sees it; those who are not members are left out. */
export async function summariesFor(db: Db, chat_id: number, user_ids: number[]): Promise<Summary[]> {
  const rows = await selectForUsers(db, { chat_id, user_ids });
  return rows.map(toSummary);
}

export async function loadChat(db: Db, user_id: number, chat_id: number): Promise<Chat> {
  const [row] = await selectOne(db, { chat_id, user_id });
  return row ? toSummary(row) : noSuchChat();
}

function toSummary(row: Row): Summary {
  if (row.last_message) parseIfUnparsed(row.last_message);
  return {
    ...row,
    image: avatarUrl(row.image),
    last_message: row.last_message && withDates(row.last_message),
  };
}

function withDates(message: JsonMessage): Message {
  return {
    ...message,
    created_at: new Date(message.created_at ?? 0),
    edited_at: message.edited_at === null ? null : new Date(message.edited_at),
    expires_at: message.expires_at === null ? null : new Date(message.expires_at),
    pinned_at: message.pinned_at === null ? null : new Date(message.pinned_at),
  };
}
