import { median, spread, type Figure } from '../support/figures.ts';
import { within } from '../support/processes.ts';
import { Crowd } from './crowd.ts';
import { ejabberd, hasEjabberd } from './ejabberd.ts';
import { payam } from './payam.ts';
import { socketIo } from './socket-io.ts';
import type { System } from './system.ts';
import type { Workload } from './workloads.ts';

const RUNS = Number(process.env.RUNS ?? 5);

/**
 * Runs the systems in rounds, each time on a new server and database. The result is the median, over the rounds,
 * of Payam's figure against the better peer's: a slow minute of the machine then weighs on both sides of a ratio.
 */
export async function contest(workload: Workload): Promise<Figure> {
  const ours = entrant(payam('Payam'));
  const baselines = process.env.BASELINE ? [entrant(payam('Baseline', process.env.BASELINE))] : [];
  const withEjabberd = hasEjabberd && process.env.EJABBERD !== 'off';
  const peers = (withEjabberd ? [socketIo, ejabberd] : [socketIo]).map(entrant);
  const everyone = [...baselines, ours, ...peers];

  const better = 'least' in workload.target ? Math.max : Math.min;
  const ratios: number[] = [];
  for (let round = 0; round < RUNS; round++) {
    for (const { system, figures } of round % 2 ? everyone.toReversed() : everyone)
      figures.push(await once(system, workload));
    ratios.push(latest(ours) / better(...peers.map(latest)));
  }

  const details = everyone.map(({ system, figures }) => `${system.name} ${spread(figures)}`);
  return {
    name: `${workload.name}, against the better peer`,
    value: median(ratios),
    ...workload.target,
    detail: [`${RUNS} rounds ${spread(ratios)}`, ...details].join('; '),
    bars: [ours, ...peers].map(({ system, figures }) => [system.name, median(figures)]),
  };
}

interface Entrant {
  system: System;
  figures: number[];
}

function entrant(system: System): Entrant {
  return { system, figures: [] };
}

function latest({ figures }: Entrant): number {
  return figures.at(-1) ?? NaN;
}

async function once(system: System, workload: Workload): Promise<number> {
  const running = await system.start(workload.chats);
  const crowd = new Crowd(running);
  try {
    await within(300, `${system.name} to connect everyone`, crowd.gather(workload.chats));
    const figure = await within(300, `${system.name} to acknowledge every message`, workload.run(crowd));
    await crowd.verify();
    return figure;
  } finally {
    crowd.leave();
    await running.stop();
  }
}
