import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { DestinationStream } from 'pino';
import { Tokens } from './accounts/tokens.ts';
import { LoadMeter } from './admin/load.ts';
import { WaitingRoom } from './anonymous/waiting.ts';
import { Writer } from './chats/writer.ts';
import type { Config } from './config.ts';
import type { App } from './context.ts';
import { createDb, createPool } from './db/connect.ts';
import { openEmbeddedPostgres } from './db/embedded.ts';
import { migrate } from './db/migrate.ts';
import { withConnection } from './db/open.ts';
import { Storage } from './files/storage.ts';
import { identify } from './http/caller.ts';
import { createExpress } from './http/express.ts';
import { Limits } from './limits.ts';
import { createLog } from './log.ts';
import { Metrics } from './metrics.ts';
import { Pusher } from './push/pusher.ts';
import { Bus } from './realtime/bus.ts';
import { Hub } from './realtime/hub.ts';
import { PostgresLink } from './realtime/postgres-link.ts';
import { Presence } from './realtime/presence.ts';
import { Sockets } from './realtime/sockets.ts';
import { relayTyping } from './realtime/typing.ts';
import { appRouter } from './router.ts';
import { eraseServices } from './services/subscriptions.ts';
import { StartupError } from './startup-error.ts';
import { scheduleSweeps } from './sweeps.ts';

/** How long requests in flight get to finish when the server stops. */
const DRAIN_MS = 5000;
/** Long enough for the largest file on a slow connection. */
const UPLOAD_MS = 30 * 60_000;

export interface RunningServer {
  url: string;
  port: number;
  app: App;
  stop(): Promise<void>;
}

/** Registers what undoes a step of the start. They run in reverse order. */
type Defer = (undo: () => Promise<unknown> | void) => void;

export async function startServer(config: Config, logTo?: DestinationStream): Promise<RunningServer> {
  const undos: Parameters<Defer>[0][] = [];
  const defer: Defer = (undo) => void undos.unshift(undo);
  let stopping: Promise<void> | undefined;
  const undoAll = async (): Promise<void> => {
    for (const undo of undos) await undo();
  };
  const stop = (): Promise<void> => (stopping ??= undoAll());

  try {
    const parts = await assemble(config, logTo, defer);
    const server = await listen(config, defer);
    const { port } = server.address() as AddressInfo;
    const app: App = { ...parts, url: config.PUBLIC_URL ?? `http://${hostName(config.HOST)}:${port}` };
    server.on('request', createExpress(app));
    const sockets = new Sockets(app, server, appRouter, (request) => identify(app, request));
    defer(() => sockets.stop());
    defer(() => app.waiting.stop());
    defer(scheduleSweeps(app));
    return { url: app.url, port, app, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function assemble(
  config: Config,
  logTo: DestinationStream | undefined,
  defer: Defer,
): Promise<Omit<App, 'url'>> {
  const log = createLog(config, logTo);
  const databaseUrl = config.DATABASE_URL ?? (await startEmbedded(config, defer));
  await withConnection(databaseUrl, migrate);
  const pool = createPool(databaseUrl, config.DATABASE_POOL_SIZE);
  defer(() => pool.end());
  const db = createDb(pool);

  const metrics = new Metrics(pool);
  const bus = new Bus(new PostgresLink(databaseUrl, log));
  const hub = new Hub(db, bus);
  const presence = new Presence({ db, bus, hub, log });
  relayTyping(bus, hub);
  await bus.start();
  defer(() => bus.link.stop());
  presence.start();
  defer(() => presence.stop());
  const writer = new Writer(databaseUrl, { db, bus, metrics });
  defer(() => writer.stop());

  const load = new LoadMeter(metrics, bus);
  defer(() => load.stop());

  const pusher = await Pusher.start({ config, db, log });
  defer(() => pusher.stop());

  const limits = new Limits(config, pool);
  const tokens = await Tokens.load(db);
  const storage = new Storage(join(config.DATA_DIR, 'files'));
  return {
    config,
    log,
    metrics,
    db,
    bus,
    hub,
    presence,
    writer,
    tokens,
    storage,
    limits,
    load,
    pusher,
    waiting: new WaitingRoom(bus, metrics),
    erasers: [eraseServices],
  };
}

async function startEmbedded(config: Config, defer: Defer): Promise<string> {
  const postgres = await openEmbeddedPostgres(config.DATA_DIR);
  defer(() => postgres.stop());
  return postgres.url;
}

async function listen({ HOST, PORT }: Config, defer: Defer): Promise<Server> {
  const server = createServer({ requestTimeout: UPLOAD_MS }).listen({
    host: HOST,
    port: PORT,
    backlog: 4096,
  });
  await once(server, 'listening').catch((error: unknown) => {
    const { code } = error as NodeJS.ErrnoException;
    throw new StartupError(
      code === 'EADDRINUSE'
        ? `Port ${PORT} is taken. Stop what uses it, or set PORT to another.`
        : `Cannot listen on ${HOST} port ${PORT} (${code}). Check HOST and PORT.`,
    );
  });
  defer(async () => {
    const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    const idle = setInterval(() => server.closeIdleConnections(), 20);
    await once(server.close(), 'close');
    clearTimeout(deadline);
    clearInterval(idle);
  });
  return server;
}

/** Passkeys work on `localhost` but not on an IP address, so that is the name to print. */
function hostName(host: string): string {
  if (['127.0.0.1', '0.0.0.0', '::', '::1'].includes(host)) return 'localhost';
  return isIPv6(host) ? `[${host}]` : host;
}
