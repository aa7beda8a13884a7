import { expect, test } from 'vitest';
import { directChat, say, sharedWorld } from '../../../server/test/support/steps.ts';
import { openDevice } from '../support/device.ts';

const world = await sharedWorld();

async function scene() {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat_id = await directChat(alice, bob);
  await say(alice, chat_id, 'old');
  const device = await openDevice(world, bob);
  await device.live.open(chat_id);
  return { alice, bob, chat_id, device };
}

test('a network that vanishes silently is noticed on waking', async () => {
  const { alice, chat_id, device } = await scene();
  device.network.blackHole();
  await say(alice, chat_id, 'are you there?');
  device.live.wake();
  await expect.poll(() => device.heard, { timeout: 60_000 }).toEqual(['are you there?']);
});
