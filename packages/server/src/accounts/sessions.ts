import type { ExpressionOrFactory, SqlBool } from 'kysely';
import { z } from 'zod';
import type { Caller, Context, Session } from '../api/context.ts';
import { refuse } from '../api/errors.ts';
import { addressKey } from '../api/limits.ts';
import type { Db } from '../db/connect.ts';
import { PREPARED } from '../db/prepared.ts';
import type { Tables } from '../db/tables.ts';
import { leaveMark } from '../epoch/marks.ts';
import { transact, type Tx } from '../events/transact.ts';
import { time, User } from '../shared/models.ts';
import { setCookies } from './cookies.ts';
import type { AccountsDeps, SessionsDeps } from './deps.ts';
import { rememberDevice } from './guessing.ts';
import { hashSecret, newNonce, newSecret } from './tokens.ts';
import { loadUser, requireNotBanned } from './users.ts';

const AUDIENCE = 'messenger';
const TOUCH_MS = 60_000;

interface Claims {
  sub: string;
  sid: number;
  /** For outside verifiers. Payam itself reads the role from the database. */
  role: string;
  /** The address that the session signed in from. */
  ip: string;
  nonce?: string | undefined;
  traded_for?: string | undefined;
}

export const SignedIn = z.object({
  token: z.string(),
  refresh_token: z.string(),
  expires_at: time,
  user: User,
});
export type SignedIn = z.infer<typeof SignedIn>;

/** A session with a refresh token that nobody has been given yet. */
export interface Grant {
  id: number;
  user_id: number;
  first_ip: string;
  nonce: string | null;
  refresh_token: string;
  /** Names the refresh token that was spent for this one. */
  traded_for?: string;
}

/** With `password_hash`, refuses if the password changed, ending every session, while it was being checked. */
export async function openSession(
  tx: Tx,
  ctx: Context<AccountsDeps>,
  user_id: number,
  password_hash?: string | null,
): Promise<Grant> {
  const { db } = tx;
  const user = await db
    .selectFrom('users')
    .selectAll()
    .where('id', '=', user_id)
    .forKeyShare()
    .executeTakeFirstOrThrow();
  if (user.deleted || (password_hash && password_hash !== user.password_hash)) wrongPassword();
  requireNotBanned(user);
  await rememberDevice(db, ctx, user_id);
  const now = new Date();
  const { ip, device } = ctx.caller;
  const { id, nonce } = await db
    .insertInto('sessions')
    .values({
      user_id,
      ip,
      first_ip: ip,
      device,
      nonce: newNonce(),
      created_at: now,
      last_used_at: now,
      expires_at: sessionEnd(ctx.deps),
    })
    .returning(['id', 'nonce'])
    .executeTakeFirstOrThrow();
  await leaveMark(tx);
  return { id, user_id, nonce, first_ip: ip, refresh_token: await addRefreshToken(db, id) };
}

export function sessionEnd(deps: AccountsDeps): Date {
  return new Date(Date.now() + deps.config.REFRESH_TOKEN_TTL * 1000);
}

export async function addRefreshToken(db: Db, session_id: number): Promise<string> {
  const token = newSecret();
  await db
    .insertInto('refresh_tokens')
    .values({ hash: hashSecret(token), session_id })
    .execute();
  return token;
}

/** Hands a committed session to the caller, in the reply and in cookies. */
export async function signIn(
  ctx: Context<AccountsDeps>,
  { id, user_id, first_ip, nonce, refresh_token, traded_for }: Grant,
): Promise<SignedIn> {
  const { deps } = ctx;
  // A JWT counts in whole seconds.
  const expires_at = new Date((Math.floor(Date.now() / 1000) + deps.config.ACCESS_TOKEN_TTL) * 1000);
  const user = await loadUser(deps, user_id, user_id);
  const claims: Claims = {
    sub: String(user_id),
    sid: id,
    role: user.role ?? 'user',
    ip: first_ip,
    nonce: nonce ?? undefined,
    traded_for,
  };
  const token = await deps.tokens.sign(AUDIENCE, { ...claims }, expires_at);
  setCookies(ctx, token, refresh_token);
  return { token, refresh_token, expires_at, user };
}

/** What the caller's token says. Whether its session still stands is for `confirmSession`. */
export async function readToken(deps: SessionsDeps, caller: Caller): Promise<Session> {
  const token = caller.bearer ?? caller.cookies.access_token;
  if (!token) refuse('not_signed_in', 'Sign in, and send the token as "Authorization: Bearer TOKEN".');
  const claims = await deps.tokens.verify<Claims>(AUDIENCE, token);
  return {
    id: claims.sid,
    user_id: Number(claims.sub),
    expires: claims.exp * 1000,
    nonce: claims.nonce ?? null,
    traded_for: claims.traded_for,
  };
}

/** Checks that the session still stands, and notes where and when it is being used. */
export async function confirmSession(deps: SessionsDeps, { ip }: Caller, session: Session): Promise<Session> {
  const row = await deps.db
    .selectFrom('sessions')
    .select(['user_id', 'nonce', 'unconfirmed_refresh', 'ip', 'first_ip', 'last_used_at'])
    .where('id', '=', session.id)
    .modifyEnd(PREPARED)
    .executeTakeFirst();
  if (row?.user_id !== session.user_id || row.nonce !== session.nonce) sessionEnded();
  if (hasStrayed(deps, row, ip)) {
    await transact(deps, (tx) => endSessions(tx, (which) => which('id', '=', session.id)));
    sessionEnded();
  }
  if (row.ip !== ip || Date.now() - row.last_used_at.getTime() >= TOUCH_MS) {
    await deps.db
      .updateTable('sessions')
      .set({ ip, last_used_at: new Date() })
      .where('id', '=', session.id)
      .execute();
  }
  if (row.unconfirmed_refresh === session.traded_for) {
    await deps.db
      .updateTable('sessions')
      .set({ unconfirmed_refresh: null })
      .where('id', '=', session.id)
      .where('unconfirmed_refresh', '=', session.traded_for)
      .execute();
  }
  return session;
}

export function hasStrayed(deps: SessionsDeps, session: { first_ip: string }, ip: string): boolean {
  return deps.config.SESSION_BIND_ADDRESS && addressKey(session.first_ip) !== addressKey(ip);
}

export function wrongPassword(): never {
  return refuse('wrong_password', 'That is not the password of this account.', { field: 'password' });
}

export function sessionEnded(): never {
  return refuse('session_ended', 'This session has ended. Sign in again.');
}

/** Ends sessions at once, on open sockets too. */
export async function endSessions(
  tx: Tx,
  which: ExpressionOrFactory<Tables, 'sessions', SqlBool>,
): Promise<number> {
  const ended = await tx.db.deleteFrom('sessions').where(which).returning('id').execute();
  if (ended.length > 0) tx.notices.push({ topic: 'sessions_ended', ids: ended.map((session) => session.id) });
  if (ended.length > 0) await leaveMark(tx);
  return ended.length;
}

/** Ends a locked user's sessions of every kind, but for the one named. */
export async function signOutEverywhere(
  tx: Tx,
  { accountHooks }: Pick<AccountsDeps, 'accountHooks'>,
  user_id: number,
  keepSession = 0,
): Promise<void> {
  await endSessions(tx, (row) => row('user_id', '=', user_id).and('id', '!=', keepSession));
  for (const hooks of accountHooks) await hooks.onSignOutEverywhere?.(tx, user_id);
  await leaveMark(tx);
}

/** For a caller who holds their account: refuses if they were signed out while they waited for it. */
export async function requireSession(db: Db, { id }: Session): Promise<void> {
  const row = await db.selectFrom('sessions').select('id').where('id', '=', id).executeTakeFirst();
  if (!row) sessionEnded();
}

export async function sweepSessions(deps: AccountsDeps): Promise<void> {
  const forgotten = new Date(Date.now() - deps.config.REFRESH_TOKEN_TTL * 1000);
  const lapsed = new Date(Date.now() - deps.config.ACCESS_TOKEN_TTL * 1000);
  await deps.db.deleteFrom('sessions').where('expires_at', '<', lapsed).execute();
  await deps.db.deleteFrom('refresh_tokens').where('spent_at', '<', forgotten).execute();
}
