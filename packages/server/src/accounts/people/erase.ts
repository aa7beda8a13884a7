import type { Tx } from '../../events/transact.ts';
import { endSessions } from '../sessions.ts';
import { userChanged } from '../users.ts';
import { loadWatchers } from '../watchers.ts';

const ERASED = {
  deleted: true,
  role: 'user' as const,
  firstname: '',
  search_key: '',
  lastname: null,
  username: null,
  phone: null,
  bio: null,
  image: null,
  password_hash: null,
  old_password_hashes: [],
  last_seen: null,
  approached: [],
  added_strangers: [],
  admission_code: null,
};

/** Empties a locked user's account. */
export async function eraseAccount(tx: Tx, id: number): Promise<void> {
  const { db } = tx;
  for (const { watcher } of await loadWatchers(db, [id])) tx.notices.push(userChanged(id, watcher));
  await db.updateTable('users').set(ERASED).where('id', '=', id).execute();
  await db
    .deleteFrom('contacts')
    .where((row) => row('user_id', '=', id).or('contact_id', '=', id))
    .execute();
  for (const table of [
    'blocks',
    'secrets',
    'passkeys',
    'known_addresses',
    'totp_secrets',
    'oidc_identities',
  ] as const) {
    await db.deleteFrom(table).where('user_id', '=', id).execute();
  }
  await db.deleteFrom('invitations').where('created_by', '=', id).execute();
  await endSessions(tx, (row) => row('user_id', '=', id));
}
