import type { ApiDeps } from '../api/context.ts';
import { signedInProcedureWith } from '../api/trpc.ts';
import type { Config } from '../config/config.ts';
import type { Db } from '../db/connect.ts';
import type { EventBus } from '../events/bus.ts';
import type { Pusher } from './pusher.ts';

export interface PushDeps extends ApiDeps {
  config: Config;
  db: Db;
  bus: EventBus;
  pusher: Pusher;
}

export const procedure = signedInProcedureWith<PushDeps>();
