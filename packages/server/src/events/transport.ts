import type { Logger } from 'pino';
import { messageOf } from '../config/startup-error.ts';
import type { Notice } from './bus.ts';

/** A listening connection can die with no error event, so it is probed. */
const PROBE_MS = 3000;
const RETRY_MS = 500;
const MAX_UNSENT = 50_000;

/** One connection to whatever carries notices between nodes. It is never mended, only replaced. */
export interface Line {
  /** With no notices, it only proves that the line is alive. */
  transmit(notices: Notice[]): Promise<unknown>;
  /** For a carrier that sends a chat's events only to the nodes that ask. */
  follow?(chat_ids: number[], on: boolean): Promise<unknown>;
  close(): void;
}

export type Dial = (hooks: {
  receive: (notices: Notice[]) => void;
  lose: (error: unknown) => void;
}) => Promise<Line>;

/** What the bus needs to reach the other nodes. */
export interface Carrier extends Pick<Link, 'start' | 'send' | 'follow' | 'stop'> {
  /** This node reaches Redis, or Postgres where no Redis is set. */
  readonly up: boolean;
  /** Postgres is standing in for Redis. */
  readonly fallback?: boolean;
}

/** Carries notices to the other nodes, at most once and in order. Those that gather during one transmission share the next. */
export class Link {
  private line: Line | undefined;
  private receive: (notices: Notice[]) => void = () => undefined;
  private readonly unsent: Notice[] = [];
  private readonly followed = new Set<number>();
  private sending: Promise<void> | undefined;
  private timer: NodeJS.Timeout | undefined;
  private stopped = false;
  private lastFault = '';

  constructor(
    private readonly dial: Dial,
    private readonly log: Logger,
    private readonly onLoss?: () => void,
  ) {}

  get up(): boolean {
    return this.line !== undefined;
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
    const { line } = this;
    if (on) this.followed.add(chat_id);
    else this.followed.delete(chat_id);
    return line?.follow?.([chat_id], on).catch((error: unknown) => this.lose(line, error));
  }

  async stop(): Promise<void> {
    this.stopped = true;
    clearTimeout(this.timer);
    while (this.sending) await this.sending;
    const { line } = this;
    this.line = undefined;
    line?.close();
  }

  private async connect(): Promise<void> {
    const dialed: { line?: Line } = {};
    const line = await this.dial({
      receive: this.receive,
      lose: (error) => dialed.line && this.lose(dialed.line, error),
    });
    if (this.stopped) {
      line.close();
      return;
    }
    this.line = dialed.line = line;
    this.timer = setInterval(() => this.flush(true), PROBE_MS);
    if (this.followed.size > 0)
      await line.follow?.([...this.followed], true).catch((error: unknown) => this.lose(line, error));
  }

  private lose(line: Line, error: unknown): void {
    if (this.line !== line) return;
    this.log.warn({ err: error }, 'lost the bus');
    this.line = undefined;
    clearInterval(this.timer);
    line.close();
    this.retry();
    if (!this.stopped) this.onLoss?.();
  }

  /** Dials until there is a line again. */
  retry(): void {
    if (this.stopped) return;
    this.timer = setTimeout(() => {
      this.connect().then(
        () => {
          if (!this.up) return;
          this.lastFault = '';
          this.log.info('the bus is back');
          // This node may have missed notices, and the others may have missed this node's.
          this.receive([{ topic: 'resync' }]);
          this.send([{ topic: 'resync' }]);
        },
        (error: unknown) => {
          if (messageOf(error) !== this.lastFault) this.log.warn({ err: error }, 'the bus is still away');
          this.lastFault = messageOf(error);
          this.retry();
        },
      );
    }, RETRY_MS);
  }

  private flush(probe = false): void {
    const { line } = this;
    if (!line || this.sending || (this.unsent.length === 0 && !probe)) return;
    this.sending = new Promise(setImmediate)
      .then(() => line.transmit(this.unsent.splice(0)))
      .catch((error: unknown) => this.lose(line, error))
      .then(() => {
        this.sending = undefined;
        this.flush();
      });
  }
}
