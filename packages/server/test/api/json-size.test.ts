import { expect, test } from 'vitest';
import { refusal, sharedWorld } from '../support/steps.ts';

const world = await sharedWorld();

test('JSON holds 50,000 objects and lists, and brackets in its text do not count', async () => {
  const [alice] = await world.users('alice');
  const holding = (count: number) => ({ bio: '"[{', more: Array.from({ length: count - 2 }, () => ({})) });
  const patch = (count: number) => alice.rest('PATCH', `/api/users/${alice.id}`, holding(count));
  expect((await patch(50_000)).status).toBe(200);
  expect(await patch(50_001)).toMatchObject(refusal(413, 'body_too_large'));
  await expect(
    alice.api.users.update.mutate({ user_id: alice.id, ...holding(50_001) }),
  ).rejects.toMatchObject({
    reason: 'body_too_large',
    limit: 50_000,
  });
});
