import { anyOf } from '../db/expressions.ts';
import { sql, type Expression, type Selectable, type SqlBool } from 'kysely';
import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';
import type { Tables } from '../db/tables.ts';
import type { Notice } from '../events/bus.ts';
import type { User } from '../shared/models.ts';
import { avatarUrl } from './avatars.ts';
import { blockBetween } from './blocks.ts';
import type { UsersDeps } from './deps.ts';

type Private = 'phone' | 'image' | 'bio' | 'last_seen';

/** Whether the row of `users` shows a field to the viewer. Every path that reveals one goes through this. */
export function shows(field: Private, viewer: number | Expression<number>): Expression<SqlBool> {
  const allowed = allows(`show_${field}`, viewer);
  return field === 'last_seen'
    ? sql`(${allowed} and not ${blockBetween(sql.ref('users.id'), viewer)})`
    : allowed;
}

/** Whether the viewer is in the audience that the row of `users` has chosen for something. */
export function allows(
  choice: `show_${Private}` | 'group_invites' | 'find_by_phone',
  viewer: number | Expression<number>,
): Expression<SqlBool> {
  // SQL text, because every list of users holds this four times, and the builder would cost more on each call.
  const audience = sql.ref(`users.${choice}`);
  return sql<SqlBool>`(users.id = ${viewer} or ${audience} = 'everyone' or (${audience} = 'contacts'
    and exists (select from contacts known where known.user_id = users.id and known.contact_id = ${viewer})))`;
}

/** Users as the viewer may see them, in the order asked for. Whoever gives a user's whole number sees it. */
export async function loadUsers(
  deps: UsersDeps,
  viewer: number,
  ids: number[],
  givenPhone?: string,
): Promise<User[]> {
  const rows = await deps.db
    .selectFrom('users')
    .leftJoin('contacts', (join) => join.onRef('contact_id', '=', 'users.id').on('user_id', '=', viewer))
    .select(['id', 'firstname', 'lastname', 'username', 'phone', 'image', 'bio', 'last_seen', 'deleted'])
    .select(['role', 'contact_name', 'known_phone'])
    .select((eb) =>
      eb
        .exists(
          eb
            .selectFrom('blocks')
            .select('blocked_id')
            .where('blocks.user_id', '=', viewer)
            .whereRef('blocked_id', '=', 'users.id'),
        )
        .$castTo<boolean>()
        .as('blocked'),
    )
    .select(
      // SQL text, for the reason given in `allows`.
      sql<Record<Private, boolean>>`json_build_object(
        'phone', ${shows('phone', viewer)}, 'image', ${shows('image', viewer)},
        'bio', ${shows('bio', viewer)}, 'last_seen', ${shows('last_seen', viewer)})`.as('shown'),
    )
    .where('id', '=', anyOf(ids))
    // Kysely cannot name an array type in a cast.
    .orderBy(sql`array_position(${ids}::bigint[], id)`)
    .execute();
  return rows.map(({ shown, known_phone, ...user }) => ({
    ...user,
    phone: shown.phone || user.phone === known_phone || user.phone === givenPhone ? user.phone : null,
    image: shown.image ? avatarUrl(user.image) : null,
    role: user.id === viewer ? user.role : null,
    bio: shown.bio ? user.bio : null,
    online: shown.last_seen ? !user.deleted && deps.presence.isOnline(user.id) : null,
    last_seen: shown.last_seen ? user.last_seen : null,
  }));
}

export async function loadUser(deps: UsersDeps, viewer: number, id: number): Promise<User> {
  const [user] = await loadUsers(deps, viewer, [id]);
  return user ?? noSuchUser();
}

/** Gives each row the `user` that it names. */
export async function withUsers<Row>(
  deps: UsersDeps,
  viewer: number,
  rows: Row[],
  idOf: (row: Row) => number,
): Promise<(Row & { user: User })[]> {
  const users = new Map((await loadUsers(deps, viewer, rows.map(idOf))).map((user) => [user.id, user]));
  return rows.map((row) => ({ ...row, user: users.get(idOf(row)) ?? noSuchUser() }));
}

export function hasUsername(username: string): Expression<SqlBool> {
  // Written as in the unique index, with a collation that Kysely cannot put inside a call.
  return sql<SqlBool>`lower(username collate "C") = ${username.toLowerCase()}`;
}

/** The id of the user with that username. A phone number goes through `lookUpUser`, which has its rules. */
export async function findUser(deps: UsersDeps, { username }: { username: string }): Promise<number> {
  const user = await deps.db.selectFrom('users').select('id').where(hasUsername(username)).executeTakeFirst();
  return user?.id ?? noSuchUser('username');
}

/** Checks that the accounts exist, and keeps them from being deleted until the transaction ends. */
export async function holdUsers(db: Db, ids: number[]): Promise<void> {
  const held = await db
    .selectFrom('users')
    .select('id')
    .where('id', '=', anyOf(ids))
    .where('deleted', '=', false)
    .orderBy('id')
    .forKeyShare()
    .execute();
  const found = new Set(held.map((user) => user.id));
  const missing = ids.find((id) => !found.has(id));
  if (missing !== undefined) refuse('user_not_found', `There is no user with the id ${missing}.`);
}

/**
 * Holds the account, and lets one transaction at a time count what it owns and add to that.
 * Unlike `lockUser`, it does not keep others from holding the account.
 */
export async function lockQuotas(db: Db, id: number): Promise<void> {
  const live = db.selectFrom('users').select('id').where('id', '=', id).where('deleted', '=', false);
  if (!(await live.forNoKeyUpdate().executeTakeFirst())) noSuchUser();
}

/** Waits for whoever holds the account, and keeps others from holding it until the transaction ends. */
export async function lockUser(db: Db, id: number): Promise<Selectable<Tables['users']>> {
  const live = db.selectFrom('users').selectAll().where('id', '=', id).where('deleted', '=', false);
  return (await live.forUpdate().executeTakeFirst()) ?? noSuchUser();
}

export function requireNotBanned(user: { banned: boolean }): void {
  if (user.banned) refuse('account_banned', "This account has been banned by the server's admins.");
}

export function requireSelf(me: number, user_id: number): void {
  if (me !== user_id) refuse('not_your_account', "This belongs to someone else's account.");
}

export function noSuchUser(field?: string): never {
  return refuse('user_not_found', 'There is no such user.', field ? { field } : {});
}

/** Tells one viewer's devices to read a user again. */
export function userChanged(user_id: number, viewer: number): Notice {
  return { topic: 'person', user_id: viewer, event: { type: 'user', user_id } };
}
