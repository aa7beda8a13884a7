import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';
import { transact } from '../events/transact.ts';
import type { ServicesDeps } from './deps.ts';
import type { Endpoint } from './endpoints.ts';
import { findGateway } from './gateways.ts';
import type { Json } from './json.ts';
import type { Service } from './models.ts';
import type { SessionRow } from './sessions.ts';
import { lockSubscription, meter, requireRequestsLeft } from './subscriptions.ts';
import { callUpstream, type Piece } from './upstream.ts';

export type ModelRequest = Json & { model: string | null };

export function servicesIn(db: Db, session: SessionRow): Promise<Service[]> {
  return db.selectFrom('services').selectAll().where('id', 'in', session.service_ids).orderBy('id').execute();
}

/**
 * Charges one request, and relays it. The charge comes first, so that parallel calls cannot overspend, and
 * is taken back if the call ends with no output. A caller who leaves stays charged: the model has worked.
 */
export async function* relay(
  deps: ServicesDeps,
  session: SessionRow,
  endpoint: Endpoint,
  request: ModelRequest,
  signal?: AbortSignal,
): AsyncGenerator<Piece> {
  const { user_id } = session;
  const { model } = request;
  const space_id = session.space_id ?? 0;
  const at = Date.now();
  const gateway = await transact(deps, async (tx) => {
    const subscription = await lockSubscription(tx, user_id);
    if (!(await servicesIn(tx.db, session)).some((service) => service.model === model)) {
      refuse('service_not_in_session', 'This session does not include that model.', { field: 'model' });
    }
    requireRequestsLeft(subscription);
    const found = await findGateway(tx.db, user_id, model);
    await meter(tx.db, user_id, space_id, at, 1);
    return found;
  });
  let answered = false;
  try {
    const pieces = callUpstream(deps, gateway, endpoint.path, JSON.stringify(request), signal);
    for await (const piece of endpoint.read(pieces, request)) {
      answered ||= endpoint.hasOutput(piece.json);
      yield piece;
    }
  } catch (error) {
    if (!signal?.aborted) throw error;
  } finally {
    if (!answered && !signal?.aborted) await transact(deps, ({ db }) => meter(db, user_id, space_id, at, -1));
  }
}
