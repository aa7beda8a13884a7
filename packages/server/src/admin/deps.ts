import { adminProcedureWith } from '../accounts/admins.ts';
import type { AvatarStore } from '../accounts/avatars.ts';
import type { AccountHooks } from '../accounts/hooks.ts';
import type { ApiDeps } from '../api/context.ts';
import type { Locks } from '../api/locks.ts';
import type { Config } from '../config/config.ts';
import type { Db } from '../db/connect.ts';
import type { EventBus } from '../events/bus.ts';
import type { LoadMeter } from './load.ts';

export interface AdminDeps extends ApiDeps {
  url: string;
  config: Config;
  db: Db;
  bus: EventBus;
  load: LoadMeter;
  locks: Locks;
  avatars: AvatarStore;
  accountHooks: AccountHooks[];
}

export const adminProcedure = adminProcedureWith<AdminDeps>();
