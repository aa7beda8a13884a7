import fc from 'fast-check';
import { expect, test } from 'vitest';
import { directChat, groupChat, say, sharedWorld } from '../../../server/test/support/steps.ts';
import { PayamError, type Message } from '../../src/index.ts';
import { openDevice, type Device } from '../support/device.ts';
import { operations } from './operations.ts';

// A longer search: PROPERTY_SEED=7 PROPERTY_RUNS=200 npm test -- convergence
const seed = Number(process.env.PROPERTY_SEED ?? 1404);
const numRuns = Number(process.env.PROPERTY_RUNS ?? 5);

const world = await sharedWorld();
const nodes = [world.url, (await world.addNode()).url];

const index = fc.noBias(fc.nat(999));
const step = fc.record({
  name: fc.oneof(
    ...Object.entries(operations).map(([name, [weight]]) => ({ weight, arbitrary: fc.constant(name) })),
  ),
  device: index,
  other: index,
  chat: index,
  message: index,
});
type Step = typeof step extends fc.Arbitrary<infer T> ? T : never;

const pick = <T>(items: readonly T[], n: number) => items[n % items.length];

function expectRefusal(error: unknown) {
  if (!(error instanceof PayamError) || error.reason === 'internal_error') throw error;
}

async function play(devices: Device[], steps: Step[]) {
  const acknowledged: Message[] = [];
  const running: Promise<unknown>[] = [];
  const track = (work: unknown) => running.push(Promise.resolve(work).catch(expectRefusal));

  for (const [n, step] of steps.entries()) {
    const device = pick(devices, step.device)!;
    const { chats } = device.live.state;
    const chat_id =
      pick(
        [...chats.keys()].sort((a, b) => a - b),
        step.chat,
      ) ?? 1;
    const send = () => void track(device.live.send(chat_id, `m${n}`).then((sent) => acknowledged.push(sent)));
    const message = pick(chats.get(chat_id)?.history?.messages.slice(-6) ?? [], step.message);
    track(operations[step.name]![1]({ device, other: pick(devices, step.other)!, chat_id, message, send }));
    // Steps overlap, but the servers set the pace.
    if (n % 2) await fetch(`${pick(nodes, n >> 1)}/readyz`).then((reply) => reply.text());
  }
  for (const device of devices) device.goOnline();
  await Promise.all(running);
  return acknowledged;
}

/** What a device shows and what the server says, for the part of each history that the device claims to hold. */
async function compare({ live, person }: Device) {
  const { items } = await person.api.chats.list.query({ limit: 200 });
  const views = live.state.chats;
  expect(new Map([...views].map(([id, view]) => [id, view.chat]))).toEqual(
    new Map(items.map((chat) => [chat.id, chat])),
  );
  for (const [chat_id, { history }] of views) {
    if (!history) continue;
    const all = (await person.api.messages.list.query({ chat_id, limit: 200 })).items.reverse();
    const from = history.older ? history.messages[0]!.seq : 0;
    const to = history.newer ? history.messages.at(-1)!.seq : Infinity;
    expect(history.messages).toEqual(all.filter(({ seq }) => seq >= from && seq <= to));
    expect(history.pinned).toEqual(all.filter((message) => message.pinned_at));
    for (const { reply_to } of history.messages.filter((message) => message.reply_to)) {
      expect(history.quoted.get(reply_to)).toEqual(
        all.find(({ id }) => id === reply_to) ?? expect.objectContaining({ deleted: true, content: '' }),
      );
    }
  }
}

test('whatever happens, every view ends equal to a fresh fetch', { timeout: numRuns * 60_000 }, async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 120, maxLength: 120 }), async (steps) => {
    const [alice, bob, carol] = await world.users('alice', 'bob', 'carol');
    const group = await groupChat(alice, bob, carol);
    await directChat(alice, bob);
    // More than a page, so that histories are partial.
    await Promise.all(Array.from({ length: 55 }, (_, n) => say(bob, group, `old${n}`)));
    const devices = await Promise.all(
      [alice, alice, bob, carol].map((person, n) => openDevice(world, person, {}, pick(nodes, n))),
    );
    await Promise.all(devices.map(({ live }) => live.open(group)));

    const acknowledged = await play(devices, steps);

    const compareAll = async () => {
      for (const { live } of devices) if (live.state.connection !== 'online') live.wake();
      await Promise.all(devices.map(compare));
      return devices.flatMap(({ live }) => live.state.outbox.filter(({ failure }) => !failure));
    };
    // Sooner than the periodic comparison of heads, which would hide a lost event.
    await expect.poll(compareAll, { timeout: 15_000, interval: 100 }).toEqual([]);

    const standing = new Set(
      (await world.parts.db.selectFrom('chats').select('id').execute()).map(({ id }) => id),
    );
    const stored = await world.parts.db.selectFrom('messages').select(['id', 'client_id']).execute();
    for (const { id, client_id } of acknowledged.filter(({ chat_id }) => standing.has(chat_id))) {
      expect(stored.filter((row) => row.client_id === client_id)).toEqual([{ id, client_id }]);
    }
    expect(acknowledged).not.toEqual([]);
    for (const { live } of devices) live.close();
  });
  // Timing is part of each run, so a shrunk case would seldom fail again.
  await fc.assert(property, { seed, numRuns, endOnFailure: true });
});
