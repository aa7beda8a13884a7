import { sql } from 'kysely';
import { pino } from 'pino';
import { Registry } from 'prom-client';
import { expect, onTestFinished, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { createDb } from '../../src/db/connect.ts';
import { transact } from '../../src/events/transact.ts';
import { claimDue, finish } from '../../src/queue/claims.ts';
import { GiveUp, type Kind, type NewJob } from '../../src/queue/kind.ts';
import { Queue } from '../../src/queue/queue.ts';
import { sharedWorld } from '../support/steps.ts';

const world = await sharedWorld();
const other = await world.addNode();
const { db } = world.parts;
const LATER = new Date('2999-01-01');

/** A queue of its own on a node, with one kind. */
function worker(name: string, changes: Partial<Kind<number>> = {}, { bus, pool } = world.parts) {
  const [registry, ran, queries] = [new Registry(), [] as number[], [] as string[]];
  const watched = createDb(pool, ({ query }) => void queries.push(query.sql));
  const queue = new Queue({ db: watched, bus, log: pino({ level: 'silent' }), registry });
  onTestFinished(() => queue.stop());
  const jobs = queue.define<number>({
    ...{ name, concurrency: 4, attempts: 3, limit: 1000, backoffMs: 1, ...changes },
    async run(payload, signal) {
      ran.push(payload);
      await changes.run?.(payload, signal);
    },
  });
  return {
    queue,
    jobs,
    ran,
    queries,
    add: (...added: NewJob<number>[]) => transact({ db, bus }, (tx) => jobs.add(tx, added)),
    stored: () => db.selectFrom('jobs').selectAll().where('kind', '=', name).orderBy('id').execute(),
    dropped: async (reason: string) =>
      Number(new RegExp(`reason="${reason}"} (\\d+)`).exec(await registry.metrics())![1]),
  };
}

test('two nodes run each job once, and none that is not due or was rolled back', async () => {
  const [one, two] = [worker('shared'), worker('shared', {}, other.parts)];
  const undone = transact(world.parts, async (tx) => {
    await one.jobs.add(tx, [{ payload: -1 }]);
    throw new Error('undone');
  });
  await expect(undone).rejects.toThrow('undone');
  const numbers = Array.from({ length: 100 }, (_, n) => n);
  await one.add({ payload: -2, run_at: LATER }, ...numbers.map((payload) => ({ payload })));
  await expect.poll(one.stored).toMatchObject([{ payload: -2, attempts: 0 }]);
  expect([...one.ran, ...two.ran].sort((a, b) => a - b)).toEqual(numbers);
});

test('a job runs at its time on another node, while an idle kind asks nothing', async () => {
  const [adder, runner, idle] = [worker('timed'), worker('timed', {}, other.parts), worker('idle')];
  await expect.poll(() => [idle.queries.length, runner.queries.length]).toEqual([2, 2]);
  await adder.queue.stop();
  await adder.add({ payload: 1, run_at: new Date(Date.now() + 300) });
  await expect.poll(() => runner.ran).toEqual([1]);
  expect(idle.queries).toHaveLength(2);
});

test('a failure is retried until the attempts run out, a refusal is not, and both are counted', async () => {
  const { add, ran, stored, dropped } = worker('failing', {
    run: (n) => Promise.reject(n === 1 ? new Error('broken') : new GiveUp('refused')),
  });
  await add({ payload: 1 }, { payload: 2 });
  await expect.poll(stored).toEqual([]);
  expect([ran.sort(), await dropped('attempts'), await dropped('refused')]).toEqual([[1, 1, 1, 2], 1, 1]);
});

test('the bound holds when nodes add at once, and a full queue still takes a replacement', async () => {
  const [one, two] = [worker('bounded', { limit: 5 }), worker('bounded', { limit: 5 }, other.parts)];
  await one.add({ payload: 0, key: 'kept', run_at: LATER });
  const adding = Array.from({ length: 20 }, (_, n) => (n % 2 ? one : two).add({ payload: n, run_at: LATER }));
  expect((await Promise.all(adding)).filter(Boolean)).toHaveLength(16);
  expect((await one.dropped('full')) + (await two.dropped('full'))).toBe(16);
  expect(await one.add({ payload: 1 }, { payload: 99, key: 'kept', run_at: LATER })).toBe(1);
  expect(await one.stored()).toMatchObject([{ payload: 99 }, {}, {}, {}, {}]);
});

test('a job that replaces a running one runs after it', async () => {
  let open = () => {};
  const gate = new Promise<void>((resolve) => (open = resolve));
  const { add, ran, stored } = worker('keyed', { run: () => gate });
  await add({ payload: 1, key: 'same' });
  await expect.poll(() => ran).toEqual([1]);
  await add({ payload: 2, key: 'same' }, { payload: 3, key: 'same' }, { payload: 4 });
  await expect.poll(() => ran).toEqual([1, 4]);
  open();
  await expect.poll(stored).toEqual([]);
  expect(ran).toEqual([1, 4, 3]);
});

slowTest('a node that stops hands its job back, and the job of one that dies is taken over', async () => {
  const stopping = worker('orphan', {
    run: (_n, signal) => new Promise((_resolve, reject) => signal.addEventListener('abort', reject)),
  });
  await stopping.add({ payload: 1 });
  await expect.poll(() => stopping.ran).toEqual([1]);
  await stopping.queue.stop();
  expect(await stopping.stored()).toMatchObject([{ attempts: 0, claim: null, held_until: null }]);

  const [ofTheDead] = await claimDue(db, 'orphan', 1);
  expect(await claimDue(db, 'orphan', 1)).toEqual([]);
  const soon = new Date(Date.now() + 200);
  await db.updateTable('jobs').set({ held_until: soon }).where('kind', '=', 'orphan').execute();
  const heir = worker('orphan', { backoffMs: 1e6, run: () => Promise.reject(new Error('not yet')) });
  await expect.poll(heir.stored).toMatchObject([{ attempts: 2, claim: null }]);
  await finish(db, ofTheDead!);
  expect(await heir.stored()).toHaveLength(1);
});

slowTest('a worker goes on by itself after the database has failed it', async () => {
  const { queue, add, ran, queries } = worker('patient');
  await expect.poll(() => queries).toHaveLength(2);
  await add({ payload: 1, run_at: LATER });
  await sql`alter table jobs rename to away`.execute(db);
  await sql`update away set run_at = '2000-01-01' where kind = 'patient'`.execute(db);
  queue.wake();
  await expect.poll(() => queries.length).toBeGreaterThan(2);
  await sql`alter table away rename to jobs`.execute(db);
  await expect.poll(() => ran).toEqual([1]);
});
