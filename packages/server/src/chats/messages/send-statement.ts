import { toSqlText } from '../../db/compile.ts';
import { mediaRefusal, postingRefusal, slowMode, type PostingRefusal } from '../posting.ts';

const WRITTEN_CHATS = 'select chat_id from checked where refusal is null and earlier_id is null';

/** Takes the locks that the files' foreign key would wait for, and names the chats where one is not to be had. */
const CHATS_OF_LOCKED_FILES = `
  with wanted as (select chat_id, (jsonb_array_elements(attachments) ->> 'id')::bigint as file_id from checked)
  select chat_id from wanted where file_id in (
    select id from files where id = any(array(select file_id from wanted))
    except
    select id from (
      select id from files where id = any(array(select file_id from wanted)) for key share skip locked) free)`;

/** The clauses by which a statement deals with slow mode. */
interface Pacing {
  /** What becomes of a send that slow mode applies to. */
  refusal: string;
  steps: string;
  /** What else must hold for a send to be stored. */
  condition: string;
}

/** Hands such sends back, so that no other send pays for taking turns. */
const UNPACED: Pacing = { refusal: `'needs_turn'`, steps: '', condition: '' };

/**
 * Stores only a sender's first send of the batch, and only if it takes their turn. The upsert sees the newest row,
 * even one that another node has just committed. Those that lose get no outcome: the next try finds them either
 * too soon, or repeats of the winner.
 */
const PACED: Pacing = {
  refusal: `(
    select 'slow_mode' from slow_turns where chat_id = sent.chat_id and user_id = sent.sender and next_at > $2)`,
  steps: `, firsts as materialized (
    select distinct on (chat_id, sender) n, chat_id, sender as user_id, slow_mode
    from checked join locked on locked.id = checked.chat_id and locked.revision = checked.revision
    where refusal is null and earlier_id is null and slow_mode > 0
    order by chat_id, sender, n
  ), turns as (
    insert into slow_turns (chat_id, user_id, next_at)
    select chat_id, user_id, $2::timestamptz + slow_mode * interval '1 second' from firsts
    on conflict (chat_id, user_id) do update set next_at = excluded.next_at where slow_turns.next_at <= $2
    returning chat_id, user_id
  )`,
  condition: 'and (slow_mode = 0 or n in (select n from firsts join turns using (chat_id, user_id)))',
};

/**
 * Stores a batch of sends: one statement, one commit. $1 is the batch as JSON and $2 the time.
 * It is raw SQL because it goes straight to the driver under a fixed name, and its plan is tuned clause by clause.
 *
 * A statement sees the database as it was when it began, which may be before it got a chat's lock. A member could
 * have been removed in between. Such a change raises the chat's revision, and the locked row is always the newest,
 * so those sends get no outcome, and the writer tries them again. So too with a chat that is skipped.
 */
const statement = (chats: string, ifLocked: 'skip locked' | '', pacing = UNPACED): string => `
with sent as (
  select * from json_to_recordset($1) as sent(
    n integer, chat_id bigint, sender bigint, content text, formatted jsonb, client_id text,
    reply_to bigint, forwarded_from bigint, attachments jsonb, words tsvector)
), checked as materialized (
  select sent.*, chat.revision, chat.receiver, chat.slow_mode, earlier.id as earlier_id,
    case
      when chat.revision is null then 'chat_not_found'
      when earlier.id is not null then null
      when chat.refusal is not null then chat.refusal
      when chat.media_refusal is not null and sent.attachments <> '[]' then chat.media_refusal
      when chat.slow_mode > 0 then ${pacing.refusal}
    end as refusal
  from sent
  left join lateral (
    select revision, ${toSqlText(postingRefusal)} as refusal,
      ${toSqlText(mediaRefusal)} as media_refusal, ${toSqlText(slowMode)} as slow_mode,
      case when type = 'direct' then low_user + high_user - sent.sender end as receiver
    from members join chats on chats.id = members.chat_id
    where members.chat_id = sent.chat_id and members.user_id = sent.sender and member_count > 0 limit 1
  ) chat on true
  left join lateral (
    select id from messages
    where sender = sent.sender and chat_id = sent.chat_id and client_id = sent.client_id collate "C" limit 1
  ) earlier on true
), locked as materialized (
  select id, seq, revision, auto_delete from chats
  where id = any(array(${chats}))
  order by id for no key update ${ifLocked}
)${pacing.steps}, numbered as materialized (
  select checked.*, nextval('messages_id_seq') as id,
    $2::timestamptz + locked.auto_delete * interval '1 second' as expires_at,
    locked.seq + row_number() over (partition by chat_id order by n) as seq
  from checked join locked on locked.id = checked.chat_id and locked.revision = checked.revision
  where refusal is null and earlier_id is null ${pacing.condition}
), raised as (
  update chats set seq = head.seq, active_at = $2
  from (select chat_id, max(seq) as seq from numbered group by chat_id) head where chats.id = head.chat_id
), stored as (
  insert into messages (
    id, chat_id, seq, version, sender, receiver, content, formatted, created_at, client_id, reply_to, forwarded_from,
    attachments, words, expires_at)
  select id, chat_id, seq, seq, sender, receiver, content, formatted, $2, client_id, reply_to, forwarded_from,
    attachments, words, expires_at
  from numbered
), attached as (
  insert into message_files (message_id, chat_id, file_id)
  select id, chat_id, (jsonb_array_elements(attachments) ->> 'id')::bigint from numbered where attachments <> '[]'
)
select n, refusal, earlier_id, revision, receiver, id, seq, expires_at from numbered
union all
select n, refusal, earlier_id, 0, null, 0, 0, null from checked where refusal is not null or earlier_id is not null`;

/** By the name that each is prepared under. A batch without files does not pay for looking at them. */
export const SEND_STATEMENTS = {
  send: statement(WRITTEN_CHATS, 'skip locked'),
  send_files: statement(`${WRITTEN_CHATS} except (${CHATS_OF_LOCKED_FILES})`, 'skip locked'),
  send_waiting: statement(WRITTEN_CHATS, ''),
  send_paced: statement(`${WRITTEN_CHATS} except (${CHATS_OF_LOCKED_FILES})`, 'skip locked', PACED),
  send_paced_waiting: statement(WRITTEN_CHATS, '', PACED),
};

/** What became of the batch's send number `n`. */
export interface Outcome {
  n: number;
  refusal: 'chat_not_found' | 'slow_mode' | 'needs_turn' | PostingRefusal | null;
  earlier_id: number | null;
  revision: number;
  receiver: number | null;
  id: number;
  seq: number;
  expires_at: Date | null;
}
