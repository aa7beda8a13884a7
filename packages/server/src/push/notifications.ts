import { sql } from 'kysely';
import type { Db } from '../db/connect.ts';
import type { Attachment, Message, PushPayload } from '../models.ts';

/** Keeps the payload under the 4 KB that push services take. */
const BODY_CODE_POINTS = 300;
const NAME_CODE_POINTS = 128;

export interface Target {
  endpoint: string;
  p256dh: string;
  auth: string;
}

interface Recipient extends Target {
  chat_id: number;
  user_id: number;
  username: string;
  muted: boolean;
  read_seq: number;
}

interface Current {
  id: number;
  content: string;
  attachments: Attachment[];
  title: string | null;
  sender_name: string;
  blocked_by: number[];
}

/** What to push for these messages: to each device, for each chat, the latest that its user has not read. */
export async function notificationsFor(
  db: Db,
  byChat: Map<number, Message[]>,
): Promise<[Target, PushPayload][]> {
  const { rows: recipients } = await sql<Recipient>`
    select endpoint, p256dh, auth, chat_id, user_id, username, muted, read_seq
    from members join sessions using (user_id) join push_subscriptions on session_id = sessions.id
      join users on users.id = user_id
    where chat_id = any(${[...byChat.keys()]}) and expires_at > ${new Date()}`.execute(db);
  if (recipients.length === 0) return [];
  const current = await loadCurrent(
    db,
    [...new Set(recipients.map((to) => to.chat_id))].flatMap((id) => byChat.get(id) ?? []),
  );

  return recipients.flatMap((to): [Target, PushPayload][] => {
    const mention = new RegExp(`(?<![\\w@])@${to.username}(?!\\w)`, 'i');
    for (const { id, seq, sender } of byChat.get(to.chat_id)?.toReversed() ?? []) {
      const now = current.get(id);
      if (!now || seq <= to.read_seq || sender === to.user_id || now.blocked_by.includes(to.user_id))
        continue;
      if (to.muted && !mention.test(now.content)) continue;
      const payload = {
        chat_id: to.chat_id,
        message_id: id,
        title: cut(now.title ?? now.sender_name, NAME_CODE_POINTS),
        sender_name: now.title === null ? null : cut(now.sender_name, NAME_CODE_POINTS),
        body: cut(now.content, BODY_CODE_POINTS),
        attachment: now.attachments[0]?.kind ?? null,
      };
      return [[to, payload]];
    }
    return [];
  });
}

/** Read again, because a message may have been edited or deleted while it waited. */
async function loadCurrent(db: Db, messages: Message[]): Promise<Map<number, Current>> {
  const { rows } = await sql<Current>`
    select messages.id, content, attachments, title, concat_ws(' ', firstname, lastname) as sender_name,
      array(select user_id from blocks where blocked_id = sender) as blocked_by
    from messages join chats on chats.id = chat_id join users on users.id = sender
    where messages.id = any(${messages.map((message) => message.id)}) and not messages.deleted`.execute(db);
  return new Map(rows.map((row) => [row.id, row]));
}

function cut(text: string, most: number): string {
  const points = Array.from(text);
  return points.length > most ? `${points.slice(0, most).join('')}…` : text;
}
