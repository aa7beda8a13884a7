import { expect, test } from 'vitest';
import { openSocket } from '../support/recorder.ts';
import { sharedWorld } from '../support/steps.ts';

const world = await sharedWorld({ SOCKET_HEARTBEAT: 2 });

test('a socket that never signs in is closed', async () => {
  const stranger = await openSocket(world.url);
  expect(await stranger.closed).toEqual({ code: 4401, reason: 'not_signed_in' });
});
