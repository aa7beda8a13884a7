import { recordAction } from '../../accounts/admins.ts';
import { refuse } from '../../api/errors.ts';
import type { Db } from '../../db/connect.ts';
import { brokenForeignKey } from '../../db/errors.ts';
import { transact } from '../../events/transact.ts';
import type { Reason } from '../../shared/reasons.ts';
import type { ServicesDeps } from '../deps.ts';

type Thing = 'plan' | 'subscription' | 'organization' | 'gateway' | 'service';

/** Makes an admin's change to one row and logs it; refuses if `write` finds no row. */
export function change<Row extends { id: number; name?: string; user_id?: number }>(
  { deps, me }: { deps: ServicesDeps; me: number },
  action: `${string}_${Thing}`,
  write: (db: Db) => Promise<Row | undefined>,
): Promise<Row> {
  return transact(deps, async ({ db }) => {
    const row = (await write(db)) ?? noSuch(action.slice(action.lastIndexOf('_') + 1) as Thing);
    await recordAction(db, me, action, { user_id: row.user_id, detail: row.name });
    return row;
  });
}

function noSuch(thing: Thing): never {
  return refuse(`${thing}_not_found`, `There is no such ${thing}.`);
}

/** For `catch`: the database's own check decides, so that a race has no gap. */
export function onBrokenReference(reason: Reason, message: string): (error: unknown) => never {
  return (error) => {
    if (brokenForeignKey(error)) refuse(reason, message);
    throw error;
  };
}
