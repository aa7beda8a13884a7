import type { SessionsDeps } from '../accounts/deps.ts';
import type { ApiDeps } from '../api/context.ts';
import { signedInProcedureWith } from '../api/trpc.ts';
import type { EpochWatch } from '../epoch/watch.ts';
import type { Hub } from './hub.ts';
import type { Presence } from './presence.ts';

export interface SocketDeps extends ApiDeps, SessionsDeps {
  epoch: EpochWatch;
  hub: Hub;
  presence: Presence;
}

export const procedure = signedInProcedureWith<SocketDeps>();
