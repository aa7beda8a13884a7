import { expect, onTestFinished, test } from 'vitest';
import { commands } from '../../src/cli/commands.ts';
import { bearer, online, outcome, stage } from '../api/stage.ts';
import type { World } from '../support/harness.ts';

const me = (world: World, token: string) => outcome(world.rest('GET', '/api/me', undefined, bearer(token)));

test('payam new-epoch signs everyone out of a running server', async () => {
  const world = await stage();
  const alice = await world.user('alice');
  const live = await online(alice.client);
  onTestFinished(() => live.close());
  await commands['new-epoch'].run(world.parts.config, []);
  expect(await me(world, alice.token)).toBe('401 session_ended');
  await expect.poll(() => live.state.connection).toBe('signed_out');
});
