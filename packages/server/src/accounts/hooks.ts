import type { Db } from '../db/connect.ts';
import type { Tx } from '../events/transact.ts';

/** A feature's part in what happens to an account. Those that take `tx` run in the change's own transaction. */
export interface AccountHooks {
  onRegister?(tx: Tx, user_id: number, invited?: InvitedTo): Promise<void>;
  onErase?(tx: Tx, user_id: number): Promise<void>;
  /** After the commit, for work that is too long for one transaction. A sweep must finish what a crash leaves. */
  afterErase?(user_id: number): Promise<void>;
  /** The feature's files in the user's export, as text by name. */
  onExport?(db: Db, user_id: number): Promise<Record<string, string>>;
  onSignOutEverywhere?(tx: Tx, user_id: number): Promise<void>;
  /** One of the two has blocked or unblocked the other. */
  onBlockChange?(tx: Tx, one: number, other: number): Promise<void>;
}

/** The groups that an invitation names, and who made it. */
export interface InvitedTo {
  created_by: number;
  group_ids: number[];
}
