import { defineGroupJobs } from '../chats/groups/jobs.ts';
import { Expiry } from '../chats/expiry/expiry.ts';
import { Retention } from '../chats/expiry/retention.ts';
import { LiveSettings } from '../settings/live.ts';
import { reportAccountHooks } from '../moderation/records.ts';
import { formatOldMessages } from '../chats/formatting/old-messages.ts';
import type { DestinationStream } from 'pino';
import { Attempts } from '../accounts/attempts.ts';
import { oidcAccountHooks } from '../accounts/oidc/account-hooks.ts';
import { Tokens } from '../accounts/tokens.ts';
import { LoadMeter } from '../admin/load.ts';
import { MailboxWaiters } from '../anonymous/waiting.ts';
import { Limits } from '../api/limits.ts';
import { Locks } from '../api/locks.ts';
import { scheduleBackups } from '../backup/schedule.ts';
import { chatAccountHooks } from '../chats/account-hooks.ts';
import { Writer } from '../chats/messages/writer.ts';
import type { Config } from '../config/config.ts';
import { createDb, createPool, type Db } from '../db/connect.ts';
import { openEmbeddedPostgres } from '../db/embedded.ts';
import { migrate } from '../db/migrate.ts';
import { withConnection } from '../db/open.ts';
import { preparing } from '../db/prepared.ts';
import { EpochWatch } from '../epoch/watch.ts';
import { EventBus } from '../events/bus.ts';
import { FallbackTransport } from '../events/fallback-transport.ts';
import { postgresBroker } from '../events/postgres-broker.ts';
import { redisBroker } from '../events/redis-broker.ts';
import { BrokerTransport } from '../events/transport.ts';
import { avatarStore } from '../files/avatars.ts';
import { Storage } from '../files/storage.ts';
import { uploadAccountHooks } from '../files/uploads.ts';
import { indexOldMessages } from '../chats/search/old-index.ts';
import { Previewer } from '../previews/previewer.ts';
import { Pusher } from '../push/pusher.ts';
import { Queue } from '../queue/queue.ts';
import { serviceAccountHooks } from '../services/account-hooks.ts';
import { transcript } from '../services/transcripts.ts';
import { Hub } from '../socket/hub.ts';
import { Presence } from '../socket/presence.ts';
import { relayTyping } from '../socket/typing.ts';
import { createLog } from '../telemetry/log.ts';
import { Metrics } from '../telemetry/metrics.ts';
import { startTracing } from '../telemetry/tracing.ts';
import type { Parts } from './parts.ts';

/** Registers what undoes a step of the start. They run in reverse order. */
export type Defer = (undo: () => unknown) => void;

/** Opens the stores and starts every part of a node but its port, whose address completes them. */
export async function assemble(
  config: Config,
  logTo: DestinationStream | undefined,
  defer: Defer,
): Promise<(url: string) => Parts> {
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
  const postgres = postgresBroker(databaseUrl);
  const redis = config.REDIS_URL && redisBroker(config.REDIS_URL, prefix);
  const bus = new EventBus(
    started(redis ? new FallbackTransport({ redis, postgres }, log) : new BrokerTransport(postgres, log)),
  );

  const metrics = new Metrics(pool, bus.transport);
  const hub = new Hub(db, bus);
  const presence = started(new Presence({ db, bus, hub, log }));
  relayTyping(bus, hub);
  await bus.start();
  await started(epoch).start(db, bus);
  presence.start();
  const settings = started(new LiveSettings(db, config));
  await settings.follow(bus, log);
  const limits = new Limits(config, { pool, bus });
  const locks = new Locks({ db, bus }, config.LOCK_TIMEOUT * 1000);

  const { registry } = metrics;
  const queue = started(new Queue({ db, bus, log, registry }));
  // Started before the writer, so that it stops after the last message is stored.
  const pusher = started(await Pusher.start({ config, db, bus, log, queue, registry }));
  const previews = started(new Previewer({ config, db, bus, log, limits, locks, storage, queue }));
  formatOldMessages({ db, bus, queue });
  indexOldMessages({ db, bus, queue });
  await scheduleBackups({ config: { ...config, DATABASE_URL: databaseUrl }, db, bus, log, queue, registry });

  const parts = {
    config,
    settings,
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
    previews,
    waiting: new MailboxWaiters(bus, metrics),
    avatars: avatarStore(storage),
    transcript: (user_id: number) => transcript(db, user_id),
    draining: false,
  };
  const groupJobs = defineGroupJobs(parts);
  const expiry = new Expiry(parts);
  const retention = new Retention(parts, expiry);
  return (url) => ({
    ...parts,
    expiry,
    retention,
    groupJobs,
    url,
    accountHooks: [
      chatAccountHooks({ ...parts, url }),
      oidcAccountHooks,
      reportAccountHooks,
      serviceAccountHooks,
      uploadAccountHooks(parts),
    ],
  });
}
