import type { UsersDeps } from '../accounts/deps.ts';
import type { AccountHooks } from '../accounts/hooks.ts';
import type { ApiDeps } from '../api/context.ts';
import { signedInProcedureWith } from '../api/trpc.ts';
import type { Storage } from '../files/storage.ts';
import type { Exchange } from '../shared/models.ts';

export interface ExportDeps extends ApiDeps, UsersDeps {
  storage: Storage;
  /** All that a user and their assistants have said, oldest first. */
  transcript(user_id: number): AsyncGenerator<Exchange>;
  accountHooks: AccountHooks[];
}

export const procedure = signedInProcedureWith<ExportDeps>();
