import { isLinked } from '../accounts/sign-in/methods.ts';
import { hasTotp } from '../accounts/totp/codes.ts';
import { refuse } from '../api/errors.ts';
import type { Settings } from '../settings/definitions.ts';
import type { AdminDeps } from './deps.ts';

/** Refuses a change of settings that would shut out the admin who makes it. */
export async function refuseLockOut(
  deps: AdminDeps,
  me: number,
  before: Settings,
  changes: Partial<Settings>,
): Promise<void> {
  if (before.passwords_enabled && changes.passwords_enabled === false && !(await isLinked(deps, me))) {
    refuse('oidc_link_required', 'First set up single sign-on, and link your own account to it.', {
      field: 'passwords_enabled',
    });
  }
  if (changes.totp_required_for_admins && !(await hasTotp(deps.db, me))) {
    refuse('totp_required', 'First turn on two-step sign-in for your own account.', {
      field: 'totp_required_for_admins',
    });
  }
}
