import type { ApiDeps } from '../api/context.ts';
import { publicProcedureWith } from '../api/trpc.ts';
import type { Config } from '../config/config.ts';
import type { Db } from '../db/connect.ts';

export interface InfoDeps extends ApiDeps {
  config: Config;
  db: Db;
}

export const publicProcedure = publicProcedureWith<InfoDeps>();
