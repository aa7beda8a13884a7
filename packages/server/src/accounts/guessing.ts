import type { Context } from '../api/context.ts';
import { Refusal } from '../api/errors.ts';
import { addressKey } from '../api/limits.ts';
import type { Db } from '../db/connect.ts';
import { setDeviceCookie } from './cookies.ts';
import type { AccountsDeps } from './deps.ts';
import { isPassword } from './passwords.ts';
import { hashSecret } from './tokens.ts';

const DEVICE_AUDIENCE = 'device';
const KNOWN_FOR_SECONDS = 180 * 86_400;

/** Runs a login or recovery. If it is refused, that counts against the caller's address. */
export function countingFailures<T>(ctx: Context<AccountsDeps>, attempt: () => Promise<T>): Promise<T> {
  const { limits, attempts, config } = ctx.deps;
  if (!config.RATE_LIMITS) return attempt();
  const address = addressKey(ctx.caller.ip);
  return attempts.run('address_failures', address, async () => {
    try {
      return await attempt();
    } catch (error) {
      if (isFailure(error)) await limits.spend('address_failures', address);
      throw error;
    }
  });
}

/** Being told to wait is no failure, nor is being asked for a code after the right password. */
function isFailure(error: unknown): boolean {
  if (!(error instanceof Refusal)) return false;
  return (
    error.code !== 'TOO_MANY_REQUESTS' && error.reason !== 'overloaded' && error.reason !== 'code_required'
  );
}

/** Checks a password under the limits on guessing. A burst gets no extra tries. */
export function tryPassword(
  ctx: Context<AccountsDeps>,
  user: { id: number; password_hash: string | null },
  password: string,
): Promise<boolean> {
  const { limits, attempts, config } = ctx.deps;
  if (!config.RATE_LIMITS) return isPassword(password, user.password_hash);
  const pair = pairKey(ctx, user.id);
  const guess = async (): Promise<boolean> => {
    const right = await isPassword(password, user.password_hash);
    if (right) await limits.reset('pair_failures', pair);
    else
      await Promise.all([limits.strike('pair_failures', pair), limits.strike('account_failures', user.id)]);
    return right;
  };
  return attempts.run('pair_failures', pair, async () =>
    (await isKnownDevice(ctx, user.id)) ? guess() : attempts.run('account_failures', user.id, guess),
  );
}

/**
 * What guesses at a number that nobody has are tried against, so that they are answered and limited like any others.
 * Its id is negative, and so no account's.
 */
export function standInFor(phone: string): { id: number; password_hash: null } {
  return { id: -1 - hashSecret(phone).readUIntBE(0, 6), password_hash: null };
}

export function pairKey(ctx: Context<AccountsDeps>, user_id: number): string {
  return `${user_id} ${addressKey(ctx.caller.ip)}`;
}

/** Marks this browser and this address as the owner's, so that strangers' guesses cannot lock them out. */
export async function rememberDevice(db: Db, ctx: Context<AccountsDeps>, user_id: number): Promise<void> {
  const used_at = new Date();
  await db
    .insertInto('known_addresses')
    .values({ user_id, address: addressKey(ctx.caller.ip), used_at })
    .onConflict((conflict) => conflict.columns(['user_id', 'address']).doUpdateSet({ used_at }))
    .execute();
  const expires = new Date(Date.now() + KNOWN_FOR_SECONDS * 1000);
  const token = await ctx.deps.tokens.sign(DEVICE_AUDIENCE, { sub: String(user_id) }, expires);
  setDeviceCookie(ctx, token, KNOWN_FOR_SECONDS);
}

async function isKnownDevice({ deps, caller }: Context<AccountsDeps>, user_id: number): Promise<boolean> {
  const device = await deps.tokens
    .verify<{ sub: string }>(DEVICE_AUDIENCE, caller.cookies.device ?? '')
    .catch(() => undefined);
  if (device?.sub === String(user_id)) return true;
  const address = await deps.db
    .selectFrom('known_addresses')
    .select('used_at')
    .where('user_id', '=', user_id)
    .where('address', '=', addressKey(caller.ip))
    .executeTakeFirst();
  return address !== undefined;
}

export async function sweepGuessing({ db }: AccountsDeps): Promise<void> {
  await db.deleteFrom('rate_limits').where('expire', '<', Date.now()).execute();
  await db
    .deleteFrom('known_addresses')
    .where('used_at', '<', new Date(Date.now() - KNOWN_FOR_SECONDS * 1000))
    .execute();
}
