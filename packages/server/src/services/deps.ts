import { adminProcedureWith } from '../accounts/admins.ts';
import type { UsersDeps } from '../accounts/deps.ts';
import type { Tokens } from '../accounts/tokens.ts';
import type { ApiDeps } from '../api/context.ts';
import type { Locks } from '../api/locks.ts';
import { signedInProcedureWith } from '../api/trpc.ts';
import type { EventBus } from '../events/bus.ts';

export interface ServicesDeps extends ApiDeps, UsersDeps {
  url: string;
  bus: EventBus;
  locks: Locks;
  tokens: Tokens;
}

export const procedure = signedInProcedureWith<ServicesDeps>();
export const adminProcedure = adminProcedureWith<ServicesDeps>();
