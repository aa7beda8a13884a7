import { isUnspent } from '../accounts/admission/passes.ts';
import type { InvitationsDeps } from './deps.ts';

export async function sweepInvitations({ db }: InvitationsDeps): Promise<void> {
  await db
    .deleteFrom('invitations')
    .where((row) => row.not(isUnspent()))
    .execute();
}
