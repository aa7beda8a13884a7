import { adminProcedureWith } from '../accounts/admins.ts';
import type { ApiDeps } from '../api/context.ts';
import type { Locks } from '../api/locks.ts';
import { publicProcedureWith, signedInProcedureWith } from '../api/trpc.ts';
import type { Db } from '../db/connect.ts';
import type { EventBus } from '../events/bus.ts';

export interface InvitationsDeps extends ApiDeps {
  url: string;
  db: Db;
  bus: EventBus;
  locks: Locks;
}

export const procedure = signedInProcedureWith<InvitationsDeps>();
export const publicProcedure = publicProcedureWith<InvitationsDeps>();
export const adminProcedure = adminProcedureWith<InvitationsDeps>();
