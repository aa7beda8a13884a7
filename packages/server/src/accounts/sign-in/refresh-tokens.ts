import type { AccountsDeps } from '../deps.ts';
import { hashSecret } from '../tokens.ts';

const GRACE_SECONDS = 30;

/** Whether a refresh token would be accepted, without spending it. */
export async function refreshTokenHolds(
  deps: Pick<AccountsDeps, 'db' | 'config'>,
  token: string,
): Promise<boolean> {
  const found = await deps.db
    .selectFrom('refresh_tokens')
    .innerJoin('sessions', 'sessions.id', 'session_id')
    .select(['spent_at', 'unconfirmed_refresh'])
    .where('hash', '=', hashSecret(token))
    .where('expires_at', '>', new Date())
    .executeTakeFirst();
  return found !== undefined && !isReplay(deps, token, found);
}

/**
 * Whether a spent token has been copied. Within the grace, a second use is two tabs racing. After it, the reply may
 * still have been lost, however long ago, unless someone has used what was in it. A grace that is set allows no more.
 */
export function isReplay(
  { config }: Pick<AccountsDeps, 'config'>,
  token: string,
  { spent_at, unconfirmed_refresh }: { spent_at: Date | null; unconfirmed_refresh: string | null },
): boolean {
  if (spent_at === null) return false;
  if (config.REFRESH_GRACE === undefined && unconfirmed_refresh === refreshName(token)) return false;
  return Date.now() - spent_at.getTime() >= (config.REFRESH_GRACE ?? GRACE_SECONDS) * 1000;
}

/** Tells a session's refresh tokens apart, and gives none away. */
export function refreshName(token: string): string {
  return hashSecret(token).toString('base64url', 0, 12);
}
