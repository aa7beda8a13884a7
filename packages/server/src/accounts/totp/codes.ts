import { TOTP } from 'otpauth';
import { z } from 'zod';
import type { Context } from '../../api/context.ts';
import { refuse } from '../../api/errors.ts';
import type { Db } from '../../db/connect.ts';
import type { Tables } from '../../db/tables.ts';
import { transact, type Tx } from '../../events/transact.ts';
import { nameKey } from '../../shared/text.ts';
import type { AccountsDeps } from '../deps.ts';
import { codeSecret, dropSecrets, spendSecret } from '../secrets.ts';
import { openSession, signIn, type SignedIn } from '../sessions.ts';
import { openSecret, sealSecret } from './sealing.ts';

/** A code of the step before or after this one is taken too: clocks differ, and typing takes time. */
const WINDOW = 1;

/** In any script's digits, and without the spaces and dashes that apps show. */
export const codeField = z
  .string()
  .max(200)
  .overwrite(nameKey)
  .describe("Six digits from the authenticator app, or one of two-step sign-in's recovery codes.");

type Stored = Pick<Tables['totp_secrets'], 'user_id' | 'sealed_secret' | 'confirmed_at'>;

export function loadTotp(db: Db, user_id: number): Promise<Stored | undefined> {
  return db.selectFrom('totp_secrets').selectAll().where('user_id', '=', user_id).executeTakeFirst();
}

export async function hasTotp(db: Db, user_id: number): Promise<boolean> {
  return Boolean((await loadTotp(db, user_id))?.confirmed_at);
}

/** Says whether it was on. */
export async function removeTotp(db: Db, user_id: number): Promise<boolean> {
  const mine = db.deleteFrom('totp_secrets').where('user_id', '=', user_id);
  const removed = await mine.returning('confirmed_at').executeTakeFirst();
  await dropSecrets(db, user_id, 'totp_recovery_code');
  return Boolean(removed?.confirmed_at);
}

/** Signs in a user who has passed the first step, by password or single sign-on, once they pass the second. */
export async function signInWithCode(
  ctx: Context<AccountsDeps>,
  user: { id: number; password_hash?: string | null },
  code: string | undefined,
  spendFirstStep?: (tx: Tx) => Promise<void>,
): Promise<SignedIn> {
  const stored = await loadTotp(ctx.deps.db, user.id);
  if (stored?.confirmed_at) {
    if (!code) codeRequired();
    if (!(await tryCode(ctx.deps, stored, code)))
      refuse('wrong_code', 'That code is wrong, or has been used.', { field: 'code' });
  }
  const grant = await transact(ctx.deps, async (tx) => {
    const opened = await openSession(tx, ctx, user.id, user.password_hash);
    // Turning it on ends the other sessions, and may have happened while this one waited for the account.
    if (!stored?.confirmed_at && (await hasTotp(tx.db, user.id))) codeRequired();
    await spendFirstStep?.(tx);
    return opened;
  });
  return signIn(ctx, grant);
}

/**
 * Spends a code under the limit on guessing. That counts for the account, from all addresses: only someone who has
 * passed the first step gets this far.
 */
export function tryCode(deps: AccountsDeps, stored: Stored, code: string): Promise<boolean> {
  const { limits, attempts, config } = deps;
  if (!config.RATE_LIMITS) return spendCode(deps, stored, code);
  return attempts.run('code_failures', stored.user_id, async () => {
    const right = await spendCode(deps, stored, code);
    if (right) await limits.reset('code_failures', stored.user_id);
    else await limits.strike('code_failures', stored.user_id);
    return right;
  });
}

async function spendCode(
  deps: AccountsDeps,
  { user_id, sealed_secret }: Stored,
  code: string,
): Promise<boolean> {
  if (!/^\d{6}$/.test(code))
    return Boolean(await spendSecret(deps.db, codeSecret(user_id, code), 'totp_recovery_code'));

  const secret = await openSecret(deps, sealed_secret);
  const app = new TOTP({ secret });
  const timestamp = Date.now();
  const stepsAhead = app.validate({ token: code, timestamp, window: WINDOW });
  if (stepsAhead === null) return false;
  const step = app.counter({ timestamp }) + stepsAhead;
  // One statement, so that of two calls with one code only one changes the row.
  const spent = await deps.db
    .updateTable('totp_secrets')
    .set({ last_step: step })
    .where('user_id', '=', user_id)
    .where('last_step', '<', step)
    .returning('confirmed_at')
    .executeTakeFirst();
  if (spent?.confirmed_at && deps.config.TOTP_KEY) {
    // The secret may be older than the key.
    await deps.db
      .updateTable('totp_secrets')
      .set({ sealed_secret: await sealSecret(deps, secret) })
      .where('user_id', '=', user_id)
      .where('sealed_secret', '=', sealed_secret)
      .execute();
  }
  return spent !== undefined;
}

function codeRequired(): never {
  return refuse('code_required', 'This account also needs a code from its authenticator app.', {
    field: 'code',
  });
}
