import type { DestinationStream } from 'pino';
import { Attempts } from './accounts/attempts.ts';
import { Tokens } from './accounts/tokens.ts';
import { LoadMeter } from './admin/load.ts';
import { WaitingRoom } from './anonymous/waiting.ts';
import { scheduleBackups } from './backup/schedule.ts';
import { Writer } from './chats/writer.ts';
import type { Config } from './config.ts';
import type { App } from './context.ts';
import { createDb, createPool, type Db } from './db/connect.ts';
import { openEmbeddedPostgres } from './db/embedded.ts';
import { migrate } from './db/migrate.ts';
import { withConnection } from './db/open.ts';
import { preparing } from './db/prepared.ts';
import { EpochWatch } from './epoch/watch.ts';
import { Storage } from './files/storage.ts';
import { Limits } from './limits.ts';
import { Locks } from './locks.ts';
import { createLog } from './log.ts';
import { Metrics } from './metrics.ts';
import { Pusher } from './push/pusher.ts';
import { Queue } from './queue/queue.ts';
import { Bus } from './realtime/bus.ts';
import { FallbackLink } from './realtime/fallback-link.ts';
import { Hub } from './realtime/hub.ts';
import { Link } from './realtime/link.ts';
import { postgresLine } from './realtime/postgres-line.ts';
import { Presence } from './realtime/presence.ts';
import { redisLine } from './realtime/redis-line.ts';
import { relayTyping } from './realtime/typing.ts';
import { endServiceSessions } from './services/sessions.ts';
import { eraseServices } from './services/subscriptions.ts';
import { startTracing } from './tracing.ts';

/** Registers what undoes a step of the start. They run in reverse order. */
export type Defer = (undo: () => unknown) => void;

/** Opens the stores and starts every part of a node but its port. */
export async function assemble(
  config: Config,
  logTo: DestinationStream | undefined,
  defer: Defer,
): Promise<Omit<App, 'url'>> {
  const started = <Part extends { stop(): Promise<void> | void }>(part: Part): Part => {
    defer(() => part.stop());
    return part;
  };
  const log = createLog(config, logTo);
  const tracing = await startTracing(config);
  defer(() => tracing?.stop());
  const onFault = (fault: string): void => log.error(`the embedded Postgres cannot start: ${fault}`);
  const databaseUrl =
    config.DATABASE_URL ?? started(await openEmbeddedPostgres(config.DATA_DIR, onFault)).url;
  const { tokens, epoch } = await withConnection(databaseUrl, async (db) => {
    await migrate(db, { onStart: (migration) => log.debug({ migration }, 'migrating') });
    const tokens = await Tokens.load(db);
    return { tokens, epoch: await EpochWatch.open(db, tokens.jwk.kid, config, log) };
  });
  const inspect = (db: Db): Promise<boolean> => epoch.check(db);
  const pool = createPool(databaseUrl, config.DATABASE_POOL_SIZE, { inspect });
  defer(() => pool.end());
  const db = createDb(preparing(pool), tracing?.onQuery);
  const storage = await Storage.open(config, db, log);
  await storage.requireWritable();

  // Named after the signing key, so that several installations can share one Redis.
  const prefix = `payam:${tokens.jwk.kid.slice(0, 8)}`;
  const postgres = postgresLine(databaseUrl);
  const redis = config.REDIS_URL && redisLine(config.REDIS_URL, prefix);
  const bus = new Bus(started(redis ? new FallbackLink({ redis, postgres }, log) : new Link(postgres, log)));

  const metrics = new Metrics(pool, bus.link);
  const hub = new Hub(db, bus);
  const presence = started(new Presence({ db, bus, hub, log }));
  relayTyping(bus, hub);
  await bus.start();
  await started(epoch).start(db, bus);
  presence.start();
  const limits = new Limits(config, { pool, bus });
  const locks = new Locks({ db, bus }, config.LOCK_TIMEOUT * 1000);

  const { registry } = metrics;
  const queue = started(new Queue({ db, bus, log, registry }));
  // Started before the writer, so that it stops after the last message is stored.
  const pusher = started(await Pusher.start({ config, db, bus, log, queue, registry }));
  await scheduleBackups({ config: { ...config, DATABASE_URL: databaseUrl }, db, bus, log, queue, registry });

  return {
    config,
    log,
    metrics,
    tracing,
    db,
    epoch,
    pool,
    bus,
    hub,
    presence,
    tokens,
    writer: started(new Writer(databaseUrl, { db, bus, metrics, inspect }, locks.timeoutMs)),
    storage,
    limits,
    locks,
    attempts: new Attempts(db, limits),
    load: started(new LoadMeter(metrics, bus)),
    queue,
    pusher,
    waiting: new WaitingRoom(bus, metrics),
    erasers: [eraseServices],
    revokers: [endServiceSessions],
    draining: false,
  };
}
