import type { SessionsDeps } from '../../accounts/deps.ts';
import type { ApiDeps } from '../../api/context.ts';
import type { Storage } from '../../files/storage.ts';

export interface HttpDeps extends ApiDeps, SessionsDeps {
  url: string;
  storage: Storage;
  /** The node has been told to stop. */
  draining: boolean;
}
