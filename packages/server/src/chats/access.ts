import { isUnexpired } from '../db/expressions.ts';
import { compileOnce, type Param } from '../db/compile.ts';
import { expressionBuilder, type Expression, type SelectQueryBuilder, sql, type Selectable } from 'kysely';
import { blockBetween, requireNotBlockedBy } from '../accounts/blocks.ts';
import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';
import type { Tables } from '../db/tables.ts';
import type { Tx } from '../events/transact.ts';
import type { Message } from '../shared/models.ts';
import { MESSAGE } from './columns.ts';

// Chats and messages are reached only through these loaders, which start from the caller's memberships.
// What the caller may not see is refused exactly like what does not exist.

export const REFUSALS = {
  chat_not_found: 'There is no such chat.',
  chat_read_only: 'You cannot post in this chat.',
  blocked: 'One of you has blocked the other.',
  muted_in_group: 'An admin has muted you in this group for now.',
  media_not_allowed: "Only this group's admins can send files.",
};

/** A chat, with the caller's place in it. */
export type Access = Selectable<Tables['chats']> & Selectable<Tables['members']> & { blocked: boolean };

const eb = expressionBuilder<Tables, 'members' | 'chats'>();

/** For the row of `chats` at hand: it is a direct chat, and one of its people has blocked the other. */
export const isBlocked = eb
  .and([eb('type', '=', sql.lit('direct')), blockBetween(eb.ref('low_user'), eb.ref('high_user'))])
  .$castTo<boolean>();

const messagesSinceClearing = eb
  .selectFrom('messages as later')
  .select('later.seq')
  .whereRef('later.chat_id', '=', 'members.chat_id')
  .whereRef('later.seq', '>', 'members.cleared_seq');

/** For the row of `members` at hand: they deleted the chat for themselves, and no message has come since. */
export const isHidden = eb
  .and([eb.ref('members.hidden'), eb.not(eb.exists(messagesSinceClearing))])
  .$castTo<boolean>();

/** A user's row of `members`, joined to its chat. A closed chat has none. */
export function selectMembership(
  db: Db,
  user_id: number | Expression<number>,
  chat_id: number | Expression<number>,
): SelectQueryBuilder<Tables, 'members' | 'chats', object> {
  return db
    .selectFrom('members')
    .innerJoin('chats', 'chats.id', 'members.chat_id')
    .where('chat_id', '=', chat_id)
    .where('user_id', '=', user_id)
    .where('member_count', '>', 0);
}

const selectAccess = compileOnce((db, param: Param<{ user_id: number; chat_id: number }>) =>
  selectMembership(db, param('user_id'), param('chat_id')).selectAll().select(isBlocked.as('blocked')),
);

export async function accessChat(db: Db, user_id: number, chat_id: number): Promise<Access> {
  const [access] = await selectAccess(db, { user_id, chat_id });
  return access ?? noSuchChat();
}

/**
 * Takes the chat's row lock, then reads the membership, so that it cannot change before the commit.
 * Call it within `locks.onChat`.
 */
export async function lockChat(tx: Tx, user_id: number, chat_id: number): Promise<Access> {
  await tx.db
    .selectFrom('chats')
    .innerJoin('members', 'members.chat_id', 'chats.id')
    .select('id')
    .where('id', '=', chat_id)
    .where('user_id', '=', user_id)
    .forNoKeyUpdate('chats')
    .execute();
  return accessChat(tx.db, user_id, chat_id);
}

/** With `orTombstone`, the message may also be one that the caller has cleared, so do not show it. */
export async function accessMessage(
  db: Db,
  chat: Access,
  message_id: number,
  { orTombstone = false } = {},
): Promise<Message> {
  const message = await db
    .selectFrom('messages')
    .select(MESSAGE)
    .where('id', '=', message_id)
    .where('chat_id', '=', chat.id)
    .$if(!orTombstone, (query) =>
      query.where('deleted', '=', false).where(isUnexpired).where('seq', '>', chat.cleared_seq),
    )
    .executeTakeFirst();
  return message ?? refuse('message_not_found', 'There is no such message in this chat.');
}

export function isGroup(chat: Pick<Access, 'type'>): boolean {
  return chat.type === 'group' || chat.type === 'channel';
}

export function asGroup(chat: Access): Access {
  return isGroup(chat) ? chat : refuse('chat_not_found', 'That chat is not a group.');
}

export function requireAdmin(chat: Access): void {
  if (chat.role === 'member') refuse('admin_required', "Only the group's admins can do that.");
}

export function requireOwner(chat: Access): void {
  if (chat.role !== 'owner') refuse('owner_required', "Only the group's owner can do that.");
}

/** Refuses where nothing new may be added: a direct chat with someone deleted or blocked. */
export function requireOpen(chat: Access): void {
  if (chat.read_only) refuse('chat_read_only', REFUSALS.chat_read_only);
  if (chat.blocked) refuse('blocked', REFUSALS.blocked);
}

/** Refuses to take anything out of a direct chat whose other person has blocked the caller: it may be evidence. */
export async function requireMayRemove(db: Db, chat: Access): Promise<void> {
  if (chat.blocked) await requireNotBlockedBy(db, chat.user_id, [chat.low_user ?? 0, chat.high_user ?? 0]);
}

export function requireNotSystem(message: Message): void {
  if (message.system) refuse('system_message', 'That cannot be done to a system message.');
}

export function requireOwn(message: Message, me: number): void {
  requireNotSystem(message);
  if (message.sender !== me) refuse('not_your_message', 'Someone else wrote that message.');
}

export function noSuchChat(): never {
  return refuse('chat_not_found', REFUSALS.chat_not_found);
}
