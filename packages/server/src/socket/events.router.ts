import { refuse } from '../api/errors.ts';
import { router } from '../api/trpc.ts';
import type { Event } from '../shared/models.ts';
import { CLOSE } from './close-codes.ts';
import { procedure } from './deps.ts';
import { Listener } from './listener.ts';

export const eventsRouter = router({
  stream: procedure.subscription(({ ctx: { deps, me, socket }, signal }): AsyncIterable<Event[]> => {
    if (!socket || !signal) refuse('socket_required', 'events.stream needs a WebSocket.');
    const listener = new Listener(me, () => socket.close(CLOSE.try_again, 'database_unavailable'));
    if (signal.aborted) listener.stop();
    signal.addEventListener('abort', () => listener.stop());

    return (async function* (): AsyncGenerator<Event[]> {
      try {
        await deps.hub.add(listener);
        deps.presence.update(me);
        yield [{ type: 'ready' }];
        for (let events = await listener.take(); events; events = await listener.take()) yield events;
      } finally {
        deps.hub.remove(listener);
        deps.presence.updateSoon(me);
      }
    })();
  }),
});
