import { expressionBuilder, type Expression, type SqlBool } from 'kysely';
import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import type { Db } from '../../db/connect.ts';
import type { Tables } from '../../db/tables.ts';
import type { Tx } from '../../events/transact.ts';
import type { Settings } from '../../settings/definitions.ts';
import { asciiDigits } from '../../shared/text.ts';
import type { AccountsDeps } from '../deps.ts';
import type { InvitedTo } from '../hooks.ts';
import { isSetupCode, spendSetupCode } from './setup-code.ts';

// Who may have an account. Whatever makes one calls `findPass` first, and `admit` in its transaction.

/** A code as people copy one: alone or in its link, in any case or digits. */
export const typedCode = z
  .string()
  .max(500)
  .overwrite((typed) =>
    asciiDigits(typed)
      .toLowerCase()
      .replace(/^.*[/#](?=\w)|\?.*$/g, '')
      .replace(/[\s\p{Cf}/-]/gu, ''),
  );

export type Pass =
  | { kind: 'open' }
  | { kind: 'setup'; code: string }
  | { kind: 'group_link'; code: string }
  | { kind: 'invitation'; code: string; id: number; invited: InvitedTo };

/** Says what lets a newcomer in, or refuses. It spends nothing. */
export async function findPass(deps: Pick<AccountsDeps, 'db' | 'settings'>, code?: string): Promise<Pass> {
  const { db } = deps;
  const settings = await deps.settings.fresh();
  if (!code) {
    if (settings.registration_open) return { kind: 'open' };
    refuse('registration_closed', 'This server takes new accounts by invitation only.');
  }

  const invitation = await db
    .selectFrom('invitations')
    .select(['id', 'created_by', 'group_ids'])
    .where('code', '=', code)
    .where(isUnspent())
    .where(makerMayInvite(settings))
    .executeTakeFirst();
  if (invitation) return { kind: 'invitation', code, id: invitation.id, invited: invitation };

  const groupLink = await db
    .selectFrom('invites')
    .innerJoin('chats', 'chats.id', 'chat_id')
    .select('invites.id')
    .where('code', '=', code)
    .where((row) => row('invites.expires_at', 'is', null).or('invites.expires_at', '>', new Date()))
    .where('member_count', '>', 0)
    .$if(!settings.registration_open, (query) => query.where(makerMayInvite(settings, 'invites')))
    .executeTakeFirst();
  if (groupLink) return { kind: 'group_link', code };

  return (await isSetupCode(db, code)) ? { kind: 'setup', code } : invalidInvitation();
}

/** Spends the pass on a new account, and lets each feature welcome it. Call it within `locks.onNewcomer`. */
export async function admit(
  tx: Tx,
  deps: Pick<AccountsDeps, 'accountHooks'>,
  user_id: number,
  pass: Pass,
): Promise<void> {
  if (pass.kind === 'setup' && !(await spendSetupCode(tx.db, pass.code, user_id))) invalidInvitation();
  if (pass.kind === 'invitation') await spendInvitation(tx.db, pass.id);
  if (pass.kind === 'invitation' || pass.kind === 'group_link')
    await tx.db.updateTable('users').set({ admission_code: pass.code }).where('id', '=', user_id).execute();
  const invited = pass.kind === 'invitation' ? pass.invited : undefined;
  for (const hooks of deps.accountHooks) await hooks.onRegister?.(tx, user_id, invited);
}

/** Ends the invitation or group link that the user registered with. Returns its maker, if it was still there. */
export async function withdrawPassOf(db: Db, user_id: number): Promise<number | undefined> {
  const code = db.selectFrom('users').select('admission_code').where('id', '=', user_id);
  for (const table of ['invitations', 'invites'] as const) {
    const withdrawn = await db
      .deleteFrom(table)
      .where('code', '=', code)
      .returning('created_by')
      .executeTakeFirst();
    if (withdrawn) return withdrawn.created_by;
  }
  return undefined;
}

/** One statement checks and counts, so that the last use has one taker. */
export async function spendInvitation(db: Db, id: number): Promise<void> {
  const spent = await db
    .updateTable('invitations')
    .set((eb) => ({ uses: eb('uses', '+', 1) }))
    .where('id', '=', id)
    .where(isUnspent())
    .returning('id')
    .executeTakeFirst();
  if (!spent) invalidInvitation();
}

/** For the row of `invitations` at hand: it has neither expired nor been used up. */
export function isUnspent(): Expression<SqlBool> {
  const eb = expressionBuilder<Tables, 'invitations'>();
  return eb.and([
    eb('expires_at', 'is', null).or('expires_at', '>', new Date()),
    eb('max_uses', 'is', null).or('uses', '<', eb.ref('max_uses')),
  ]);
}

/** Asked at each use, so that a link stops letting people in when its maker may no longer do so. */
export function makerMayInvite(
  { members_invite }: Settings,
  table: 'invitations' | 'invites' = 'invitations',
): Expression<SqlBool> {
  const eb = expressionBuilder<Tables, 'invitations' | 'invites'>();
  return eb.exists(
    eb
      .selectFrom('users as maker')
      .select('maker.id')
      .whereRef('maker.id', '=', `${table}.created_by`)
      .where('maker.deleted', '=', false)
      .where('maker.banned', '=', false)
      .$if(!members_invite, (query) => query.where('maker.role', '=', 'admin')),
  );
}

export function invalidInvitation(): never {
  return refuse('invitation_invalid', 'That invitation is unknown, expired, used up or withdrawn.', {
    field: 'invitation',
  });
}
