import { adminProcedureWith } from '../accounts/admins.ts';
import type { AccountHooks } from '../accounts/hooks.ts';
import { signedInProcedureWith } from '../api/trpc.ts';
import type { ChatsDeps } from '../chats/deps.ts';

export interface ModerationDeps extends ChatsDeps {
  accountHooks: AccountHooks[];
}

export const procedure = signedInProcedureWith<ModerationDeps>();
export const adminProcedure = adminProcedureWith<ModerationDeps>();
