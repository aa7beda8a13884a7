import { expressionBuilder } from 'kysely';
import { z } from 'zod';
import { atLeastOne, because } from '../../api/fields.ts';
import { pageOf, paging, readCursor, toPage } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import { type Tables } from '../../db/tables.ts';
import { MAX_IDS_PER_CALL } from '../../shared/limits.ts';
import { id, ok, Ok, User } from '../../shared/models.ts';
import { nameKey } from '../../shared/text.ts';
import { unlessCurrent, withAvatar } from '../avatars.ts';
import { clearCookies } from '../cookies.ts';
import { procedure, type AccountsDeps } from '../deps.ts';
import { passwordField } from '../passwords.ts';
import { changePassword, confirmPassword } from '../password-change.ts';
import { accountPhone, parsePhone } from '../phones.ts';
import { blankToNull, explainTaken, Profile, searchKey } from '../profile.ts';
import { loadUser, loadUsers, lockUser, requireSelf } from '../users.ts';
import { eraseAccount } from './erase.ts';
import { findByPhone, spendPhoneLookup } from './lookup.ts';

const keyword = z
  .string()
  .max(200)
  .overwrite((typed) => typed.trim().replace(/^"(.*)"$/s, '$1'))
  .refine(
    (word) => /^[\p{L}\p{N}\p{M}\u200c]+$/u.test(word) && nameKey(word) !== '',
    because('invalid_keyword', 'must hold letters and digits, and nothing else'),
  );

export const usersRouter = router({
  me: procedure
    .meta(rest('GET /me', 'Your own profile', { refuses: ['user_not_found'] }))
    .output(User)
    .query(({ ctx }) => loadUser(ctx.deps, ctx.me, ctx.me)),

  get: procedure
    .meta(rest('GET /users/{user_id}', 'A profile', { refuses: ['user_not_found'] }))
    .input(z.object({ user_id: id }))
    .output(User)
    .query(({ ctx, input }) => loadUser(ctx.deps, ctx.me, input.user_id)),

  getMany: procedure
    .meta(rest('GET /users/batch', 'Up to 200 profiles; unknown ids are left out'))
    .input(z.object({ ids: z.array(id).max(MAX_IDS_PER_CALL) }))
    .output(z.object({ items: z.array(User) }))
    .query(async ({ ctx, input }) => ({ items: await loadUsers(ctx.deps, ctx.me, input.ids) })),

  search: procedure
    .meta(
      rest('GET /users', 'Find people by name, username or whole phone number', {
        limit: 'searches',
        refuses: ['invalid_keyword'],
      }),
    )
    .input(z.object({ keyword, ...paging }))
    .output(pageOf(User))
    .query(async ({ ctx: { deps, me }, input }) => {
      const key = nameKey(input.keyword);
      const phone = parsePhone(key, deps.settings.now.phone_region);
      const [afterRank, afterId] = readCursor(input.cursor, [0, 0]);
      const phoneOwner = phone === undefined ? undefined : await findByPhone(deps, me, phone);
      const eb = expressionBuilder<Tables, 'users'>();
      const usernameKey = eb.fn<string>('split_part', ['search_key', eb.val(' '), eb.lit(2)]);
      const isExact = eb.or([eb('id', '=', phoneOwner ?? 0), eb(usernameKey, '=', key)]);
      const isPartial = eb(eb.fn<number>('strpos', ['search_key', eb.val(key)]), '>', 0);
      const rank = eb.case().when(isExact).then(0).else(1).end();
      const rows = await deps.db
        .selectFrom('users')
        .select(['id', rank.as('rank')])
        .where(eb.or([isExact, isPartial]))
        .where(eb.refTuple(rank, 'id'), '>', eb.tuple(eb.cast<number>(eb.val(afterRank), 'bigint'), afterId))
        .orderBy('rank')
        .orderBy('id')
        .limit(input.limit + 1)
        .execute();
      const page = toPage(rows, input.limit, (row) => [row.rank, row.id]);
      const ids = page.items.map((row) => row.id);
      return { ...page, items: await loadUsers(deps, me, ids, phoneOwner ? phone : undefined) };
    }),

  update: procedure
    .meta(
      rest('PATCH /users/{user_id}', 'Change your profile or password', {
        refuses: [
          'missing_field',
          'too_many_attempts',
          'invalid_username',
          'invalid_phone',
          'invalid_image',
          'image_too_large',
          'password_too_short',
          'password_needs_digit',
          'password_needs_special',
          'password_has_username',
          'password_reused',
          'wrong_current_password',
          'confirmation_required',
          'username_taken',
          'phone_taken',
          'user_not_found',
          'not_your_account',
        ],
      }),
    )
    .input(Profile.partial().extend({ user_id: id, current_password: passwordField.optional() }))
    .output(User)
    .mutation(async ({ ctx, input }) => {
      const { deps, me, session } = ctx;
      requireSelf(me, input.user_id);
      atLeastOne(input, ...Profile.keyof().options);
      if (input.password !== undefined) await confirmPassword(ctx, me, input.current_password);
      const changes = {
        firstname: input.firstname,
        lastname: blankToNull(input.lastname),
        username: input.username,
        phone: await newPhone(deps, me, input.phone),
        bio: blankToNull(input.bio),
      };
      const newImage = await unlessCurrent(
        input.image,
        deps.db.selectFrom('users').select('image').where('id', '=', me),
      );
      const replacedImage = await withAvatar(deps.avatars, newImage, (image) =>
        deps.locks.onUser(me, async (tx) => {
          const old = await lockUser(tx.db, me);
          const { firstname = old.firstname, lastname = old.lastname, username = old.username } = changes;
          await tx.db
            .updateTable('users')
            .set({ ...changes, image, search_key: searchKey({ firstname, lastname, username }) })
            .where('id', '=', me)
            .execute()
            .catch(explainTaken);
          if (input.password !== undefined)
            await changePassword(tx, deps, { ...old, username }, input.password, session.id);
          tx.notices.push({ topic: 'profile', user_id: me });
          return image === undefined ? null : old.image;
        }),
      );
      await deps.avatars.remove(replacedImage);
      return loadUser(deps, me, me);
    }),

  delete: procedure
    .meta(
      rest('DELETE /users/{user_id}', 'Delete your account', {
        refuses: ['user_not_found', 'not_your_account'],
      }),
    )
    .input(z.object({ user_id: id }))
    .output(Ok)
    .mutation(async ({ ctx, input }) => {
      const { deps, me } = ctx;
      requireSelf(me, input.user_id);
      const image = await deps.locks.onUser(me, async (tx) => {
        const { image } = await lockUser(tx.db, me);
        for (const hooks of deps.accountHooks) await hooks.onErase?.(tx, me);
        await eraseAccount(tx, me);
        return image;
      });
      clearCookies(ctx);
      await deps.avatars.remove(image);
      for (const hooks of deps.accountHooks) await hooks.afterErase?.(me);
      return ok;
    }),
});

/** Undefined leaves the number as it is. An account that has none may stay so, even where one is required. */
async function newPhone(
  deps: AccountsDeps,
  me: number,
  typed?: string | null,
): Promise<string | null | undefined> {
  if (typed === undefined) return undefined;
  const old = (await loadUser(deps, me, me)).phone;
  if (old === null && !typed) return undefined;
  const phone = accountPhone(typed, deps.settings.now);
  // `phone_taken` tells that a number has an account here.
  if (phone && phone !== old) await spendPhoneLookup(deps, me, phone);
  return phone;
}
