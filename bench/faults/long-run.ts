import { buses } from '../../packages/server/test/support/redis.ts';
import type { Figure } from '../support/figures.ts';
import { storm } from './storm.ts';

/** On the Redis bus if there is one, which adds its restart to the faults. `BUS=Postgres` and `SEED` choose otherwise. */
export async function faults(): Promise<Figure[]> {
  const bus = buses.find((name) => name === process.env.BUS) ?? buses.at(-1) ?? 'Postgres';
  const { acknowledged, faults, seconds, broken } = await storm({
    bus,
    seed: Number(process.env.SEED ?? 1404),
    messages: 100_000,
    faults: 50,
  });
  if (broken.length > 0) throw new Error(`After ${faults.join(', ')}: ${broken.join('; ')}`);
  const detail = `${acknowledged} messages, each stored and heard once and in order, through ${faults.length} faults on the ${bus} bus`;
  return [{ name: 'Seconds from the last fault to convergence', value: seconds, most: 30, detail }];
}
