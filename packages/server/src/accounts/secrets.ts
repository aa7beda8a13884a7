import { randomInt } from 'node:crypto';
import type { Db } from '../db/connect.ts';
import type { Tables } from '../db/tables.ts';
import { asciiDigits } from '../shared/text.ts';
import type { AccountsDeps } from './deps.ts';
import { hashSecret } from './tokens.ts';

// Secrets that work once: recovery codes, links and tokens, passkey challenges and sign-ins under way.
// Only their hashes are stored.

type Purpose = Tables['secrets']['purpose'];

const RECOVERY_CODES = 8;
/** Crockford's base 32, which has no look-alike letters. Sixteen of them make 80 bits. */
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';

export async function keepSecret(
  db: Db,
  purpose: Purpose,
  user_id: number | null,
  secret: string,
  seconds: number,
): Promise<Date> {
  const expires_at = new Date(Date.now() + seconds * 1000);
  await db
    .insertInto('secrets')
    .values({ hash: hashSecret(secret), purpose, user_id, expires_at })
    .execute();
  return expires_at;
}

/** Uses a secret up, and says whose it was; undefined if it is unknown, spent or expired. */
export function spendSecret(
  db: Db,
  secret: string,
  ...purposes: Purpose[]
): Promise<{ user_id: number | null } | undefined> {
  return db
    .deleteFrom('secrets')
    .where('hash', '=', hashSecret(secret))
    .where('purpose', 'in', purposes)
    .where((row) => row('expires_at', 'is', null).or('expires_at', '>', new Date()))
    .returning('user_id')
    .executeTakeFirst();
}

/** Whose secret it is, without using it up. */
export async function secretOwner(db: Db, secret: string, purpose: Purpose): Promise<number | undefined> {
  const kept = await db
    .selectFrom('secrets')
    .select('user_id')
    .where('hash', '=', hashSecret(secret))
    .where('purpose', '=', purpose)
    .where('expires_at', '>', new Date())
    .executeTakeFirst();
  return kept?.user_id ?? undefined;
}

export async function countSecrets(db: Db, user_id: number, purpose: Purpose): Promise<number> {
  const { count } = await db
    .selectFrom('secrets')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('user_id', '=', user_id)
    .where('purpose', '=', purpose)
    .executeTakeFirstOrThrow();
  return count;
}

export async function dropSecrets(db: Db, user_id: number, ...purposes: Purpose[]): Promise<void> {
  await db.deleteFrom('secrets').where('user_id', '=', user_id).where('purpose', 'in', purposes).execute();
}

export function newCode(): string {
  const group = (): string =>
    Array.from({ length: 4 }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('');
  return Array.from({ length: 4 }, group).join('-');
}

/** The secret that a code stands for, however it was copied. It names the user, so it opens no other account. */
export function codeSecret(user_id: number, typed: string): string {
  const code = asciiDigits(typed).toLowerCase().replace(/[il]/g, '1').replaceAll('o', '0');
  return `${user_id} ${code.replace(/[^a-z\d]/g, '')}`;
}

/** Replaces the user's recovery codes: those that reset the password, or those of the second step. */
export async function renewRecoveryCodes(
  db: Db,
  user_id: number,
  purpose: 'recovery_code' | 'totp_recovery_code' = 'recovery_code',
): Promise<string[]> {
  const codes = Array.from({ length: RECOVERY_CODES }, newCode);
  await dropSecrets(db, user_id, purpose);
  await db
    .insertInto('secrets')
    .values(
      codes.map((code) => ({
        hash: hashSecret(codeSecret(user_id, code)),
        purpose,
        user_id,
      })),
    )
    .execute();
  return codes;
}

export async function sweepSecrets({ db }: AccountsDeps): Promise<void> {
  await db.deleteFrom('secrets').where('expires_at', '<', new Date()).execute();
}
