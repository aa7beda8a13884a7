import type { ApiDeps } from '../api/context.ts';
import type { Locks } from '../api/locks.ts';
import { publicProcedureWith, signedInProcedureWith } from '../api/trpc.ts';
import type { Config } from '../config/config.ts';
import type { Db } from '../db/connect.ts';
import type { EventBus } from '../events/bus.ts';
import type { LiveSettings } from '../settings/live.ts';
import type { Attempts } from './attempts.ts';
import type { AvatarStore } from './avatars.ts';
import type { AccountHooks } from './hooks.ts';
import type { Tokens } from './tokens.ts';

/** What it takes to find and show users. */
export interface UsersDeps {
  config: Config;
  db: Db;
  settings: LiveSettings;
  presence: { isOnline(user_id: number): boolean };
}

/** What it takes to check a token and its session. */
export interface SessionsDeps {
  config: Config;
  db: Db;
  bus: EventBus;
  tokens: Tokens;
}

export interface AccountsDeps extends ApiDeps, UsersDeps, SessionsDeps {
  /** `PUBLIC_URL`, or the address that follows from `HOST` and `PORT`. */
  url: string;
  locks: Locks;
  attempts: Attempts;
  avatars: AvatarStore;
  accountHooks: AccountHooks[];
}

export const procedure = signedInProcedureWith<AccountsDeps>();
export const publicProcedure = publicProcedureWith<AccountsDeps>();
