import { toSqlText } from '../../db/compile.ts';
import { postingRefusal, type PostingRefusal } from '../posting.ts';

const WRITTEN_CHATS = 'select chat_id from checked where refusal is null and earlier_id is null';

/** Takes the locks that the files' foreign key would wait for, and names the chats where one is not to be had. */
const CHATS_OF_LOCKED_FILES = `
  with wanted as (select chat_id, (jsonb_array_elements(attachments) ->> 'id')::bigint as file_id from checked)
  select chat_id from wanted where file_id in (
    select id from files where id = any(array(select file_id from wanted))
    except
    select id from (
      select id from files where id = any(array(select file_id from wanted)) for key share skip locked) free)`;

/**
 * Stores a batch of sends: one statement, one commit. $1 is the batch as JSON and $2 the time.
 * It is raw SQL because it goes straight to the driver under a fixed name, and its plan is tuned clause by clause.
 *
 * A statement sees the database as it was when it began, which may be before it got a chat's lock. A member could
 * have been removed in between. Such a change raises the chat's revision, and the locked row is always the newest,
 * so those sends get no outcome, and the writer tries them again. So too with a chat that is skipped.
 */
const statement = (chats: string, ifLocked: 'skip locked' | ''): string => `
with sent as (
  select * from json_to_recordset($1) as sent(
    n integer, chat_id bigint, sender bigint, content text, formatted jsonb, client_id text,
    reply_to bigint, forwarded_from bigint, attachments jsonb, words tsvector)
), checked as materialized (
  select sent.*, chat.revision, chat.receiver, earlier.id as earlier_id,
    case
      when chat.revision is null then 'chat_not_found'
      when earlier.id is not null then null
      else chat.refusal
    end as refusal
  from sent
  left join lateral (
    select revision, ${toSqlText(postingRefusal)} as refusal,
      case when type = 'direct' then low_user + high_user - sent.sender end as receiver
    from members join chats on chats.id = members.chat_id
    where members.chat_id = sent.chat_id and members.user_id = sent.sender and member_count > 0 limit 1
  ) chat on true
  left join lateral (
    select id from messages
    where sender = sent.sender and chat_id = sent.chat_id and client_id = sent.client_id collate "C" limit 1
  ) earlier on true
), locked as materialized (
  select id, seq, revision from chats
  where id = any(array(${chats}))
  order by id for no key update ${ifLocked}
), numbered as materialized (
  select checked.*, nextval('messages_id_seq') as id,
    locked.seq + row_number() over (partition by chat_id order by n) as seq
  from checked join locked on locked.id = checked.chat_id and locked.revision = checked.revision
  where refusal is null and earlier_id is null
), raised as (
  update chats set seq = head.seq, active_at = $2
  from (select chat_id, max(seq) as seq from numbered group by chat_id) head where chats.id = head.chat_id
), stored as (
  insert into messages (
    id, chat_id, seq, version, sender, receiver, content, formatted, created_at, client_id, reply_to, forwarded_from,
    attachments, words)
  select id, chat_id, seq, seq, sender, receiver, content, formatted, $2, client_id, reply_to, forwarded_from,
    attachments, words
  from numbered
), attached as (
  insert into message_files (message_id, chat_id, file_id)
  select id, chat_id, (jsonb_array_elements(attachments) ->> 'id')::bigint from numbered where attachments <> '[]'
)
select n, refusal, earlier_id, revision, receiver, id, seq from numbered
union all
select n, refusal, earlier_id, 0, null, 0, 0 from checked where refusal is not null or earlier_id is not null`;

/** By the name that each is prepared under. A batch without files does not pay for looking at them. */
export const SEND_STATEMENTS = {
  send: statement(WRITTEN_CHATS, 'skip locked'),
  send_files: statement(`${WRITTEN_CHATS} except (${CHATS_OF_LOCKED_FILES})`, 'skip locked'),
  send_waiting: statement(WRITTEN_CHATS, ''),
};

/** What became of the batch's send number `n`. */
export interface Outcome {
  n: number;
  refusal: 'chat_not_found' | PostingRefusal | null;
  earlier_id: number | null;
  revision: number;
  receiver: number | null;
  id: number;
  seq: number;
}
