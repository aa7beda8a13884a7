import { setTimeout as sleep } from 'node:timers/promises';
import type { Figure } from '../support/figures.ts';
import { addChats, addUsers, newDatabase, signIn, startPayam } from '../support/payam.ts';
import { pooled, range } from '../support/processes.ts';
import { openWire, type Wire } from '../support/wire.ts';

const USERS = 10_000;
/** Long enough for a heartbeat, and for V8 to give back what the connecting left behind. */
const IDLE_MS = 25_000;

/** What an idle socket costs, and how long all of them take to return and catch up on a message that each missed. */
export async function sockets(): Promise<Figure[]> {
  const database = await newDatabase();
  const server = await startPayam(database);
  await addUsers(database, USERS);
  await addChats(
    database,
    range(USERS / 2).map((n) => [2 * n + 1, 2 * n + 2]),
  );
  await database.rows('analyze');
  const tokens = await signIn(database, USERS);
  const connect = (user: number): Promise<Wire> => openWire(server.url, tokens[user], () => undefined);

  const empty = server.memory();
  const wires = await pooled(range(USERS, 1), 50, connect);
  await sleep(IDLE_MS);
  const full = server.memory();

  for (const wire of wires) wire.close();
  await database.rows(`
    with raised as (update chats set seq = 1 returning id, low_user)
    insert into messages (chat_id, seq, version, sender, content, created_at) select id, 1, 1, low_user, 'Missed', now() from raised`);
  const started = performance.now();
  const back = await Promise.all(
    range(USERS, 1).map(async (user) => {
      const wire = await connect(user);
      const { chats } = await wire.call<{ chats: { id: number }[] }>('query', 'sync.heads');
      const { items } = await wire.call<{ items: unknown[] }>('query', 'sync.changes', {
        chat_id: chats[0]?.id,
        after: 0,
      });
      if (items.length !== 1) throw new Error(`User ${user} did not catch up`);
      return wire;
    }),
  );
  const seconds = (performance.now() - started) / 1000;
  for (const wire of back) wire.close();
  await server.stop();
  const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(0)} MB`;
  return [
    {
      name: 'KB for each of 10,000 idle sockets',
      value: (full - empty) / USERS / 1000,
      most: 40,
      detail: `${megabytes(empty)} to ${megabytes(full)}`,
    },
    {
      name: 'Seconds for them to reconnect at once',
      value: seconds,
      detail: 'all caught up, with no error and no retry',
    },
  ];
}
