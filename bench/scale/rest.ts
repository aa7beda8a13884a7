import { Agent, get } from 'node:http';
import { startPlainServer } from '../peers/socket-io.ts';
import { median, spread, type Figure } from '../support/figures.ts';
import { addChats, addUsers, newDatabase, signIn, startPayam } from '../support/payam.ts';
import { range } from '../support/processes.ts';

const CONNECTIONS = 16;
const SECONDS = 3;

/** A chat with its last 50 messages. The bare handler reads the same tables, with no session, access check or counts. */
export async function rest(): Promise<Figure[]> {
  const database = await newDatabase();
  const [payam, bare] = [await startPayam(database), await startPlainServer(database)];
  await addUsers(database, 2);
  await addChats(database, [[1, 2]]);
  await database.rows(`
    insert into messages (chat_id, seq, version, sender, receiver, content, created_at)
    select 1, n, n, 1, 2, 'see you at the station around seven tonight', now() from generate_series(1, 200) n;
    update chats set seq = 200; analyze`);
  const [, token] = await signIn(database, 1);
  const [ours, theirs]: [number[], number[]] = [[], []];
  for (let run = 0; run < 4; run++) {
    ours.push(await load(`${payam.url}/api/chats/1`, token));
    theirs.push(await load(`${bare.url}/chats/1`, token));
  }
  await Promise.all([payam.stop(), bare.stop()]);
  // The first run warms both up.
  for (const rates of [ours, theirs]) rates.shift();
  const detail = `Payam ${spread(ours)}; Express ${spread(theirs)}`;
  return [
    {
      name: 'GET /api/chats/{id}, requests/s against bare Express',
      value: median(ours) / median(theirs),
      detail,
    },
  ];
}

async function load(url: string, token: string | undefined): Promise<number> {
  const options = { agent: new Agent({ keepAlive: true }), headers: { authorization: `Bearer ${token}` } };
  const once = (): Promise<void> =>
    new Promise((resolve, reject) => {
      get(url, options, (reply) =>
        reply.statusCode === 200
          ? reply.resume().on('end', resolve)
          : reject(new Error(`${url} answered ${reply.statusCode}`)),
      ).on('error', reject);
    });
  const started = performance.now();
  let count = 0;
  await Promise.all(
    range(CONNECTIONS).map(async () => {
      for (; performance.now() - started < SECONDS * 1000; count++) await once();
    }),
  );
  options.agent.destroy();
  return count / ((performance.now() - started) / 1000);
}
