import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient, type Client } from '../../../client/src/index.ts';
import { loadConfig } from '../../src/config/config.ts';
import { startServer } from '../../src/server.ts';
import { checkReply } from '../http/contract.ts';
import { newDatabase } from './databases.ts';
import { startProxy } from './proxy.ts';
import { startRedis } from './redis.ts';

export type World = Awaited<ReturnType<typeof startWorld>>;
export type Person = Awaited<ReturnType<World['user']>>;

type Settings = Record<string, string | number | undefined>;

export { newDatabase };

/**
 * Calls a REST route as curl would, and checks the reply against the OpenAPI document.
 * A plain object goes as JSON; any other body goes as it is.
 */
export async function request(url: string, method: string, path: string, body?: unknown, headers = {}) {
  const json = body?.constructor === Object;
  const response = await fetch(url + path, {
    method,
    redirect: 'manual',
    headers: { ...(json && { 'content-type': 'application/json' }), ...headers },
    body: json ? JSON.stringify(body) : (body as RequestInit['body']),
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  const isJson = bytes.length > 0 && response.headers.get('content-type')?.includes('json');
  const reply = {
    status: response.status,
    headers: response.headers,
    bytes,
    body: isJson ? JSON.parse(bytes.toString()) : bytes.toString(),
  };
  await checkReply(url, method, path, reply, body !== undefined);
  return reply;
}

/**
 * A real server with a database and a port of its own.
 * Rate limits and link previews are off unless the settings turn them on.
 */
export async function startWorld(settings: Settings = {}) {
  const { url: databaseUrl, drop } = await newDatabase(process.env.TEST_TEMPLATE);
  const dataDir = await mkdtemp(join(tmpdir(), 'payam-world-'));
  const redis = process.env.TEST_BUS === 'Redis' ? await startRedis() : undefined;
  const logs: string[] = [];
  const clients: Client[] = [];
  const others: { stop(): Promise<void> }[] = [];
  let phones = 0;
  let casts = 0;

  function start(more: Settings = {}) {
    const defaults = {
      PORT: 0,
      DATABASE_URL: databaseUrl,
      REDIS_URL: redis?.url,
      DATA_DIR: dataDir,
      RATE_LIMITS: 'off',
      LINK_PREVIEWS: 'off',
    };
    const env = Object.entries({ ...defaults, ...settings, ...more }).map(([key, value]) => [
      key,
      value?.toString(),
    ]);
    return startServer(loadConfig(Object.fromEntries(env)), { write: (line) => void logs.push(line) });
  }

  let server = await start();
  const url = `http://localhost:${server.port}`;

  function connect(options: Partial<Parameters<typeof createClient>[0]> = {}) {
    const client = createClient({ url, ...options });
    clients.push(client);
    return client;
  }

  async function user(username: string, fields: Record<string, string> = {}) {
    const account = {
      username,
      firstname: username.charAt(0).toUpperCase() + username.slice(1),
      phone: `+98912${String(++phones).padStart(7, '0')}`,
      password: 'correct horse 7!',
      ...fields,
    };
    const client = connect();
    const { user, ...signedIn } = await client.register(account);
    const bearer = { authorization: `Bearer ${signedIn.token}` };
    return {
      ...account,
      ...signedIn,
      id: user.id,
      client,
      api: client.api,
      rest: (method: string, path: string, body?: unknown, headers = {}) =>
        request(url, method, path, body, { ...bearer, ...headers }),
    };
  }

  return {
    url,
    databaseUrl,
    dataDir,
    /** Every line that the servers have logged. */
    logs,
    /** A client that is closed with the world. */
    connect,

    get parts() {
      return server.parts;
    },

    /** Signed out. The path starts at the root, as in `/api/login`. */
    rest: (method: string, path: string, body?: unknown, headers = {}) =>
      request(url, method, path, body, headers),

    user,

    /** Fresh users for one test in a shared world: `alice` becomes `alice_1`, then `alice_2`. */
    users<const Names extends string[]>(...names: Names) {
      const cast = ++casts;
      const people = names.map((name) => user(`${name}_${cast}`));
      return Promise.all(people) as Promise<{ [N in keyof Names]: Awaited<ReturnType<typeof user>> }>;
    },

    /** A bad network in front of this server, another node or the database. It stops with the world. */
    async proxy(target = url) {
      const proxy = await startProxy(target);
      others.push(proxy);
      return proxy;
    },

    /** A second server on the same database. */
    async addNode(more: Settings = {}) {
      const node = await start(more);
      others.push(node);
      return node;
    },

    /** Stops the server, runs `meanwhile`, and starts it again on the same port. */
    async restart(meanwhile?: () => Promise<unknown>, more: Settings = {}) {
      await server.stop();
      await meanwhile?.();
      server = await start({ ...more, PORT: server.port });
    },

    async stop() {
      for (const client of clients) client.close();
      await Promise.all([server, ...others].map((node) => node.stop()));
      await redis?.stop();
      await drop();
      await rm(dataDir, { recursive: true });
    },
  };
}
