import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import { atLeastOne } from '../../api/fields.ts';
import { pageOf, paging, readCursor, toPage } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import type { Tx } from '../../events/transact.ts';
import { id, ok, Ok, User } from '../../shared/models.ts';
import { procedure, type AccountsDeps } from '../deps.ts';
import { holdUsers, loadUsers, requireSelf, userChanged } from '../users.ts';

const audience = z.enum(['everyone', 'contacts', 'nobody']);
const Privacy = z.object({
  phone: audience,
  image: audience,
  bio: audience,
  last_seen: audience,
  read_receipts: z.boolean(),
  group_invites: audience.describe('Who may add you to a group or channel.'),
  find_by_phone: audience.describe('Who finds you by your phone number.'),
  calls: audience.describe('Who may call you. It is only stored: Payam has no calls yet.'),
});
const COLUMNS = [
  'show_phone as phone',
  'show_image as image',
  'show_bio as bio',
  'show_last_seen as last_seen',
  'read_receipts',
  'group_invites',
  'find_by_phone',
  'calls',
] as const;

export const privacyRouter = router({
  get: procedure
    .meta(rest('GET /users/{user_id}/privacy', 'Who sees what of you', { refuses: ['not_your_account'] }))
    .input(z.object({ user_id: id }))
    .output(Privacy)
    .query(({ ctx: { deps, me }, input }) => {
      requireSelf(me, input.user_id);
      return deps.db.selectFrom('users').select(COLUMNS).where('id', '=', me).executeTakeFirstOrThrow();
    }),

  update: procedure
    .meta(
      rest('PATCH /users/{user_id}/privacy', 'Change who sees what of you', {
        refuses: ['missing_field', 'not_your_account'],
      }),
    )
    .input(Privacy.partial().extend({ user_id: id }))
    .output(Privacy)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      requireSelf(me, input.user_id);
      atLeastOne(input, ...Privacy.keyof().options);
      const { phone, image, bio, last_seen, read_receipts, group_invites, find_by_phone, calls } = input;
      const privacy = await deps.db
        .updateTable('users')
        .set({
          show_phone: phone,
          show_image: image,
          show_bio: bio,
          show_last_seen: last_seen,
          read_receipts,
          group_invites,
          find_by_phone,
          calls,
        })
        .where('id', '=', me)
        .returning(COLUMNS)
        .executeTakeFirstOrThrow();
      deps.bus.publish({ topic: 'profile', user_id: me });
      return privacy;
    }),
});

export const blocksRouter = router({
  list: procedure
    .meta(rest('GET /blocks', 'The people whom you have blocked'))
    .input(z.object(paging).prefault({}))
    .output(pageOf(User))
    .query(async ({ ctx: { deps, me }, input }) => {
      const [after] = readCursor(input.cursor, [0]);
      const rows = await deps.db
        .selectFrom('blocks')
        .select('blocked_id')
        .where('user_id', '=', me)
        .where('blocked_id', '>', after)
        .orderBy('blocked_id')
        .limit(input.limit + 1)
        .execute();
      return toPage(
        await loadUsers(
          deps,
          me,
          rows.map((row) => row.blocked_id),
        ),
        input.limit,
        (user) => [user.id],
      );
    }),

  add: procedure
    .meta(rest('PUT /blocks/{user_id}', 'Block someone', { refuses: ['user_not_found'] }))
    .input(z.object({ user_id: id }))
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input: { user_id } }) => {
      if (user_id === me) refuse('invalid_input', 'You cannot block yourself.', { field: 'user_id' });
      await deps.locks.onUser(me, async (tx) => {
        await holdUsers(tx.db, [me, user_id]);
        await tx.db
          .insertInto('blocks')
          .values({ user_id: me, blocked_id: user_id })
          .onConflict((conflict) => conflict.doNothing())
          .execute();
        await tellBoth(tx, deps, me, user_id);
      });
      return ok;
    }),

  remove: procedure
    .meta(rest('DELETE /blocks/{user_id}', 'Unblock someone'))
    .input(z.object({ user_id: id }))
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input: { user_id } }) => {
      await deps.locks.onUser(me, async (tx) => {
        const block = tx.db.deleteFrom('blocks').where('user_id', '=', me).where('blocked_id', '=', user_id);
        if (await block.returning('user_id').executeTakeFirst()) await tellBoth(tx, deps, me, user_id);
      });
      return ok;
    }),
});

async function tellBoth(tx: Tx, deps: AccountsDeps, me: number, other: number): Promise<void> {
  for (const hooks of deps.accountHooks) await hooks.onBlockChange?.(tx, me, other);
  tx.notices.push(userChanged(me, other), userChanged(other, me));
}
