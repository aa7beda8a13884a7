import { hkdfSync } from 'node:crypto';
import { compactDecrypt, CompactEncrypt } from 'jose';
import { refuse } from '../../api/errors.ts';
import { loadOrCreateKey } from '../../db/keys.ts';
import type { AccountsDeps } from '../deps.ts';
import { newSecret } from '../tokens.ts';

type Deps = Pick<AccountsDeps, 'db' | 'config'>;

/** With `TOTP_KEY` mixed in, a copy of the database is not enough to make codes. */
async function sealingKey({ db }: Deps, operatorKey = ''): Promise<Uint8Array> {
  const stored = await loadOrCreateKey(db, 'totp', newSecret);
  return new Uint8Array(hkdfSync('sha256', stored, operatorKey, 'totp secrets', 32));
}

export async function sealSecret(deps: Deps, secret: string): Promise<string> {
  const sealed = new CompactEncrypt(Buffer.from(secret)).setProtectedHeader({ alg: 'dir', enc: 'A256GCM' });
  return sealed.encrypt(await sealingKey(deps, deps.config.TOTP_KEY));
}

/** Also opens a secret that was sealed before `TOTP_KEY` was set. */
export async function openSecret(deps: Deps, sealed: string): Promise<string> {
  for (const operatorKey of new Set([deps.config.TOTP_KEY, undefined])) {
    const opened = await compactDecrypt(sealed, await sealingKey(deps, operatorKey)).catch(() => undefined);
    if (opened) return Buffer.from(opened.plaintext).toString();
  }
  return refuse(
    'totp_unreadable',
    "The app's codes cannot be checked, since TOTP_KEY changed. Use a recovery code.",
    {
      field: 'code',
    },
  );
}
