import type { ApiDeps } from '../../api/context.ts';
import type { UsersDeps } from '../deps.ts';
import { requirePhone } from '../phones.ts';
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
export function spendPhoneLookup(deps: ApiDeps, me: number, phone: string): Promise<void> {
  return deps.limits.spendOnce('phone_lookups', me, hashSecret(phone).toString('base64url'));
}
