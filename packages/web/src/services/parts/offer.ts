import { createMemo } from 'solid-js';
import { useSession } from '../../session/index.ts';
import { createQuery, type Query } from '../../ui/loading/query.ts';
import type { Service } from './types.ts';

/** The services that this user has a gateway for. Asked again on every new connection. */
export function createOffer(): Query<Service[]> {
  const { payam, connection } = useSession();
  let wasOnline = connection() === 'online';
  const returns = createMemo<number>((count) => {
    const back = connection() === 'online' && !wasOnline;
    wasOnline = connection() === 'online';
    return back ? count + 1 : count;
  }, 0);
  return createQuery(async () => {
    returns();
    return (await payam.api.services.list.query()).items.filter(({ available }) => available);
  });
}

export function isOffered(offer: Query<Service[]>): boolean {
  return Boolean(offer.data()?.length);
}
