import { setTimeout as sleep } from 'node:timers/promises';
import type { Person } from '../../packages/server/test/support/harness.ts';
import { type Figure, median, percentile } from '../support/figures.ts';
import { signIn, type Stage } from './stage.ts';

interface Account {
  reader: Person;
  chat_ids: number[];
}

interface Run {
  /** The 95th percentile of the time between frames. */
  frame_ms: number;
  /** Main-thread time for each frame drawn. */
  work_ms: number;
}

const FEW = 50;
const MANY = 1000;
const ROUNDS = 5;
const MESSAGES = 30;
const MESSAGE_GAP_MS = 100;

/** The chat list is scrolled without pause while messages keep reordering it. */
export async function manyChats(stage: Stage, writer: Person): Promise<Figure> {
  const accounts = { few: await account(stage, writer, FEW), many: await account(stage, writer, MANY) };
  const runs = { few: [] as Run[], many: [] as Run[] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const size of ['few', 'many'] as const) runs[size].push(await run(stage, writer, accounts[size]));
  }
  const typical = (size: keyof typeof runs, key: keyof Run): number =>
    median(runs[size].map((one) => one[key]));
  const both = (key: keyof Run): string =>
    `${typical('many', key).toFixed(1)} ms and ${typical('few', key).toFixed(1)} ms`;
  return {
    name: `Slow frames with ${MANY} chats against ${FEW}, ratio`,
    value: typical('many', 'frame_ms') / typical('few', 'frame_ms'),
    most: 1.5,
    detail: `${both('frame_ms')}; work a frame ${both('work_ms')}`,
  };
}

async function account({ world }: Stage, writer: Person, count: number): Promise<Account> {
  const reader = await world.user(`has_${count}`);
  const chat_ids: number[] = [];
  for (let index = 0; index < count; index++) {
    chat_ids.push(
      (await writer.api.groups.create.mutate({ title: `Group ${index}`, people: [reader.id] })).id,
    );
  }
  return { reader, chat_ids };
}

async function run(stage: Stage, writer: Person, { reader, chat_ids }: Account): Promise<Run> {
  const page = await signIn(stage, reader);
  await page.goto('/', { waitUntil: 'networkidle' });
  const rows = page.locator('nav ul');
  await rows.getByRole('link').first().waitFor();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMs = async (): Promise<number> => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN) * 1000;
  };

  const unread = Number(/\d+/.exec(await page.title())?.[0] ?? 0);
  const before = await busyMs();
  // It ends when the tab's title has counted every message, so none can go unprocessed.
  const scrolled = rows.evaluate(async ({ parentElement: list }, total) => {
    const gaps: number[] = [];
    let step = 40;
    let last = await new Promise(requestAnimationFrame);
    while (list && !document.title.includes(`(${total})`)) {
      if (gaps.length > 5000) throw new Error('The messages never arrived');
      const from = list.scrollTop;
      list.scrollTop += step;
      if (list.scrollTop === from) step = -step;
      const now = await new Promise(requestAnimationFrame);
      gaps.push(now - last);
      last = now;
    }
    return gaps;
  }, unread + MESSAGES);
  for (const chat_id of chat_ids.slice(0, MESSAGES)) {
    await Promise.all([writer.api.messages.send.mutate({ chat_id, content: 'news' }), sleep(MESSAGE_GAP_MS)]);
  }
  const gaps = await scrolled;
  const work_ms = ((await busyMs()) - before) / gaps.length;
  await page.context().close();
  return { frame_ms: percentile(gaps, 0.95), work_ms };
}
