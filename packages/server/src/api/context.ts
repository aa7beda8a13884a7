import type { LiveSettings } from '../settings/live.ts';
import type { Pool } from 'pg';
import type { Logger } from 'pino';
import type { Metrics } from '../telemetry/metrics.ts';
import type { Tracing } from '../telemetry/tracing.ts';
import type { Limits } from './limits.ts';

/** What every procedure needs. A feature extends it with its own needs, and `wiring/` supplies them. */
export interface ApiDeps {
  log: Logger;
  metrics: Metrics;
  tracing: Tracing | undefined;
  pool: Pool;
  limits: Limits;
  settings: LiveSettings;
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

export interface Context<Deps = ApiDeps> {
  deps: Deps;
  log: Logger;
  caller: Caller;
  /** Checks the caller's token, once for a whole batch or socket. */
  authenticate(): Promise<Session>;
  /** Present over HTTP. */
  reply?: { setCookie(header: string): void; existing(): void };
  /** Present over a socket. */
  socket?: { close(code: number, reason: string): void };
}
