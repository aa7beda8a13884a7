import { expect, test } from 'vitest';
import { storm } from '../bench/faults/storm.ts';
import { buses } from '../packages/server/test/support/redis.ts';

test.each(buses)(
  'nothing is lost, doubled or reordered through every kind of fault, on the %s bus',
  { timeout: 300_000 },
  async (bus) => {
    const faults = bus === 'Redis' ? 8 : 7;
    const outcome = await storm({ bus, seed: 1404, messages: 1500, faults });
    expect(outcome.broken).toEqual([]);
    expect(new Set(outcome.faults).size).toBe(faults);
  },
);

test('the checks fail when clients do not catch up', async () => {
  const outcome = await storm({
    bus: 'Postgres',
    seed: 1404,
    messages: 300,
    faults: 2,
    only: ['cut a client'],
    catchUp: false,
  });
  expect(outcome.broken).toContain('a client did not hear every message once and in order');
});
