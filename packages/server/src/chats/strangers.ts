import { allows } from '../accounts/users.ts';
import { refuse } from '../api/errors.ts';
import type { Config } from '../config/config.ts';
import type { Db } from '../db/connect.ts';
import { anyOf } from '../db/expressions.ts';

const HOUR_MS = 3_600_000;

/** Counted apart, since a first group of a whole class is ordinary, and as many chats with strangers are not. */
const WAYS = {
  chat: { column: 'approached', setting: 'NEW_ACCOUNT_STRANGERS', verb: 'open chats with' },
  group: { column: 'added_strangers', setting: 'NEW_ACCOUNT_ADDS', verb: 'add' },
} as const;

/** Refuses to put people in a group against their choice, or more strangers than a new account may reach. */
export async function requireMayAdd(db: Db, config: Config, me: number, added: number[]): Promise<void> {
  if (added.length === 0) return;
  const unwilling = await db
    .selectFrom('users')
    .select('id')
    .where('id', '=', anyOf(added))
    .where((eb) => eb.not(allows('group_invites', me)))
    .executeTakeFirst();
  if (unwilling) {
    const message = `The user with the id ${unwilling.id} does not let you add them. Send them an invite link.`;
    refuse('group_invites_restricted', message);
  }
  await countStrangers(db, config, me, added, 'group');
}

/**
 * Notes the strangers whom a new account reaches, and refuses one too many. Call it in the transaction that reaches
 * them: a refusal then costs nothing, and deleting the chat later gives nothing back.
 */
export async function countStrangers(
  db: Db,
  config: Config,
  me: number,
  people: number[],
  way: keyof typeof WAYS,
): Promise<void> {
  if (!config.RATE_LIMITS) return;
  const { column, setting, verb } = WAYS[way];
  const newForMs = config.NEW_ACCOUNT_HOURS * HOUR_MS;
  const account = await db
    .selectFrom('users')
    .select(['created_at', column])
    .where('id', '=', me)
    .where('role', '=', 'user')
    .where('created_at', '>', new Date(Date.now() - newForMs))
    .forNoKeyUpdate()
    .executeTakeFirst();
  if (!account) return;

  const reached = [...new Set([...account[column], ...(await strangersAmong(db, me, people))])];
  if (reached.length === account[column].length) return;
  const limit = config[setting];
  if (reached.length > limit) {
    const retry_after = Math.max(1, Math.ceil((account.created_at.getTime() + newForMs - Date.now()) / 1000));
    const message = `A new account can ${verb} ${limit} people who do not know it. That ends in ${retry_after} s.`;
    refuse('too_many_strangers', message, { limit, retry_after });
  }
  await db.updateTable('users').set(column, reached).where('id', '=', me).execute();
}

/** Those who neither have the caller as a contact nor opened a chat with them. Anyone can share a public group. */
async function strangersAmong(db: Db, me: number, people: number[]): Promise<number[]> {
  const byContact = db.selectFrom('contacts').select('user_id').where('contact_id', '=', me);
  const byChat = db
    .selectFrom('members')
    .innerJoin('chats', 'chats.id', 'members.chat_id')
    .select((eb) => eb.ref('opened_by').$notNull().as('user_id'))
    .where('user_id', '=', me)
    .where('opened_by', '=', anyOf(people));
  const rows = await byContact.where('user_id', '=', anyOf(people)).union(byChat).execute();
  const known = new Set([me, ...rows.map(({ user_id }) => user_id)]);
  return people.filter((person) => !known.has(person));
}
