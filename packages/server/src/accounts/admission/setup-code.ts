import { randomBytes } from 'node:crypto';
import type { Db } from '../../db/connect.ts';
import { hasAdmin, lockAdmins, recordAction, setRole } from '../admins.ts';
import { keepSecret, spendSecret } from '../secrets.ts';
import { hashSecret } from '../tokens.ts';

// Each start of a node makes a code of its own, and only its hash is kept. The first admin ends them all, and so
// does a restore.

const SETUP_SECONDS = 7 * 86_400;

/** The link that makes the first admin, if there is none. */
export function newSetupLink({ db, url }: { db: Db; url: string }): Promise<string | undefined> {
  return db.transaction().execute(async (trx) => {
    await lockAdmins(trx);
    if (await hasAdmin(trx)) return undefined;
    const code = randomBytes(16).toString('hex');
    await keepSecret(trx, 'setup', null, code, SETUP_SECONDS);
    // In the fragment, which browsers do not send, so that the code reaches no proxy's log.
    return `${url}/setup#${code}`;
  });
}

export async function isSetupCode(db: Db, code: string): Promise<boolean> {
  const kept = await db
    .selectFrom('secrets')
    .select('hash')
    .where('hash', '=', hashSecret(code))
    .where('purpose', '=', 'setup')
    .where('expires_at', '>', new Date())
    .executeTakeFirst();
  return kept !== undefined && !(await hasAdmin(db));
}

/** Makes the user the first admin. Returns false if someone else was quicker. */
export async function spendSetupCode(db: Db, code: string, user_id: number): Promise<boolean> {
  await lockAdmins(db);
  if ((await hasAdmin(db)) || !(await spendSecret(db, code, 'setup'))) return false;
  await setRole(db, user_id, 'admin');
  await recordAction(db, user_id, 'set_up');
  return true;
}
