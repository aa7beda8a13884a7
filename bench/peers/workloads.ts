import { setTimeout as sleep } from 'node:timers/promises';
import { percentile } from '../support/figures.ts';
import { range } from '../support/processes.ts';
import type { Crowd } from './crowd.ts';

const WARM_UP_SECONDS = 3;
const SECONDS = 4;

export interface Workload {
  name: string;
  chats: number[][];
  /** What Payam's figure must be, as a multiple of the better peer's. */
  target: { least: number } | { most: number };
  run(crowd: Crowd): Promise<number>;
}

const pairs = range(100).map((n) => [2 * n + 1, 2 * n + 2]);
const firsts = range(100).map((n) => 2 * n + 1);

/** Each sender sends when its last message was acknowledged. The time runs until the last delivery. */
async function closedLoop(crowd: Crowd, senders: number[], count: 'sent' | 'delivered'): Promise<number> {
  let rate = 0;
  for (const seconds of [WARM_UP_SECONDS, SECONDS]) {
    const [started, before] = [performance.now(), crowd[count]];
    await Promise.all(
      senders.map(async (user) => {
        while (performance.now() - started < seconds * 1000) await crowd.send(user);
      }),
    );
    await crowd.settle();
    rate = (crowd[count] - before) / ((performance.now() - started) / 1000);
  }
  return rate;
}

/** Sends on a timetable, and times from it, so that a stall counts against every message that it delays. */
async function steady(crowd: Crowd, perSecond: number): Promise<number> {
  for (const seconds of [WARM_UP_SECONDS, SECONDS]) {
    crowd.timing = seconds === SECONDS;
    const started = performance.now();
    const sends: Promise<unknown>[] = [];
    for (const n of range(seconds * perSecond)) {
      const due = started + (n * 1000) / perSecond;
      while (performance.now() < due) await sleep(1);
      sends.push(crowd.send(firsts[n % firsts.length] ?? 1, due));
    }
    await Promise.all([...sends, crowd.settle()]);
  }
  return percentile(crowd.delays, 0.99);
}

export const workloads: Record<string, Workload> = {
  pairs: {
    name: '100 pairs, messages/s',
    chats: pairs,
    target: { least: 2 },
    run: (crowd) => closedLoop(crowd, firsts, 'sent'),
  },
  group: {
    name: '500 members, deliveries/s',
    chats: [range(500, 1)],
    target: { least: 3 },
    run: (crowd) => closedLoop(crowd, range(10, 1), 'delivered'),
  },
  latency: {
    name: '500 messages/s, p99 in ms',
    chats: pairs,
    target: { most: 1 },
    run: (crowd) => steady(crowd, 500),
  },
};
