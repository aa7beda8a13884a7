import { setTimeout as sleep } from 'node:timers/promises';
import type { Figure } from '../support/figures.ts';
import { newDatabase, startPayam } from '../support/payam.ts';
import { pooled, range, until } from '../support/processes.ts';

const POLLS = 2000;
const WATCH_SECONDS = 10;

interface Results {
  chat_token: string;
  user_token: string;
  count: number;
  messages: object[];
}

/** Holds 2,000 long polls, watches the database meanwhile, and then wakes each by joining its chat. */
export async function polls(): Promise<Figure[]> {
  const database = await newDatabase();
  const server = await startPayam(database, { LONG_POLL_TIMEOUT: '110' });
  async function call(method: string, resource: string, who?: Results, data?: object): Promise<Results> {
    const headers = { 'X-SFC-chatToken': who?.chat_token ?? '', 'X-SFC-userToken': who?.user_token ?? '' };
    const reply = await fetch(`${server.url}/api/v1/${resource}`, {
      method,
      headers,
      body: data && JSON.stringify({ data }),
    });
    if (!reply.ok) throw new Error(`${resource} answered ${reply.status}`);
    return ((await reply.json()) as { results: Results }).results;
  }
  const hosts = await pooled(range(POLLS), 16, async () => {
    const host = await call('POST', 'chat.json');
    await call('DELETE', 'messages.json', host, await call('GET', 'messages.json', host));
    return host;
  });

  let answered = 0;
  const waiting = hosts.map((host) => call('GET', 'messages.json', host).finally(() => answered++));
  const activeWithin = (seconds: number): Promise<number> =>
    database.count(`pg_stat_activity where datname = current_database() and application_name = 'payam'
      and (state <> 'idle' or state_change > now() - interval '${seconds} s')`);
  await sleep(1000);
  await until('the polls to settle', async () => (await activeWithin(1)) === 0, 60);
  await sleep(WATCH_SECONDS * 1000);
  const active = await activeWithin(WATCH_SECONDS);
  if (answered > 0) throw new Error(`${answered} polls did not wait`);

  await pooled(hosts, 16, ({ chat_token }) => call('POST', 'join.json', undefined, { chat_token }));
  if ((await Promise.all(waiting)).some(({ count }) => count !== 1)) throw new Error('A poll was not woken');
  await server.stop();
  const name = `Pool connections that ran a query in ${WATCH_SECONDS} s of 2,000 waiting polls`;
  return [{ name, value: active, most: 0, detail: 'each poll was then woken by its message' }];
}
