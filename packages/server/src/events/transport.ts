import type { Logger } from 'pino';
import { messageOf } from '../config/startup-error.ts';
import type { Notice } from './bus.ts';

/** A listening connection can die with no error event, so it is probed. */
const PROBE_MS = 3000;
const RETRY_MS = 500;
const MAX_UNSENT = 50_000;

/** One connection to a broker. After a failure it is replaced, never reused. */
export interface BrokerConnection {
  /** With no notices, it only proves that the connection is alive. */
  publish(notices: Notice[]): Promise<unknown>;
  /** For a broker that sends a chat's events only to the nodes that ask. */
  follow?(chat_ids: number[], on: boolean): Promise<unknown>;
  close(): void;
}

/** Connects to what passes notices between nodes: Postgres or Redis. */
export type Broker = (hooks: {
  receive: (notices: Notice[]) => void;
  onLost: (error: unknown) => void;
}) => Promise<BrokerConnection>;

/** What the bus needs to reach the other nodes. */
export interface Transport extends Pick<BrokerTransport, 'start' | 'send' | 'follow' | 'stop'> {
  /** This node reaches Redis, or Postgres where no Redis is set. */
  readonly up: boolean;
  /** Postgres is standing in for Redis. */
  readonly fallback?: boolean;
}

/** Carries notices to the other nodes, at most once and in order. Those that arrive during one publish go out together in the next. */
export class BrokerTransport {
  private connection: BrokerConnection | undefined;
  private receive: (notices: Notice[]) => void = () => undefined;
  private readonly unsent: Notice[] = [];
  private readonly followed = new Set<number>();
  private sending: Promise<void> | undefined;
  private timer: NodeJS.Timeout | undefined;
  private stopped = false;
  private lastError = '';

  constructor(
    private readonly broker: Broker,
    private readonly log: Logger,
    private readonly onDisconnect?: () => void,
  ) {}

  get up(): boolean {
    return this.connection !== undefined;
  }

  start(receive: (notices: Notice[]) => void): Promise<void> {
    this.receive = receive;
    return this.connect();
  }

  send(notices: Notice[]): void {
    if (this.unsent.length < MAX_UNSENT) this.unsent.push(...notices);
    this.flush();
  }

  takeUnsent(): Notice[] {
    return this.unsent.splice(0);
  }

  /** Resolves once this node hears the chat, or will be told `resync` when it does. */
  follow(chat_id: number, on: boolean): Promise<unknown> | undefined {
    const { connection } = this;
    if (on) this.followed.add(chat_id);
    else this.followed.delete(chat_id);
    return connection?.follow?.([chat_id], on).catch((error: unknown) => this.onLost(connection, error));
  }

  async stop(): Promise<void> {
    this.stopped = true;
    clearTimeout(this.timer);
    while (this.sending) await this.sending;
    const { connection } = this;
    this.connection = undefined;
    connection?.close();
  }

  private async connect(): Promise<void> {
    // An error that comes before the connection is in use is reported by the rejection instead.
    const attempt: { connection?: BrokerConnection } = {};
    const connection = await this.broker({
      receive: this.receive,
      onLost: (error) => attempt.connection && this.onLost(attempt.connection, error),
    });
    if (this.stopped) {
      connection.close();
      return;
    }
    attempt.connection = connection;
    this.connection = connection;
    this.timer = setInterval(() => this.flush(true), PROBE_MS);
    if (this.followed.size > 0)
      await connection
        .follow?.([...this.followed], true)
        .catch((error: unknown) => this.onLost(connection, error));
  }

  private onLost(connection: BrokerConnection, error: unknown): void {
    if (this.connection !== connection) return;
    this.log.warn({ err: error }, 'lost the connection to the event bus');
    this.connection = undefined;
    clearInterval(this.timer);
    connection.close();
    this.retry();
    if (!this.stopped) this.onDisconnect?.();
  }

  /** Keeps trying to connect until it succeeds. */
  retry(): void {
    if (this.stopped) return;
    this.timer = setTimeout(() => {
      this.connect().then(
        () => {
          if (!this.up) return;
          this.lastError = '';
          this.log.info('reconnected to the event bus');
          // This node may have missed notices, and the others may have missed this node's.
          this.receive([{ topic: 'resync' }]);
          this.send([{ topic: 'resync' }]);
        },
        (error: unknown) => {
          if (messageOf(error) !== this.lastError)
            this.log.warn({ err: error }, 'still cannot reach the event bus');
          this.lastError = messageOf(error);
          this.retry();
        },
      );
    }, RETRY_MS);
  }

  private flush(probe = false): void {
    const { connection } = this;
    if (!connection || this.sending || (this.unsent.length === 0 && !probe)) return;
    this.sending = new Promise(setImmediate)
      .then(() => connection.publish(this.unsent.splice(0)))
      .catch((error: unknown) => this.onLost(connection, error))
      .then(() => {
        this.sending = undefined;
        this.flush();
      });
  }
}
