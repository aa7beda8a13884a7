import type { ApiDeps, Context } from '../../api/context.ts';
import { Refusal } from '../../api/errors.ts';
import { addressKey } from '../../api/limits.ts';
import type { UsersDeps } from '../deps.ts';
import { hashPassword } from '../passwords.ts';
import { requirePhone } from '../phones.ts';
import { wrongPassword } from '../sessions.ts';
import { hashSecret } from '../tokens.ts';
import { allows, findUser, noSuchUser } from '../users.ts';

type Deps = ApiDeps & UsersDeps;

/** The id of the user with that username, or else with that phone number. */
export async function lookUpUser(
  deps: Deps,
  me: number,
  { username, phone }: { username?: string | undefined; phone?: string | undefined },
): Promise<number> {
  if (username !== undefined) return findUser(deps, { username });
  const number = requirePhone(phone ?? '', deps.settings.now.phone_region);
  return (await findByPhone(deps, me, number)) ?? noSuchUser('phone');
}

/** The one way from a number to its owner. Someone who will not be found by it looks like nobody. */
export async function findByPhone(deps: Deps, me: number, phone: string): Promise<number | undefined> {
  await spendPhoneLookup(deps, me, phone);
  const user = await deps.db
    .selectFrom('users')
    .select('id')
    .where('phone', '=', phone)
    .where(allows('find_by_phone', me))
    .executeTakeFirst();
  return user?.id;
}

/** Counts different numbers, so that a program which names the same few again and again is never stopped. */
export function spendPhoneLookup(deps: ApiDeps, caller: number | string, phone: string): Promise<void> {
  return deps.limits.spendOnce('phone_lookups', caller, hashSecret(phone).toString('base64url'));
}

/**
 * For a login by a number that nobody has. An address is told so for only so many numbers. After that it hears what
 * a wrong password gets, as slowly, so it learns nothing more, while people behind it can still sign in.
 */
export async function refuseUnknownPhone(ctx: Context, phone: string, password: string): Promise<never> {
  try {
    await spendPhoneLookup(ctx.deps, addressKey(ctx.caller.ip), phone);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    await hashPassword(password);
    wrongPassword();
  }
  return noSuchUser('phone');
}
