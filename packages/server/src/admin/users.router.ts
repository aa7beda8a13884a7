import { refuse } from '../api/errors.ts';
import { accountPhone } from '../accounts/phones.ts';
import { blankToNull, explainTaken, Profile, searchKey, typedPhone } from '../accounts/profile.ts';
import { admit } from '../accounts/admission/passes.ts';
import type { Db } from '../db/connect.ts';
import { setBanned } from '../accounts/people/ban.ts';
import { z } from 'zod';
import { lockAdmins, recordAction, requireAnAdmin, setRole } from '../accounts/admins.ts';
import { codeSecret, dropSecrets, keepSecret, newCode } from '../accounts/secrets.ts';
import { signOutEverywhere } from '../accounts/sessions.ts';
import { lockUser, requireNotBanned } from '../accounts/users.ts';
import { removeTotp } from '../accounts/totp/codes.ts';
import { pageOf, paging, readCursor, toPage, TOP } from '../api/pages.ts';
import { rest, router } from '../api/trpc.ts';
import { transact } from '../events/transact.ts';
import { id, ok, Ok, time } from '../shared/models.ts';
import { nameKey } from '../shared/text.ts';
import { adminProcedure, type AdminDeps } from './deps.ts';

const LINK_SECONDS = 24 * 3600;

/** Holds nothing that a user's privacy settings can hide. */
const Account = z
  .object({
    id,
    firstname: z.string(),
    lastname: z.string().nullable(),
    username: z.string().nullable(),
    role: z.enum(['user', 'admin']),
    banned: z.boolean(),
    totp: z.boolean().describe('Whether two-step sign-in is on.'),
    created_at: time,
    session_count: z.int(),
  })
  .meta({ id: 'Account' });

const RecoveryLink = z.object({ url: z.string(), recovery_code: z.string(), expires_at: time });

const target = z.object({ user_id: id });

export const adminUsersRouter = router({
  list: adminProcedure
    .meta(rest('GET /admin/users', 'Every account, newest first'))
    .input(z.object({ keyword: z.string().max(200).default(''), ...paging }).prefault({}))
    .output(pageOf(Account))
    .query(async ({ ctx: { deps }, input }) => {
      const [before] = readCursor(input.cursor, [TOP]);
      const rows = await deps.db
        .selectFrom('users')
        .select((eb) => [
          'id',
          'firstname',
          'lastname',
          'username',
          'role',
          'banned',
          'created_at',
          eb
            .selectFrom('sessions')
            .select(eb.fn.countAll<number>().as('count'))
            .whereRef('user_id', '=', 'users.id')
            .where('expires_at', '>', new Date())
            .$asScalar()
            .as('session_count'),
          eb
            .exists(
              eb
                .selectFrom('totp_secrets')
                .select('user_id')
                .whereRef('user_id', '=', 'users.id')
                .where('confirmed_at', 'is not', null),
            )
            .$castTo<boolean>()
            .as('totp'),
        ])
        .where('deleted', '=', false)
        .where('id', '<', before)
        .where((eb) => eb.fn('strpos', ['search_key', eb.val(nameKey(input.keyword))]), '>', 0)
        .orderBy('id', 'desc')
        .limit(input.limit + 1)
        .execute();
      return toPage(rows, input.limit, (row) => [row.id]);
    }),

  create: adminProcedure
    .meta(
      rest('POST /admin/users', 'Create an account, with a link by which its owner chooses a password', {
        creates: true,
        refuses: ['invalid_username', 'invalid_phone', 'username_taken', 'phone_taken'],
      }),
    )
    .input(
      Profile.pick({ firstname: true, lastname: true, username: true }).extend({
        phone: typedPhone.nullish(),
      }),
    )
    .output(RecoveryLink.extend({ id, username: z.string() }))
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const account = {
        ...input,
        lastname: blankToNull(input.lastname),
        phone: accountPhone(input.phone, await deps.settings.fresh()),
        search_key: searchKey(input),
        created_at: new Date(),
      };
      return deps.locks.onNewcomer(async (tx) => {
        const { id } = await tx.db
          .insertInto('users')
          .values(account)
          .returning('id')
          .executeTakeFirstOrThrow()
          .catch(explainTaken);
        await admit(tx, deps, id, { kind: 'open' });
        await recordAction(tx.db, me, 'create_account', { user_id: id });
        const user = { id, username: input.username };
        return { ...user, ...(await issueRecoveryLink(tx.db, deps.url, user)) };
      });
    }),

  grant: adminProcedure
    .meta(
      rest('PUT /admin/users/{user_id}/admin', 'Make a user an admin', {
        refuses: ['user_not_found', 'account_banned'],
      }),
    )
    .input(target)
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input }) => changeRole(deps, me, input.user_id, 'admin')),

  revoke: adminProcedure
    .meta(
      rest('DELETE /admin/users/{user_id}/admin', 'Dismiss an admin, unless they are the last', {
        refuses: ['user_not_found', 'last_admin'],
      }),
    )
    .input(target)
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input }) => changeRole(deps, me, input.user_id, 'user')),

  ban: adminProcedure
    .meta(
      rest('PUT /admin/users/{user_id}/ban', 'Ban a user, ending their sessions', {
        refuses: ['user_not_found', 'last_admin'],
      }),
    )
    .input(target)
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input }) => changeBan(deps, me, input.user_id, true)),

  unban: adminProcedure
    .meta(rest('DELETE /admin/users/{user_id}/ban', 'Lift a ban', { refuses: ['user_not_found'] }))
    .input(target)
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input }) => changeBan(deps, me, input.user_id, false)),

  endSessions: adminProcedure
    .meta(
      rest('DELETE /admin/users/{user_id}/sessions', 'Sign a user out everywhere', {
        refuses: ['user_not_found'],
      }),
    )
    .input(target)
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input: { user_id } }) =>
      transact(deps, async (tx) => {
        await lockUser(tx.db, user_id);
        await signOutEverywhere(tx, deps, user_id);
        await recordAction(tx.db, me, 'end_sessions', { user_id });
        return ok;
      }),
    ),

  resetTotp: adminProcedure
    .meta(
      rest(
        'DELETE /admin/users/{user_id}/totp',
        'Turn off two-step sign-in for someone who has lost their codes',
        {
          refuses: ['user_not_found'],
        },
      ),
    )
    .input(target)
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input: { user_id } }) => {
      // A session alone must not be enough to drop its own second step.
      if (user_id === me)
        refuse('invalid_input', 'Turn off your own with POST /totp/disable.', { field: 'user_id' });
      await transact(deps, async ({ db }) => {
        await lockUser(db, user_id);
        if (await removeTotp(db, user_id)) await recordAction(db, me, 'reset_totp', { user_id });
      });
      await deps.limits.reset('code_failures', user_id);
      return ok;
    }),

  recoveryLink: adminProcedure
    .meta(
      rest('POST /admin/users/{user_id}/recovery-link', 'Issue a link that resets a password once', {
        creates: true,
        refuses: ['user_not_found'],
      }),
    )
    .input(target)
    .output(RecoveryLink)
    .mutation(async ({ ctx: { deps, me }, input: { user_id } }) => {
      const link = await transact(deps, async ({ db }) => {
        const user = await lockUser(db, user_id);
        await recordAction(db, me, 'recovery_link', { user_id });
        return issueRecoveryLink(db, deps.url, user);
      });
      await deps.limits.reset('recoveries', user_id);
      return link;
    }),
});

async function changeBan(
  deps: AdminDeps,
  admin_id: number,
  user_id: number,
  banned: boolean,
): Promise<typeof ok> {
  await transact(deps, (tx) => setBanned(tx, deps, { admin_id, user_id, banned }));
  return ok;
}

function changeRole(
  deps: AdminDeps,
  admin_id: number,
  user_id: number,
  role: 'admin' | 'user',
): Promise<typeof ok> {
  return transact(deps, async ({ db, notices }) => {
    await lockAdmins(db);
    const user = await lockUser(db, user_id);
    if (user.role === role) return ok;
    if (role === 'admin') requireNotBanned(user);
    await setRole(db, user_id, role);
    await requireAnAdmin(db);
    await recordAction(db, admin_id, role === 'admin' ? 'grant' : 'revoke', { user_id });
    notices.push({ topic: 'profile', user_id });
    return ok;
  });
}

async function issueRecoveryLink(
  db: Db,
  url: string,
  { id, username }: { id: number; username: string | null },
): Promise<z.infer<typeof RecoveryLink>> {
  const recovery_code = newCode();
  await dropSecrets(db, id, 'recovery_link');
  const expires_at = await keepSecret(db, 'recovery_link', id, codeSecret(id, recovery_code), LINK_SECONDS);
  // In the fragment, which browsers do not send, so that the code reaches no proxy's log.
  return { url: `${url}/recover#username=${username}&code=${recovery_code}`, recovery_code, expires_at };
}
