import { refuse } from '../errors.ts';
import type { Event } from '../models.ts';
import { procedure, router } from '../trpc.ts';
import { CLOSE } from './close-codes.ts';
import { Listener } from './listener.ts';

export const eventsRouter = router({
  stream: procedure.subscription(({ ctx: { app, me, socket }, signal }): AsyncIterable<Event[]> => {
    if (!socket || !signal) refuse('socket_required', 'events.stream needs a WebSocket.');
    const listener = new Listener(me, () => socket.close(CLOSE.try_again, 'database_unavailable'));

    return (async function* (): AsyncGenerator<Event[]> {
      try {
        await app.hub.add(listener);
        app.presence.update(me);
        yield [{ type: 'ready' }];
        yield* listener.batches(signal);
      } finally {
        app.hub.remove(listener);
        app.presence.updateSoon(me);
      }
    })();
  }),
});
