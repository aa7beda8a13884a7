import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { createClient, type Live } from '../../packages/client/src/index.ts';
import { startProxy } from '../../packages/server/test/support/proxy.ts';
import { addChats, addUsers, signIn } from '../support/payam.ts';
import { range, until } from '../support/processes.ts';
import { startCluster, type Cluster, type Node } from './cluster.ts';

const USERS = 12;
/** Everyone's group, then six pairs and a second group. Odd users are on one node and even users on the other. */
const CHATS = [range(USERS, 1), ...range(USERS / 2).map((n) => [2 * n + 1, 2 * n + 2]), [1, 2, 3, 4]];
const CONVERGENCE_SECONDS = 30;

export interface Plan {
  bus: 'Postgres' | 'Redis';
  seed: number;
  /** Sending goes on until both are reached. Every kind of fault comes once before any repeats. */
  messages: number;
  faults: number;
  /** Off, clients skip what they missed, which the checks must notice. */
  catchUp?: boolean;
  only?: string[];
}

interface Device {
  user: number;
  live: Live;
  network: Awaited<ReturnType<typeof startProxy>>;
  /** The ids that `onMessage` gave, by chat. */
  heard: Map<number, number[]>;
}

export interface Outcome {
  acknowledged: number;
  faults: string[];
  seconds: number;
  /** Empty if every check held. */
  broken: string[];
}

function faultsOf(cluster: Cluster): Record<string, (node: Node, device: Device) => Promise<unknown>> {
  return {
    'kill a node': (node) => node.restart('SIGKILL'),
    // With its bus silenced, whatever the node commits is never published.
    'kill between commit and publish': (node) => (
      node.silenceBus(),
      sleep(300).then(() => node.restart('SIGKILL'))
    ),
    'drain a node': (node) => node.restart('SIGTERM'),
    'crash Postgres': () => cluster.crashPostgres(),
    ...(cluster.restartRedis && { 'restart Redis': cluster.restartRedis }),
    'silence the bus': (node) => Promise.resolve(node.silenceBus()),
    'cut a client': (_node, { network }) => (network.down(), sleep(1000).then(() => network.up())),
    'stall a client': (_node, { network }) => (network.stall(), sleep(1000).then(() => network.up())),
  };
}

/** Real clients send through two nodes while things die, and then everything is checked against the database. */
export async function storm(plan: Plan): Promise<Outcome> {
  const cluster = await startCluster(plan.bus);
  const devices: Device[] = [];
  try {
    await addUsers(cluster.database, USERS);
    await addChats(cluster.database, CHATS);
    const tokens = await signIn(cluster.database, USERS);
    for (const user of range(USERS, 1)) {
      const network = await startProxy(cluster.nodes[user % 2]?.url ?? '');
      const live = createClient({ url: network.url, token: tokens[user] }).live(
        plan.catchUp === false ? { max_catch_up: 0 } : {},
      );
      const heard = new Map(range(CHATS.length, 1).map((chat_id): [number, number[]] => [chat_id, []]));
      live.onMessage(({ chat_id, id }) => heard.get(chat_id)?.push(id));
      devices.push({ user, live, network, heard });
      await live.ready;
    }
    return await run(plan, cluster, devices);
  } finally {
    for (const { live } of devices) live.close();
    await Promise.all([cluster.stop(), ...devices.map(({ network }) => network.stop())]);
  }
}

async function run(plan: Plan, cluster: Cluster, devices: Device[]): Promise<Outcome> {
  const acknowledged = new Map<string, number>();
  const faults: string[] = [];
  let sending = true;
  const senders = devices.flatMap(({ user, live }) =>
    [...live.state.chats.keys()].map(async (chat_id) => {
      for (let n = 0; sending; n++) {
        const content = `${user} ${chat_id} ${n}`;
        live.setTyping(chat_id);
        acknowledged.set(content, (await live.send(chat_id, content)).id);
      }
    }),
  );
  const refusals = new Set<string>();
  for (const sender of senders) sender.catch((error: unknown) => refusals.add(String(error)));

  const kinds = Object.entries(faultsOf(cluster)).filter(([name]) => plan.only?.includes(name) ?? true);
  const rounds = fc
    .sample(fc.shuffledSubarray(kinds, { minLength: kinds.length }), {
      seed: plan.seed,
      numRuns: plan.faults,
    })
    .flat();
  const victims = fc.sample(fc.noBias(fc.nat(USERS - 1)), { seed: plan.seed, numRuns: plan.faults });
  for (const [n, victim] of victims.entries()) {
    const due = Math.max(acknowledged.size + 1, (plan.messages * (n + 1)) / plan.faults);
    await until('messages to flow', () => acknowledged.size >= due, 120);
    const [name = '', inflict] = rounds[n] ?? [];
    faults.push(name);
    await inflict?.(cluster.nodes[victim % 2] as Node, devices[victim] as Device);
  }
  sending = false;
  const lastFault = performance.now();

  let broken = ['some messages were never acknowledged'];
  await until(
    'convergence',
    async () => {
      if (devices.some(({ live }) => live.state.outbox.length > 0)) return false;
      await Promise.all(senders);
      broken = await check(cluster, devices, acknowledged);
      return broken.length === 0 || sleep(500, false);
    },
    plan.catchUp === false ? 3 : CONVERGENCE_SECONDS,
  ).catch(() => undefined);
  const seconds = (performance.now() - lastFault) / 1000;
  for (const refusal of refusals) broken.push(`a send was refused: ${refusal}`);
  if (broken.length === 0) broken = await checkDeparture(cluster, devices);
  return { acknowledged: acknowledged.size, faults, seconds, broken };
}

async function check(
  { database }: Cluster,
  devices: Device[],
  acknowledged: Map<string, number>,
): Promise<string[]> {
  const stored = await database.rows<{
    id: number;
    chat_id: number;
    seq: number;
    sender: number;
    content: string;
  }>('select id::int, chat_id::int, seq::int, sender::int, content from messages order by chat_id, seq');
  const broken = new Set<string>();
  if (
    stored.length !== acknowledged.size ||
    stored.some(({ id, content }) => acknowledged.get(content) !== id)
  ) {
    broken.add('the stored messages are not exactly the acknowledged ones');
  }
  for (const { user, live, heard } of devices) {
    const { connection, chats, users, typing } = live.state;
    if (connection !== 'online') broken.add('a client is not connected');
    if (typing.size > 0) broken.add('someone is still shown typing');
    if (users.get(partnerOf(user))?.online !== true) broken.add('someone online is shown offline');
    for (const [chat_id, members] of CHATS.map((people, n) => [n + 1, people] as const)) {
      const messages = stored.filter((message) => message.chat_id === chat_id);
      if (messages.some(({ seq }, n) => seq !== n + 1)) broken.add("a chat's numbers have a gap");
      if (!members.includes(user)) continue;
      const expected = messages.filter(({ sender }) => sender !== user).map(({ id }) => id);
      if (!isDeepStrictEqual(heard.get(chat_id), expected))
        broken.add('a client did not hear every message once and in order');
      if (chats.get(chat_id)?.chat.seq !== messages.length) broken.add("a client's view is behind");
    }
  }
  return [...broken];
}

/** One node dies for good while its users are typing. Those on the other must see them stop and go offline. */
async function checkDeparture({ nodes }: Cluster, devices: Device[]): Promise<string[]> {
  const [leaving, staying] = [0, 1].map((side) => devices.filter(({ user }) => user % 2 === side)) as [
    Device[],
    Device[],
  ];
  await until(
    'typing to show',
    () => (
      leaving.forEach(({ live }) => live.setTyping(1)),
      staying.every(({ live }) => live.state.typing.size > 0)
    ),
  );
  await nodes[0]?.stop();
  const settled = (): boolean =>
    staying.every(
      ({ user, live: { state } }) =>
        state.typing.size === 0 && state.users.get(partnerOf(user))?.online === false,
    );
  return until('them to go', settled, CONVERGENCE_SECONDS).then(
    () => [],
    () => ["a dead node's users stayed online or typing"],
  );
}

function partnerOf(user: number): number {
  return user % 2 ? user + 1 : user - 1;
}
