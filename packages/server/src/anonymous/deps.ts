import { adminProcedureWith } from '../accounts/admins.ts';
import type { ApiDeps } from '../api/context.ts';
import { publicProcedureWith } from '../api/trpc.ts';
import type { Config } from '../config/config.ts';
import type { Db } from '../db/connect.ts';
import type { EventBus } from '../events/bus.ts';
import type { MailboxWaiters } from './waiting.ts';

export interface AnonymousDeps extends ApiDeps {
  config: Config;
  db: Db;
  bus: EventBus;
  waiting: MailboxWaiters;
}

export const publicProcedure = publicProcedureWith<AnonymousDeps>();
export const adminProcedure = adminProcedureWith<AnonymousDeps>();
