import { openEmbeddedPostgres } from '../../packages/server/src/db/embedded.ts';
import { startProxy } from '../../packages/server/test/support/proxy.ts';
import { startRedis } from '../../packages/server/test/support/redis.ts';
import { killPostgres } from '../../test/support/postmaster.ts';
import { newDatabase, scratchFolder, startPayam, type Database } from '../support/payam.ts';
import { until } from '../support/processes.ts';

export interface Node {
  url: string;
  /** SIGKILL, or a drain with SIGTERM; then a new process on the same port. */
  restart(signal: NodeJS.Signals): Promise<void>;
  /** Its bus connections lose every byte from now on, and are not closed. */
  silenceBus(): void;
  stop(): Promise<void>;
}

export interface Cluster {
  database: Database;
  nodes: Node[];
  /** An immediate shutdown, so that Postgres has to recover from its log. */
  crashPostgres(): Promise<void>;
  restartRedis: (() => Promise<void>) | undefined;
  stop(): Promise<void>;
}

/** Two server processes on a Postgres of their own, and perhaps a Redis. */
export async function startCluster(bus: 'Postgres' | 'Redis'): Promise<Cluster> {
  const folder = scratchFolder();
  const postgres = await openEmbeddedPostgres(folder);
  process.prependOnceListener('exit', () => killPostgres(folder));
  const database = await newDatabase(postgres.url);
  const redis = bus === 'Redis' ? await startRedis() : undefined;

  async function startNode(): Promise<Node> {
    const proxy = await startProxy(redis?.url ?? database.url);
    const settings = {
      LOG_LEVEL: 'silent',
      SOCKET_HEARTBEAT: '5',
      ...(redis ? { REDIS_URL: proxy.url } : { DATABASE_URL: proxy.url }),
    };
    let server = await startPayam(database, settings);
    return {
      url: server.url,
      async restart(signal) {
        await server.stop(signal);
        server = await startPayam(database, { ...settings, PORT: new URL(server.url).port });
      },
      silenceBus: () => proxy.blackHole('all', 'payam-bus'),
      stop: () => server.stop('SIGKILL').then(() => proxy.stop()),
    };
  }
  // Together, so that they also race to migrate.
  const nodes = await Promise.all([startNode(), startNode()]);

  const startTime = (): Promise<string | undefined> =>
    database.rows<{ at: string }>('select pg_postmaster_start_time()::text as at').then(
      ([row]) => row?.at,
      () => undefined,
    );
  return {
    database,
    nodes,
    async crashPostgres() {
      const before = await startTime();
      killPostgres(folder, 'SIGQUIT');
      await until('Postgres to recover', async () => ![before, undefined].includes(await startTime()), 120);
    },
    restartRedis: redis?.restart,
    async stop() {
      await Promise.all(nodes.map((node) => node.stop()));
      await Promise.all([postgres.stop(), redis?.stop()]);
    },
  };
}
