import { Backoff } from '../async/backoff.ts';
import { Connection } from '../connection/connection.ts';
import type { Credentials } from '../connection/credentials.ts';
import { isTransient, toPayamError, type PayamError } from '../connection/errors.ts';
import type { Api, Outputs } from '../connection/transport.ts';

/** Longer than the longest poll that a server can be set to hold. */
const POLL_TIMEOUT_MS = 330_000;

type Mailbox = Outputs['anonymous']['read'];
export type AnonymousMessage = Mailbox['messages'][number];
export type AnonymousStatus = Mailbox['status'];

export interface AnonymousTokens {
  /** Also the invitation code. */
  chat_token: string;
  /** Secret: whoever has it is this person. */
  user_token: string;
}

export interface AnonymousListener {
  /** Each message once, in order. The server's copy is deleted after this returns, so store it here. */
  onMessage(message: AnonymousMessage): void;
  onStatus?(status: AnonymousStatus): void;
  onConnection?(via: 'socket' | 'polling' | 'offline'): void;
  /** Nothing more will come: the chat closed and its last messages were taken, or the server refused with `error`. */
  onEnd?(error?: PayamError): void;
}

/** Empties an anonymous chat's mailbox as messages arrive. */
export class MailboxReceiver {
  private readonly seen = new Set<string>();
  private readonly socket: Connection;
  private readonly backoff = new Backoff();
  private polling: AbortController | undefined;
  private status: AnonymousStatus | undefined;
  private stopped = false;

  constructor(
    credentials: Credentials,
    private readonly api: Api,
    private readonly tokens: AnonymousTokens,
    private readonly listener: AnonymousListener,
  ) {
    const watch = { type: 'subscription', path: 'anonymous.watch', input: tokens } as const;
    this.socket = new Connection(credentials, watch, {
      onData: (mailbox) => void this.take(mailbox as Mailbox),
      onState: (state) => (state === 'online' ? this.stopPolling(true) : void this.poll()),
      onRefused: (error) => this.end(error),
    });
  }

  stop(): void {
    this.stopped = true;
    this.socket.close();
    this.stopPolling(false);
  }

  private stopPolling(socketIsUp: boolean): void {
    this.polling?.abort();
    this.polling = undefined;
    this.backoff.skip();
    if (socketIsUp) this.listener.onConnection?.('socket');
  }

  private async poll(): Promise<void> {
    if (this.polling || this.stopped) return;
    this.polling = new AbortController();
    const { signal } = this.polling;
    // The first read does not wait, so that the status and the connection are known at once.
    for (let longPolling = false; !signal.aborted;) {
      try {
        const started = Date.now();
        const mailbox = await this.read(longPolling, signal);
        if (!longPolling && !(signal.aborted as boolean)) this.listener.onConnection?.('polling');
        await this.take(mailbox);
        // Two copies of one tab end each other's polls, and must not spin.
        if (longPolling && mailbox.count === 0 && Date.now() - started < 500) await this.backoff.wait();
        else this.backoff.failures = 0;
        longPolling = true;
      } catch (caught) {
        if (signal.aborted as boolean) return;
        const error = toPayamError(caught);
        longPolling = false;
        if (isTransient(error)) {
          this.listener.onConnection?.('offline');
          await this.backoff.wait(error.retry_after);
        } else this.end(error);
      }
    }
  }

  /** Ends when polling stops, or at the time-out. Not by `AbortSignal.any`, which Safari 16 and Chrome 111 lack. */
  private async read(longPolling: boolean, polling: AbortSignal): Promise<Mailbox> {
    const request = new AbortController();
    const abort = (): void => request.abort();
    const timeout = setTimeout(abort, POLL_TIMEOUT_MS);
    polling.addEventListener('abort', abort);
    try {
      return await this.api.anonymous.read.mutate(
        { ...this.tokens, longPolling },
        { signal: request.signal },
      );
    } finally {
      clearTimeout(timeout);
      polling.removeEventListener('abort', abort);
    }
  }

  private async take({ status, messages }: Mailbox): Promise<void> {
    if (this.stopped) return;
    // Socket and poll can overlap, and a status never goes back.
    const wouldGoBack = this.status === 'closed' || (status === 'draft' && this.status !== undefined);
    if (status !== this.status && !wouldGoBack) {
      this.status = status;
      this.listener.onStatus?.(status);
    }
    for (const message of messages) {
      if (this.seen.has(message._id)) continue;
      this.seen.add(message._id);
      this.listener.onMessage(message);
    }
    const backoff = new Backoff();
    while (messages.length > 0 && !(this.stopped as boolean)) {
      const removal = this.api.anonymous.remove.mutate({
        ...this.tokens,
        messages: messages.map(({ _id }) => ({ _id })),
      });
      const error = await removal.then(() => undefined, toPayamError);
      if (!error || !isTransient(error)) break;
      await backoff.wait();
    }
    if (status === 'closed') this.end();
  }

  private end(error?: PayamError): void {
    if (this.stopped) return;
    this.stop();
    this.listener.onEnd?.(this.status === 'closed' ? undefined : error);
  }
}
