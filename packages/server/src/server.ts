import { newSetupLink } from './accounts/admission/setup-code.ts';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { isIPv6, type AddressInfo, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DestinationStream } from 'pino';
import type { Config } from './config/config.ts';
import { StartupError } from './config/startup-error.ts';
import { createExpress } from './http/express.ts';
import { identify } from './http/requests/caller.ts';
import { appRouter, socketRouter } from './router.ts';
import { Sockets } from './socket/sockets.ts';
import { assemble, type Defer } from './wiring/assemble.ts';
import type { Parts } from './wiring/parts.ts';
import { scheduleSweeps } from './wiring/sweeps.ts';

/** How long requests in flight get to finish when the server stops. */
const DRAIN_MS = 5000;
/** Long enough for the largest file on a slow connection. */
const UPLOAD_MS = 30 * 60_000;
/**
 * Longer than proxies keep an idle connection: 60 s in nginx, 120 in Caddy, 600 in Google's. Were the node to close
 * first, a request sent at that moment would get a 502.
 */
const KEEP_ALIVE_MS = 620_000;

export interface RunningServer {
  url: string;
  port: number;
  parts: Parts;
  /** Makes a link for the first admin, unless there is one. */
  setupLink(): Promise<string | undefined>;
  stop(): Promise<void>;
}

export async function startServer(config: Config, logTo?: DestinationStream): Promise<RunningServer> {
  const undos: Parameters<Defer>[0][] = [];
  const defer: Defer = (undo) => void undos.unshift(undo);
  let stopping: Promise<void> | undefined;
  const undoAll = async (): Promise<void> => {
    for (const undo of undos) await undo();
  };
  const stop = (): Promise<void> => (stopping ??= undoAll());

  try {
    const partsAt = await assemble(config, logTo, defer);
    const server = await listen(config, defer);
    const { port } = server.address() as AddressInfo;
    const parts = partsAt(config.PUBLIC_URL ?? `http://${hostName(config.HOST)}:${port}`);
    server.on('request', createExpress(parts, appRouter));
    const sockets = new Sockets(parts, server, socketRouter, (request) => identify(parts, request));
    defer(() => sockets.stop());
    defer(() => parts.waiting.stop());
    defer(scheduleSweeps(parts));
    defer(() => {
      parts.draining = true;
      return sleep(config.DRAIN_DELAY * 1000);
    });
    return { url: parts.url, port, parts, setupLink: () => newSetupLink(parts), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function listen({ HOST, PORT, MAX_CONNECTIONS }: Config, defer: Defer): Promise<Server> {
  const server = createServer({ requestTimeout: UPLOAD_MS, keepAliveTimeout: KEEP_ALIVE_MS }).listen({
    host: HOST,
    port: PORT,
    backlog: 4096,
  });
  server.maxConnections = MAX_CONNECTIONS;
  await once(server, 'listening').catch((error: unknown) => {
    const { code } = error as NodeJS.ErrnoException;
    throw new StartupError(
      code === 'EADDRINUSE'
        ? `Port ${PORT} is taken. Stop what uses it, or set PORT to another.`
        : `Cannot listen on ${HOST} port ${PORT} (${code}). Check HOST and PORT.`,
    );
  });
  const connections = new Set<Socket>();
  server.on('connection', (socket) => {
    connections.add(socket);
    socket.once('close', () => connections.delete(socket));
  });
  const closeIdle = (): void => {
    server.closeIdleConnections();
    // Browsers open connections ahead of need, and Node does not count one as idle before its first request.
    for (const socket of connections) if (socket.bytesRead === 0) socket.destroy();
  };
  defer(async () => {
    const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    const idle = setInterval(closeIdle, 20);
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
