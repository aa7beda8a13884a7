import { Backoff } from '../async/backoff.ts';
import type { Credentials } from './credentials.ts';
import { isTransient, toPayamError, type PayamError } from './errors.ts';
import { Socket } from './socket.ts';
import type { Call } from './transport.ts';

/** Only a connection that lasted this long resets the back-off, or a server that accepts and closes would be hammered. */
const STEADY_MS = 5000;

export interface ConnectionHooks {
  /** Runs before each attempt; a failure counts as a failed attempt. */
  prepare?(failures: number): Promise<void>;
  onData(data: unknown): void;
  onState?(state: 'connecting' | 'online' | 'offline'): void;
  /** The server refused for good, as when the session has ended. Nothing follows. */
  onRefused(error: PayamError): void;
}

/**
 * Keeps one subscription running.
 *
 *     connecting ──first data──▶ online ──lost──▶ offline ──back-off, or wake()──▶ connecting
 *     connecting ──failed──▶ offline             connecting ──refused──▶ (the end)
 */
export class Connection {
  private socket: Socket | undefined;
  private onlineSince: number | undefined;
  private closed = false;
  private readonly backoff = new Backoff();

  constructor(
    private readonly credentials: Credentials,
    private readonly subscription: Call,
    private readonly hooks: ConnectionHooks,
  ) {
    queueMicrotask(() => void this.run());
  }

  /** Over the socket while it is up, else over HTTP. */
  send(call: Call): Promise<unknown> {
    return this.socket && this.onlineSince ? this.socket.call(call) : this.credentials.send(call);
  }

  wake(): void {
    this.socket?.probe();
    this.backoff.skip();
  }

  close(): void {
    this.closed = true;
    this.socket?.close();
    this.backoff.skip();
  }

  private async run(): Promise<void> {
    while (!this.closed) {
      this.hooks.onState?.('connecting');
      const error = await this.attempt().catch(toPayamError);
      if (this.closed as boolean) return;
      if (!isTransient(error) && error.reason !== 'internal_error') {
        this.hooks.onRefused(error);
        return;
      }
      this.hooks.onState?.('offline');
      await this.backoff.wait(error.retry_after);
    }
  }

  private async attempt(): Promise<PayamError> {
    await this.hooks.prepare?.(this.backoff.failures);
    return this.credentials.withToken(() => this.listen());
  }

  /** Settles only when the socket is over. */
  private listen(): Promise<never> {
    return new Promise((_resolve, reject) => {
      if (this.closed) throw new Error('The client is closed.');
      const socket = new Socket(this.credentials.url, this.credentials.token);
      this.socket = socket;
      const onData = (data: unknown): void => {
        const first = !this.onlineSince;
        this.onlineSince ??= Date.now();
        if (first) this.hooks.onState?.('online');
        this.hooks.onData(data);
      };
      socket.start(this.subscription, onData, (error) => {
        if (Date.now() - (this.onlineSince ?? Infinity) > STEADY_MS) this.backoff.failures = 0;
        this.socket = this.onlineSince = undefined;
        socket.close();
        reject(error);
      });
    });
  }
}
