import { signedInProcedureWith } from '../../api/trpc.ts';
import type { ChatsDeps } from '../deps.ts';
import type { GroupJobs } from './jobs.ts';

export interface GroupsDeps extends ChatsDeps {
  groupJobs: GroupJobs;
}

export const procedure = signedInProcedureWith<GroupsDeps>();
