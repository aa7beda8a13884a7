import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { faults } from './faults/long-run.ts';
import { chart } from './peers/chart.ts';
import { contest } from './peers/contest.ts';
import { workloads } from './peers/workloads.ts';
import { channel } from './scale/channel.ts';
import { history } from './scale/history.ts';
import { polls } from './scale/polls.ts';
import { rest } from './scale/rest.ts';
import { sockets } from './scale/sockets.ts';
import { uploads } from './scale/uploads.ts';
import { report, type Figure } from './support/figures.ts';
import { startPostgres } from './support/postgres.ts';

const contests = Object.entries(workloads).map(
  ([name, workload]) => [name, async (): Promise<Figure[]> => [await contest(workload)]] as const,
);
const parts = new Map<string, () => Promise<Figure[]>>([
  ...contests,
  ...Object.entries({ sockets, channel, rest, history, uploads, polls, faults }),
]);

const chosen = process.argv.length > 2 ? process.argv.slice(2) : [...parts.keys()];
const unknown = chosen.find((name) => !parts.has(name));
if (unknown) {
  console.error(`There is no benchmark named ${unknown}. Choose from: ${[...parts.keys()].join(', ')}.`);
  process.exit(2);
}

process.setMaxListeners(0);
const stopPostgres = await startPostgres();
console.log(
  `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
);
const measured: Figure[] = [];
for (const name of chosen) {
  try {
    const figures = (await parts.get(name)?.()) ?? [];
    figures.forEach(report);
    measured.push(...figures);
  } catch (error) {
    console.error(`FAILED ${name}:`, error);
    process.exitCode = 1;
  }
}
if (process.env.CHART) writeFileSync(process.env.CHART, chart(measured));
await stopPostgres();
process.exit();
