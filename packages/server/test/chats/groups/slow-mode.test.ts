import { expect, test } from 'vitest';
import { bearer, online, outcome, stopClock } from '../../api/stage.ts';
import { request } from '../../support/harness.ts';
import { groupChat, say, sharedWorld, texts } from '../../support/steps.ts';

const world = await sharedWorld();
const nodes = [world.url, `http://localhost:${(await world.addNode()).port}`];

async function slowGroup(slow_mode = 60) {
  const [owner, bob, carol] = await world.users('owner', 'bob', 'carol');
  const group_id = await groupChat(owner, bob, carol);
  await owner.api.groups.update.mutate({ group_id, slow_mode });
  const post = (person: typeof bob, client_id?: string, node = 0) =>
    request(
      nodes[node % 2]!,
      'POST',
      `/api/chats/${group_id}/messages`,
      { content: 'Hi', client_id },
      bearer(person.token),
    );
  return { owner, bob, carol, group_id, post };
}

const statuses = async (replies: Promise<{ status: number }>[]) =>
  (await Promise.all(replies)).map(({ status }) => status).sort();

test('a member waits their turn, whatever they delete or leave, and an admin does not', async () => {
  const { owner, bob, group_id, post } = await slowGroup();
  const pass = stopClock();
  const first = await post(bob);
  await bob.api.messages.delete.mutate({ chat_id: group_id, message_id: first.body.id });
  await bob.api.groups.removeMember.mutate({ group_id, user_id: bob.id });
  await owner.api.groups.update.mutate({ group_id, user_id: bob.id });
  pass(45);

  expect(await post(bob)).toMatchObject({ status: 429, body: { reason: 'slow_mode', retry_after: 15 } });
  expect(await statuses([post(owner), post(owner)])).toEqual([201, 201]);
  pass(15);
  expect(await statuses([post(bob), post(bob)])).toEqual([201, 429]);

  await owner.rest('PATCH', `/api/groups/${group_id}`, { slow_mode: null });
  expect(await outcome(post(bob))).toBe('201 ok');
});

test("of one batch, each member's first message is stored", async () => {
  const { owner, bob, carol, group_id } = await slowGroup();
  const senders = [bob, bob, owner, carol, bob, owner, carol];
  const results = await Promise.allSettled(
    senders.map(({ id }, n) =>
      world.parts.writer.send({
        chat_id: group_id,
        sender: id,
        content: `${n}`,
        client_id: null,
        attachments: [],
      } as never),
    ),
  );
  expect(results.flatMap((result) => (result.status === 'rejected' ? result.reason.reason : []))).toEqual(
    Array(3).fill('slow_mode'),
  );
  expect((await texts(bob, group_id)).sort()).toEqual(['0', '2', '3', '5']);
});

test('two nodes let one message through, and answer its repeats with it', async () => {
  const { bob, carol, group_id, post } = await slowGroup();
  const times = [0, 1, 2, 3, 4, 5];
  const [distinct, repeats] = await Promise.all([
    statuses(times.map((n) => post(bob, `id${n}`, n))),
    statuses(times.map((n) => post(carol, 'same', n))),
  ]);
  expect(distinct).toEqual([201, 429, 429, 429, 429, 429]);
  expect(repeats).toEqual([200, 200, 200, 200, 200, 201]);
  expect(await texts(bob, group_id)).toHaveLength(2);
});

test('the outbox waits for the turn and then sends', async () => {
  const { bob, group_id } = await slowGroup(1);
  const live = await online(bob.client);
  await say(bob, group_id, 'One');
  await live.send(group_id, 'Two');
  expect(await texts(bob, group_id)).toEqual(['One', 'Two']);
});
