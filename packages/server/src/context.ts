import type { Pool } from 'pg';
import type { Logger } from 'pino';
import type { Attempts } from './accounts/attempts.ts';
import type { Tokens } from './accounts/tokens.ts';
import type { LoadMeter } from './admin/load.ts';
import type { WaitingRoom } from './anonymous/waiting.ts';
import type { Writer } from './chats/writer.ts';
import type { Config } from './config.ts';
import type { Db } from './db/connect.ts';
import type { EpochWatch } from './epoch/watch.ts';
import type { Storage } from './files/storage.ts';
import type { Limits } from './limits.ts';
import type { Locks } from './locks.ts';
import type { Metrics } from './metrics.ts';
import type { Pusher } from './push/pusher.ts';
import type { Queue } from './queue/queue.ts';
import type { Bus } from './realtime/bus.ts';
import type { Hub } from './realtime/hub.ts';
import type { Presence } from './realtime/presence.ts';
import type { Tracing } from './tracing.ts';
import type { Tx } from './transact.ts';

/** The parts of one running server. */
export interface App {
  config: Config;
  /** `PUBLIC_URL`, or the address that follows from `HOST` and `PORT`. */
  url: string;
  log: Logger;
  metrics: Metrics;
  tracing: Tracing | undefined;
  db: Db;
  epoch: EpochWatch;
  pool: Pool;
  bus: Bus;
  hub: Hub;
  presence: Presence;
  writer: Writer;
  tokens: Tokens;
  storage: Storage;
  limits: Limits;
  locks: Locks;
  attempts: Attempts;
  load: LoadMeter;
  queue: Queue;
  pusher: Pusher;
  waiting: WaitingRoom;
  /** The node has been told to stop. */
  draining: boolean;
  /** What other features remove when an account is deleted, in its transaction. */
  erasers: ((tx: Tx, user_id: number) => Promise<void>)[];
  /** End other features' sessions when a user is signed out everywhere, in that transaction. */
  revokers: ((tx: Tx, user_id: number) => Promise<void>)[];
}

/** What an HTTP request, or the handshake of a socket, says about who is calling. */
export interface Caller {
  ip: string;
  device: string;
  bearer: string | undefined;
  cookies: Record<'access_token' | 'refresh_token' | 'device', string | undefined>;
  /** A page on another origin made the request. */
  foreign: boolean;
}

export interface Session {
  id: number;
  user_id: number;
  /** When the access token lapses, in milliseconds. */
  expires: number;
  nonce: string | null;
  /** Names the refresh token that the access token was traded for. */
  traded_for: string | undefined;
}

export interface Context {
  app: App;
  log: Logger;
  caller: Caller;
  /** Checks the caller's token, once for a whole batch or socket. */
  authenticate(): Promise<Session>;
  /** Present over HTTP. */
  reply?: { setCookie(header: string): void; existing(): void };
  /** Present over a socket. */
  socket?: { close(code: number, reason: string): void };
}
