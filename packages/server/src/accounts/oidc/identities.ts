import { refuse } from '../../api/errors.ts';
import type { Db } from '../../db/connect.ts';
import { brokenUniqueIndex } from '../../db/errors.ts';
import type { Tx } from '../../events/transact.ts';
import { recordAction, setRole } from '../admins.ts';
import { admit, findPass, type Pass } from '../admission/passes.ts';
import type { AccountsDeps } from '../deps.ts';
import { searchKey } from '../profile.ts';
import { lockUser, requireNotBanned } from '../users.ts';
import { claimsAdmin, namesFrom, usernamesFrom } from './claims.ts';
import { requireIssuer, type Identity } from './provider.ts';

/** Only issuer and subject count. A name or an address at the provider may be anyone's choice. */
export async function ownerOf(db: Db, { issuer, subject }: Identity): Promise<number | undefined> {
  const linked = await db
    .selectFrom('oidc_identities')
    .select('user_id')
    .where('issuer', '=', issuer)
    .where('subject', '=', subject)
    .executeTakeFirst();
  return linked?.user_id;
}

/** Takes the place of the identity that the user had. */
export async function linkIdentity(
  db: Db,
  deps: AccountsDeps,
  user_id: number,
  identity: Identity,
): Promise<void> {
  const { issuer, subject } = identity;
  const link = { issuer, subject, provider: requireIssuer(deps.config), created_at: new Date() };
  await db
    .insertInto('oidc_identities')
    .values({ user_id, ...link })
    .onConflict((conflict) => conflict.column('user_id').doUpdateSet(link))
    .execute()
    .catch((error: unknown) => {
      if (brokenUniqueIndex(error) !== 'oidc_identities_subject') throw error;
      refuse('oidc_taken', "That account at the provider is linked to another of this server's accounts.");
    });
}

/** The account that the identity opens, made now if there is none, with the role that the claims give it. */
export async function accountFor(
  deps: AccountsDeps,
  identity: Identity,
  invitation?: string,
): Promise<number> {
  const user_id =
    (await ownerOf(deps.db, identity)) ??
    (await createAccount(deps, identity, invitation).catch(async (error: unknown) => {
      // Another tab may have made it meanwhile.
      const made = await ownerOf(deps.db, identity);
      if (made === undefined) throw error;
      return made;
    }));
  await deps.locks.onUser(user_id, (tx) => followClaims(tx, deps, user_id, identity));
  return user_id;
}

async function createAccount(deps: AccountsDeps, identity: Identity, invitation?: string): Promise<number> {
  const { config } = deps;
  const isVouchedFor = config.OIDC_ADMIT_ALL || claimsAdmin(config, identity.claims);
  const pass: Pass = isVouchedFor && !invitation ? { kind: 'open' } : await findPass(deps, invitation);
  return deps.locks.onNewcomer(async (tx) => {
    const user_id = await insertUser(tx.db, identity);
    await linkIdentity(tx.db, deps, user_id, identity);
    await admit(tx, deps, user_id, pass);
    return user_id;
  });
}

async function insertUser(db: Db, { claims }: Identity): Promise<number> {
  const names = namesFrom(claims);
  for (const username of usernamesFrom(claims)) {
    const user = await db
      .insertInto('users')
      .values({ ...names, username, search_key: searchKey({ ...names, username }), created_at: new Date() })
      .onConflict((conflict) => conflict.doNothing())
      .returning('id')
      .executeTakeFirst();
    if (user) return user.id;
  }
  throw new Error('No free username was found.');
}

/** Grants the admin role that the claims give, and takes back only a role that they gave. */
async function followClaims(
  tx: Tx,
  { config }: AccountsDeps,
  user_id: number,
  identity: Identity,
): Promise<void> {
  const { db } = tx;
  const user = await lockUser(db, user_id);
  requireNotBanned(user);
  const link = db.updateTable('oidc_identities').where('user_id', '=', user_id);
  const linked = await link
    .set({ provider: requireIssuer(config) })
    .returning('granted_admin')
    .executeTakeFirst();
  if (!linked || !config.OIDC_ADMIN_CLAIM) return;

  const admin = claimsAdmin(config, identity.claims);
  const changes = admin ? user.role !== 'admin' : linked.granted_admin;
  if (!changes) return;
  if (!admin && user.role === 'admin' && !(await hasOtherAdmin(db, user_id))) return;
  await link.set({ granted_admin: admin }).execute();
  if (!admin && user.role !== 'admin') return;
  await setRole(db, user_id, admin ? 'admin' : 'user');
  await recordAction(db, null, admin ? 'oidc_grant' : 'oidc_revoke', { user_id });
  tx.notices.push({ topic: 'profile', user_id });
}

async function hasOtherAdmin(db: Db, user_id: number): Promise<boolean> {
  const others = db.selectFrom('users').select('id').where('role', '=', 'admin').where('banned', '=', false);
  // Held, so that two admins cannot each lose the role because the other has it.
  return (await others.where('id', '!=', user_id).forShare().skipLocked().executeTakeFirst()) !== undefined;
}
