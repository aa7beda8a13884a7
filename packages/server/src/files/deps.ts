import type { ApiDeps } from '../api/context.ts';
import type { Locks } from '../api/locks.ts';
import { publicProcedureWith, signedInProcedureWith } from '../api/trpc.ts';
import type { Config } from '../config/config.ts';
import type { Db } from '../db/connect.ts';
import type { Storage } from './storage.ts';

export interface FilesDeps extends ApiDeps {
  config: Config;
  db: Db;
  locks: Locks;
  storage: Storage;
}

export const procedure = signedInProcedureWith<FilesDeps>();
export const publicProcedure = publicProcedureWith<FilesDeps>();
