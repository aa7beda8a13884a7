import { anyOf } from '../db/expressions.ts';
import type { IncomingMessage, Server } from 'node:http';
import type { AnyRouter } from '@trpc/server';
import { WebSocketServer } from 'ws';
import type { Caller } from '../api/context.ts';
import { CLOSE } from './close-codes.ts';
import { Connection } from './connection.ts';
import type { SocketDeps } from './deps.ts';

/** Room for the longest message, were every byte of it escaped. */
const MAX_FRAME_BYTES = 1024 * 1024;
const CLOSE_TIMEOUT_MS = 2000;

/** Accepts sockets at `/trpc`, and closes those whose session ends. */
export class Sockets {
  private readonly connections = new Set<Connection>();
  private readonly timer: NodeJS.Timeout;

  constructor(
    private readonly deps: SocketDeps,
    server: Server,
    router: AnyRouter,
    identify: (request: IncomingMessage) => Caller,
  ) {
    const options = { maxPayload: MAX_FRAME_BYTES, closeTimeout: CLOSE_TIMEOUT_MS, clientTracking: false };
    const upgrader = new WebSocketServer({ noServer: true, ...options });

    server.on('upgrade', (request, stream, head) => {
      const caller = identify(request);
      const [path, query = ''] = (request.url ?? '').split('?');
      const onlyCookie = caller.cookies.access_token && !caller.bearer && !query.includes('connectionParams');
      let refusal: string | undefined;
      if (!/^\/trpc\/?$/.test(path ?? '')) refusal = '404 Not Found';
      else if (caller.foreign && onlyCookie) refusal = '403 Forbidden';
      if (refusal) {
        stream
          .on('error', () => undefined)
          .end(`HTTP/1.1 ${refusal}\r\nConnection: close\r\n\r\n`, () => stream.destroy());
        return;
      }
      upgrader.handleUpgrade(request, stream, head, (ws) => {
        const connection = new Connection(deps, caller, router, ws, stream);
        this.connections.add(connection);
        deps.metrics.sockets.set(this.connections.size);
        ws.on('close', () => {
          this.connections.delete(connection);
          deps.metrics.sockets.set(this.connections.size);
        });
      });
    });

    deps.bus.on('sessions_ended', ({ ids }) => this.endSessions(new Set(ids)));
    deps.bus.on('resync', () => void this.confirmSessions());
    // A client asks for the epoch as it connects, and the hub's rooms hold revisions that may have been lost.
    deps.epoch.onChange(() => this.closeAll());
    this.timer = setInterval(() => this.heartbeat(), deps.config.SOCKET_HEARTBEAT * 1000);
  }

  stop(): void {
    clearInterval(this.timer);
    this.closeAll();
  }

  private closeAll(): void {
    for (const connection of this.connections) connection.close(CLOSE.restart, 'restart');
  }

  private heartbeat(): void {
    for (const connection of this.connections) connection.heartbeat();
    void this.confirmSessions();
  }

  private endSessions(ids: Set<number>): void {
    for (const connection of this.connections) {
      if (ids.has(connection.session?.id ?? 0)) connection.close(CLOSE.unauthorized, 'session_ended');
    }
  }

  /** The notice that a session ended can be lost with a node or the bus, so the database is asked as well. */
  private async confirmSessions(): Promise<void> {
    const ids = [...this.connections].flatMap((connection) => connection.session?.id ?? []);
    if (ids.length === 0) return;
    try {
      const sessions = await this.deps.db
        .selectFrom('sessions')
        .select('id')
        .where('id', '=', anyOf(ids))
        .execute();
      const ended = new Set(ids);
      for (const { id } of sessions) ended.delete(id);
      this.endSessions(ended);
    } catch (error) {
      this.deps.log.warn({ err: error }, 'sessions were not confirmed');
    }
  }
}
