import type { Selectable } from 'kysely';
import { refuse } from '../api/errors.ts';
import { guardedProcedure } from '../api/trpc.ts';
import type { Db } from '../db/connect.ts';
import type { Tables } from '../db/tables.ts';
import type { Tx } from '../events/transact.ts';
import type { ServicesDeps } from './deps.ts';
import { gatewayUrl } from './gateways.ts';
import type { ServiceSession } from './models.ts';

export type SessionRow = Selectable<Tables['service_sessions']>;

/** The token's `aud` is `internal` or `external`, so neither passes for the other, or for a messenger token. */
export function signSession(
  deps: ServicesDeps,
  { id, user_id, space_id, audience, expires_at, nonce }: SessionRow,
): Promise<string> {
  return deps.tokens.sign(audience, { sub: String(user_id), sid: id, space_id, nonce }, expires_at);
}

/** For procedures that take a service session's token as their bearer. */
export const serviceProcedure = guardedProcedure<ServicesDeps, { session: SessionRow }>(
  async ({ deps, caller }, meta) => {
    const { audience, kind } = meta.service ?? {};
    if (!caller.bearer)
      refuse('not_signed_in', `Send the token of an ${audience} ${kind ?? 'service'} session as the bearer.`);
    const {
      sid,
      sub,
      nonce = null,
    } = await deps.tokens.verify<{ sid: number; sub: string; nonce?: string }>(audience ?? '', caller.bearer);
    const session = await deps.db
      .selectFrom('service_sessions')
      .innerJoin('users', 'users.id', 'user_id')
      .selectAll('service_sessions')
      .where('service_sessions.id', '=', sid)
      .where('banned', '=', false)
      .executeTakeFirst();
    if (session?.user_id !== Number(sub) || session.nonce !== nonce) serviceSessionEnded();
    if (kind && session.kind !== kind)
      refuse('service_not_in_session', `This needs the token of a ${kind} session.`);
    await deps.limits.spend('calls', session.user_id);
    return { session };
  },
);

export function serviceSessionEnded(): never {
  return refuse('service_session_ended', 'This service session has ended.');
}

/** Oldest first. */
export function liveSessions(db: Db, user_id: number): Promise<SessionRow[]> {
  return db
    .selectFrom('service_sessions')
    .selectAll()
    .where('user_id', '=', user_id)
    .where('expires_at', '>', new Date())
    .orderBy('id')
    .execute();
}

export async function endServiceSession(db: Db, user_id: number, id: number): Promise<boolean> {
  const mine = db.deleteFrom('service_sessions').where('id', '=', id).where('user_id', '=', user_id);
  return (await mine.returning('id').executeTakeFirst()) !== undefined;
}

export async function endServiceSessions({ db }: Tx, user_id: number): Promise<void> {
  await db.deleteFrom('service_sessions').where('user_id', '=', user_id).execute();
}

/** Gives what turns a row of these into a reply. */
export async function describer(
  deps: ServicesDeps,
  rows: SessionRow[],
): Promise<(row: SessionRow) => ServiceSession> {
  const [services, spaces] = await Promise.all([
    deps.db.selectFrom('services').selectAll().execute(),
    deps.db
      .selectFrom('spaces')
      .selectAll()
      .where('id', 'in', [0, ...rows.map((row) => row.space_id ?? 0)])
      .execute(),
  ]);
  return (row) => ({
    ...row,
    gateway_url: gatewayUrl(deps, row.audience),
    services: row.service_ids.flatMap((id) => services.find((service) => service.id === id) ?? []),
    space: spaces.find((space) => space.id === row.space_id) ?? null,
  });
}

export async function sweepServiceSessions({ db }: ServicesDeps): Promise<void> {
  await db.deleteFrom('service_sessions').where('expires_at', '<', new Date()).execute();
}
