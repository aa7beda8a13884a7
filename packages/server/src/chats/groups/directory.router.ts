import { refuseUntilApproved } from '../admission.ts';
import type { Tables } from '../../db/tables.ts';
import {
  expressionBuilder,
  sql,
  type Expression,
  type Selectable,
  type SelectQueryBuilder,
  type SqlBool,
} from 'kysely';
import { z } from 'zod';
import { adminProcedureWith, recordAction } from '../../accounts/admins.ts';
import { avatarUrl } from '../../accounts/avatars.ts';
import { Profile, typedUsername } from '../../accounts/profile.ts';
import { hasUsername, holdUsers, loadUser } from '../../accounts/users.ts';
import { refuse } from '../../api/errors.ts';
import { pageOf, paging, readCursor, toPage, TOP } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import type { Db } from '../../db/connect.ts';
import { callFunction } from '../../db/expressions.ts';
import { cleanUsername } from '../../shared/credentials.ts';
import { Chat, id, ok, Ok, User } from '../../shared/models.ts';
import { nameKey } from '../../shared/text.ts';
import { asGroup, lockChat, noSuchChat, requireOwner } from '../access.ts';
import { revise } from '../changes.ts';
import { procedure, type ChatsDeps } from '../deps.ts';
import { joinGroup } from '../membership.ts';
import { loadChat } from '../summaries.ts';

const PublicGroup = Chat.pick({
  id: true,
  type: true,
  title: true,
  description: true,
  image: true,
  member_count: true,
  approve_joins: true,
})
  .extend({ username: z.string(), joined: z.boolean().describe('Whether the caller is in it.') })
  .meta({ id: 'PublicGroup' });
type PublicGroup = z.infer<typeof PublicGroup>;

/** Written as in the unique index, with a collation that Kysely cannot put inside a call. */
const lowerName = sql<string>`lower(public_name collate "C")`;

export const directoryRouter = router({
  list: procedure
    .meta(rest('GET /directory', 'Public groups and channels, largest first', { limit: 'searches' }))
    .input(
      z
        .object({ q: z.string().max(200).default('').describe('Part of a title or username.'), ...paging })
        .prefault({}),
    )
    .output(pageOf(PublicGroup))
    .query(async ({ ctx: { deps, me }, input }) => {
      const [count, id] = readCursor(input.cursor, [TOP, TOP]);
      const rows = await selectPublic(deps.db, me)
        .where(matches(input.q))
        .where((eb) =>
          eb(eb.refTuple('member_count', 'id'), '<', eb.tuple(eb.cast<number>(eb.val(count), 'bigint'), id)),
        )
        .orderBy('member_count', 'desc')
        .orderBy('id', 'desc')
        .limit(input.limit + 1)
        .execute();
      return toPage(rows.map(withImageUrl), input.limit, (group) => [group.member_count, group.id]);
    }),

  resolve: procedure
    .meta(
      rest('GET /usernames/{username}', 'The person or the public group that has a username', {
        limit: 'searches',
        refuses: ['username_not_found'],
      }),
    )
    .input(z.object({ username: typedUsername }))
    .output(z.object({ user: User.nullable(), group: PublicGroup.nullable() }))
    .query(async ({ ctx: { deps, me }, input: { username } }) => {
      const user = await deps.db
        .selectFrom('users')
        .select('id')
        .where(hasUsername(username))
        .executeTakeFirst();
      if (user) return { user: await loadUser(deps, me, user.id), group: null };
      const group = await selectPublic(deps.db, me)
        .where(lowerName, '=', username.toLowerCase())
        .executeTakeFirst();
      if (!group) refuse('username_not_found', 'Nobody has that username.', { field: 'username' });
      return { user: null, group: withImageUrl(group) };
    }),

  publish: procedure
    .meta(
      rest(
        'PUT /groups/{group_id}/username',
        'Make a group that you own public, or with null private again',
        {
          limit: 'searches',
          refuses: ['invalid_username', 'chat_not_found', 'owner_required', 'username_taken'],
        },
      ),
    )
    .input(z.object({ group_id: id, username: Profile.shape.username.nullable() }))
    .output(Chat)
    .mutation(async ({ ctx: { deps, me }, input: { group_id, username } }) => {
      await deps.locks.onChat(group_id, async (tx) => {
        const group = asGroup(await lockChat(tx, me, group_id));
        requireOwner(group);
        if (username === group.public_name) return;
        if (username !== null) await reserveUsername(tx.db, group_id, username);
        await revise(tx, group_id, { public_name: username, title_key: nameKey(group.title ?? '') });
      });
      return loadChat(deps.db, me, group_id);
    }),

  join: procedure
    .meta(
      rest('POST /groups/{group_id}/join', 'Join a public group or channel', {
        limit: 'searches',
        refuses: [
          'user_not_found',
          'chat_not_found',
          'group_full',
          'banned_from_group',
          'join_requested',
          'too_many_join_requests',
        ],
      }),
    )
    .input(z.object({ group_id: id }))
    .output(Chat)
    .mutation(async ({ ctx: { deps, me }, input: { group_id } }) => {
      const standing = await deps.locks.onChat(group_id, async (tx) => {
        await holdUsers(tx.db, [me]);
        return joinGroup(tx, await lockPublic(tx.db, group_id), me);
      });
      if (standing === 'requested') refuseUntilApproved();
      return loadChat(deps.db, me, group_id);
    }),

  unlist: adminProcedureWith<ChatsDeps>()
    .meta(
      rest('DELETE /admin/directory/{group_id}', 'Make a public group private, which frees its username', {
        refuses: ['chat_not_found'],
      }),
    )
    .input(z.object({ group_id: id }))
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input: { group_id } }) =>
      deps.locks.onChat(group_id, async (tx) => {
        const group = await lockPublic(tx.db, group_id);
        await revise(tx, group_id, { public_name: null });
        await recordAction(tx.db, me, 'unlist_group', { detail: `@${group.public_name ?? ''}` });
        return ok;
      }),
    ),
});

function selectPublic(db: Db, me: number): SelectQueryBuilder<Tables, 'chats', PublicGroup> {
  const membership = expressionBuilder<Tables, 'chats'>()
    .selectFrom('members')
    .select('user_id')
    .whereRef('chat_id', '=', 'chats.id')
    .where('user_id', '=', me);
  return db
    .selectFrom('chats')
    .select(['id', 'type', 'title', 'description', 'image', 'member_count', 'approve_joins'])
    .select((eb) => [
      eb.ref('public_name').$notNull().as('username'),
      eb.exists(membership).$castTo<boolean>().as('joined'),
    ])
    .where('public_name', 'is not', null);
}

function withImageUrl(group: PublicGroup): PublicGroup {
  return { ...group, image: avatarUrl(group.image) };
}

function matches(typed: string): Expression<SqlBool> {
  const eb = expressionBuilder<Tables, 'chats'>();
  const holds = (text: Expression<string | null>, part: string): Expression<SqlBool> =>
    eb(eb.fn<number>('strpos', [text, eb.val(part)]), '>', 0);
  const key = nameKey(typed);
  // Emoji and punctuation fold to nothing, which every title would hold.
  const inTitle = key ? holds(eb.ref('title_key'), key) : holds(eb.ref('title'), typed.trim());
  return eb.or([inTitle, holds(lowerName, cleanUsername(typed).toLowerCase())]);
}

async function lockPublic(db: Db, group_id: number): Promise<Selectable<Tables['chats']>> {
  const group = db
    .selectFrom('chats')
    .selectAll()
    .where('id', '=', group_id)
    .where('public_name', 'is not', null);
  return (await group.forNoKeyUpdate().executeTakeFirst()) ?? noSuchChat();
}

/** Until the commit, no person or group can take a username: a trigger on `users` shares this lock. */
async function reserveUsername(db: Db, group_id: number, username: string): Promise<void> {
  await callFunction(db, 'pg_advisory_xact_lock', db.fn('hashtext', [sql.val('payam usernames')]));
  const groups = db
    .selectFrom('chats')
    .select('id')
    .where('public_name', 'is not', null)
    .where(lowerName, '=', username.toLowerCase())
    .where('id', '<>', group_id);
  const holder = await db
    .selectFrom('users')
    .select('id')
    .where(hasUsername(username))
    .unionAll(groups)
    .executeTakeFirst();
  if (holder) refuse('username_taken', 'That username is taken.', { field: 'username' });
}
