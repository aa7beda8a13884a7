import type { Db } from '../db/connect.ts';
import { isUnexpired } from '../db/expressions.ts';
import { mentions, previewText } from '../shared/formatting/visible.ts';
import type { Message, PushPayload } from '../shared/models.ts';

/** How long a push service keeps a push for a device that is off. An older message is no longer news. */
export const PUSH_TTL_SECONDS = 86_400;
/** Keeps the payload under the 4 KB that push services take. */
const BODY_CODE_POINTS = 300;
const NAME_CODE_POINTS = 128;

export interface Target {
  endpoint: string;
  p256dh: string;
  auth: string;
}

interface Recipient extends Target {
  session_id: number;
  chat_id: number;
  user_id: number;
  muted: boolean;
  read_seq: number;
}

interface News extends Pick<
  Message,
  'id' | 'chat_id' | 'seq' | 'sender' | 'content' | 'formatted' | 'attachments' | 'expires_at'
> {
  title: string | null;
  firstname: string;
  lastname: string | null;
  blocked_by: number[] | null;
}

export async function chatsWithSubscribers(db: Db, chat_ids: number[]): Promise<number[]> {
  const chats = await db
    .selectFrom('chats')
    .select('id')
    .where((eb) => eb('id', '=', eb.fn.any(eb.val(chat_ids))))
    .where((eb) =>
      eb.exists(
        eb
          .selectFrom('members')
          .innerJoin('sessions', 'sessions.user_id', 'members.user_id')
          .innerJoin('push_subscriptions', 'session_id', 'sessions.id')
          .select('session_id')
          .whereRef('members.chat_id', '=', 'chats.id'),
      ),
    )
    .execute();
  return chats.map(({ id }) => id);
}

/** For each device, or the one of this session, and each chat: the latest of these messages that is news to it. */
export async function notificationsFor(
  db: Db,
  message_ids: number[],
  session_id?: number,
): Promise<{ to: Recipient; message: News }[]> {
  const byChat = new Map<number, News[]>();
  for (const message of await loadNews(db, message_ids)) {
    const others = byChat.get(message.chat_id);
    if (others) others.push(message);
    else byChat.set(message.chat_id, [message]);
  }
  if (byChat.size === 0) return [];

  const recipients = await loadRecipients(db, [...byChat.keys()], session_id);
  return recipients.flatMap((to) => {
    const message = byChat.get(to.chat_id)?.find((one) => isNewsTo(to, one));
    return message ? { to, message } : [];
  });
}

export function payloadOf(message: News): PushPayload {
  const { id, chat_id, title, firstname, lastname, attachments } = message;
  const sender_name = cut(lastname ? `${firstname} ${lastname}` : firstname, NAME_CODE_POINTS);
  return {
    chat_id,
    message_id: id,
    title: title === null ? sender_name : cut(title, NAME_CODE_POINTS),
    sender_name: title === null ? null : sender_name,
    // A notification stays on the device, and may reach it late, so it never holds words that are to vanish.
    body: message.expires_at ? '⏱️' : cut(previewText(message), BODY_CODE_POINTS),
    attachment: attachments[0]?.kind ?? null,
  };
}

function isNewsTo(to: Recipient, message: News): boolean {
  const { seq, sender, blocked_by } = message;
  if (seq <= to.read_seq || sender === to.user_id || blocked_by?.includes(to.user_id)) return false;
  return !to.muted || mentions(message, to.user_id);
}

/** Latest first. */
function loadNews(db: Db, message_ids: number[]): Promise<News[]> {
  return db
    .selectFrom('messages')
    .innerJoin('chats', 'chats.id', 'chat_id')
    .innerJoin('users', 'users.id', 'sender')
    .select(['messages.id', 'chat_id', 'messages.seq', 'sender', 'content', 'formatted', 'attachments'])
    .select(['expires_at', 'title', 'firstname', 'lastname'])
    .select((eb) =>
      eb
        .selectFrom('blocks')
        .select(({ fn }) => fn.agg<number[]>('array_agg', ['blocks.user_id']).as('ids'))
        .whereRef('blocked_id', '=', 'sender')
        .as('blocked_by'),
    )
    .where((eb) => eb('messages.id', '=', eb.fn.any(eb.val(message_ids))))
    .where('messages.deleted', '=', false)
    .where(isUnexpired)
    .where('messages.created_at', '>', new Date(Date.now() - PUSH_TTL_SECONDS * 1000))
    .orderBy('messages.seq', 'desc')
    .execute();
}

function loadRecipients(db: Db, chat_ids: number[], session_id?: number): Promise<Recipient[]> {
  const everyone = db
    .selectFrom('members')
    .innerJoin('sessions', 'sessions.user_id', 'members.user_id')
    .innerJoin('push_subscriptions', 'session_id', 'sessions.id')
    .select(['session_id', 'endpoint', 'p256dh', 'auth'])
    .select(['chat_id', 'members.user_id', 'muted', 'read_seq'])
    .where((eb) => eb('chat_id', '=', eb.fn.any(eb.val(chat_ids))))
    .where('sessions.expires_at', '>', new Date());
  return (session_id === undefined ? everyone : everyone.where('session_id', '=', session_id)).execute();
}

function cut(text: string, most: number): string {
  const points = Array.from(text);
  return points.length > most ? `${points.slice(0, most).join('')}…` : text;
}
