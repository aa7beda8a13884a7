import { randomInt } from 'node:crypto';
import type { Selectable } from 'kysely';
import { hashSecret } from '../accounts/tokens.ts';
import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';
import type { AnonymousTables } from '../db/tables/anonymous.ts';
import { transact, type Tx } from '../events/transact.ts';
import type { AnonymousDeps } from './deps.ts';
import type { Mailbox, Notice } from './models.ts';

/** SFChat's browser client takes no capitals in a token. 24 of these hold 124 bits. */
const ALPHABET = 'abcdefghijklmnopqrstuvwxyz0123456789';

const NOTICES: Record<Notice, string> = {
  created: 'The chat is created. Send this invitation code to the other person:',
  joined: 'The other person is here. The chat is ready.',
  closed: 'The chat was closed.',
  abandoned: 'The chat was closed, because one of you has left.',
  expired: 'The chat was closed, because its time is up.',
};

type Chat = Selectable<AnonymousTables['anonymous_chats']>;

export interface Participant {
  id: number;
  chat_id: number;
}

export function newToken(): string {
  return Array.from({ length: 24 }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('');
}

export function badTokens(): never {
  return refuse(
    'invalid_chat_token',
    'The user token or chat token is missing or wrong, or the chat is gone.',
  );
}

/** An expired chat is refused until the sweep closes it; from then on its last messages can be read. */
function requireUnexpired(chat: Chat | undefined): Chat {
  if (!chat) badTokens();
  if (chat.status !== 'closed' && chat.expires_at <= new Date())
    refuse('chat_expired', "This chat's time is up.");
  return chat;
}

/** Everything that writes to a chat's mailboxes holds this lock, which keeps messages in order. */
export async function lockChat(db: Db, id: number): Promise<Chat> {
  return requireUnexpired(
    await db.selectFrom('anonymous_chats').selectAll().where('id', '=', id).forUpdate().executeTakeFirst(),
  );
}

/** Returns the new person's token. */
export async function addPerson(db: Db, chat_id: number): Promise<string> {
  const [token, now] = [newToken(), new Date()];
  await db
    .insertInto('anonymous_people')
    .values({ chat_id, token_hash: hashSecret(token), present_since: now, seen_at: now })
    .execute();
  return token;
}

export async function deliver(
  tx: Tx,
  recipient: number,
  texts: string[],
  notice: Notice | null = null,
): Promise<void> {
  if (texts.length === 0) return;
  await tx.db
    .insertInto('anonymous_messages')
    .values(texts.map((msg) => ({ recipient, _id: newToken(), msg, notice, created: new Date() })))
    .execute();
  tx.notices.push({ topic: 'mailbox', person: recipient });
}

export function peopleOf(
  db: Db,
  chat_id: number,
): Promise<Selectable<AnonymousTables['anonymous_people']>[]> {
  return db.selectFrom('anonymous_people').selectAll().where('chat_id', '=', chat_id).execute();
}

export async function tellEveryone(tx: Tx, chat_id: number, notice: Notice, more = ''): Promise<void> {
  for (const { id } of await peopleOf(tx.db, chat_id))
    await deliver(tx, id, [`${NOTICES[notice]} ${more}`.trim()], notice);
}

/** False if it was closed already, by the other person or another node. */
export function closeChat(deps: AnonymousDeps, id: number, why: Notice): Promise<boolean> {
  return transact(deps, async (tx) => {
    const open = tx.db.updateTable('anonymous_chats').where('id', '=', id).where('status', '!=', 'closed');
    const closed = await open
      .set({ status: 'closed', closed_at: new Date() })
      .returning('id')
      .executeTakeFirst();
    if (closed) await tellEveryone(tx, id, why);
    return closed !== undefined;
  });
}

/**
 * Reads a mailbox and counts its owner as present. Closes the chat if the other has been gone too long,
 * and otherwise says by when to look again, since time alone can change the answer.
 */
export async function visit(
  deps: AnonymousDeps,
  me: Participant,
): Promise<{ mailbox: Mailbox; revisit_at: number }> {
  const { db } = deps;
  const now = new Date();
  const absence = deps.config.ANONYMOUS_ABSENCE * 1000;
  const chat = requireUnexpired(
    await db.selectFrom('anonymous_chats').selectAll().where('id', '=', me.chat_id).executeTakeFirst(),
  );
  const other = (await peopleOf(db, chat.id)).find(({ id }) => id !== me.id);
  const present_since = await markPresent(deps, me);
  // Only time in which this person was here counts, so that an outage of the server closes nothing.
  const givenUpAt = other ? Math.max(other.seen_at.getTime(), present_since.getTime()) + absence : Infinity;
  if (chat.status === 'ready' && givenUpAt <= now.getTime()) {
    await closeChat(deps, chat.id, 'abandoned');
    return visit(deps, me);
  }
  // One statement, so that the status and the message that announces it are seen together.
  const rows = await db
    .selectFrom('anonymous_chats')
    .leftJoin('anonymous_messages', (join) => join.on('recipient', '=', me.id))
    .select(['status', '_id', 'msg', 'notice', 'created'])
    .where('id', '=', chat.id)
    .orderBy('position')
    .execute();
  const messages = rows.flatMap(({ _id, msg, notice, created }) =>
    _id && created ? { _id, msg: msg ?? '', notice, system: notice !== null, created } : [],
  );
  return {
    mailbox: { count: messages.length, status: rows[0]?.status ?? badTokens(), messages },
    revisit_at: Math.min(givenUpAt, chat.expires_at.getTime(), now.getTime() + absence / 3),
  };
}

/** Returns since when they have been here. */
export async function markPresent({ db, config }: AnonymousDeps, me: Participant): Promise<Date> {
  const now = new Date();
  const longAgo = new Date(now.getTime() - config.ANONYMOUS_ABSENCE * 1000);
  const person = await db
    .updateTable('anonymous_people')
    .set((eb) => ({
      seen_at: now,
      present_since: eb.case().when('seen_at', '<=', longAgo).then(now).else(eb.ref('present_since')).end(),
    }))
    .where('id', '=', me.id)
    .returning('present_since')
    .executeTakeFirst();
  return person?.present_since ?? badTokens();
}
