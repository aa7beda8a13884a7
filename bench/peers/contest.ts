import { median, spread, type Figure } from '../support/figures.ts';
import { within } from '../support/processes.ts';
import { Crowd } from './crowd.ts';
import { ejabberd, hasEjabberd } from './ejabberd.ts';
import { payam } from './payam.ts';
import { socketIo } from './socket-io.ts';
import type { System } from './system.ts';
import type { Workload } from './workloads.ts';

const RUNS = Number(process.env.RUNS ?? 3);

/** Runs the systems in turn, each time on a new server and database, and compares Payam with the better peer. */
export async function contest(workload: Workload): Promise<Figure> {
  const peers = hasEjabberd && process.env.EJABBERD !== 'off' ? [socketIo, ejabberd] : [socketIo];
  const results = new Map([payam, ...peers].map((system): [System, number[]] => [system, []]));
  for (let run = 0; run < RUNS; run++) {
    for (const [system, figures] of run % 2 ? [...results].reverse() : results)
      figures.push(await once(system, workload));
  }
  const bars = [...results].map(([{ name }, figures]): [string, number] => [name, median(figures)]);
  const [ours = NaN, ...theirs] = bars.map(([, value]) => value);
  const best = 'least' in workload.target ? Math.max(...theirs) : Math.min(...theirs);
  const detail = [...results].map(([{ name }, figures]) => `${name} ${spread(figures)}`).join('; ');
  return {
    name: `${workload.name}, against the better peer`,
    value: ours / best,
    ...workload.target,
    detail,
    bars,
  };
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
