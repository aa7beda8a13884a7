import { refuse } from '../../api/errors.ts';
import type { Tx } from '../../events/transact.ts';
import { lockAdmins, recordAction, requireAnAdmin } from '../admins.ts';
import { withdrawPassOf } from '../admission/passes.ts';
import type { AccountsDeps } from '../deps.ts';
import { signOutEverywhere } from '../sessions.ts';
import { lockUser } from '../users.ts';

/** Bans an account from the whole server, or lifts its ban. */
export async function setBanned(
  tx: Tx,
  deps: Pick<AccountsDeps, 'accountHooks' | 'settings'>,
  { admin_id, user_id, banned }: { admin_id: number; user_id: number; banned: boolean },
): Promise<void> {
  if (banned && user_id === admin_id)
    refuse('invalid_input', 'You cannot ban yourself.', { field: 'user_id' });
  await lockAdmins(tx.db);
  const { role } = await lockUser(tx.db, user_id);
  await tx.db.updateTable('users').set({ banned }).where('id', '=', user_id).execute();
  // Two admins may be banning each other.
  if (banned && role === 'admin') await requireAnAdmin(tx.db);
  // On an open server they need no link, and withdrawing it would only hinder the others who have it.
  if (banned && !deps.settings.now.registration_open) {
    const maker = await withdrawPassOf(tx.db, user_id);
    if (maker) await recordAction(tx.db, admin_id, 'revoke_invitation', { user_id: maker });
  }
  if (banned) await signOutEverywhere(tx, deps, user_id);
  await recordAction(tx.db, admin_id, banned ? 'ban' : 'unban', { user_id });
}
