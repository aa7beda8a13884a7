import type { Duplex } from 'node:stream';
import { callTRPCProcedure, type AnyRouter } from '@trpc/server';
import type { WebSocket } from 'ws';
import { confirmSession, readToken } from '../accounts/sessions.ts';
import type { Caller, Context, Session } from '../api/context.ts';
import { refuse, Refusal, toRefusal } from '../api/errors.ts';
import { errorShape, report, requireOwnOrigin } from '../api/trpc.ts';
import { CLOSE } from './close-codes.ts';
import type { SocketDeps } from './deps.ts';
import { encodeEvents, encodeValue } from './encode.ts';
import { readFrame, readInput, type CallId, type Request } from './frames.ts';

const MAX_SUBSCRIPTIONS = 4;
const MAX_CALLS_IN_FLIGHT = 1000;
/** A client this far behind is disconnected, and catches up from the database. */
const MAX_BUFFERED_BYTES = 4 * 1024 * 1024;
const SIGN_IN_DEADLINE_MS = 10_000;
const FINISH_MS = 3000;

/** One socket, speaking tRPC's WebSocket protocol. */
export class Connection {
  /** Set as soon as the token is read, so that an end of the session during its look-up is not missed. */
  session: Session | undefined;
  private authenticated: Promise<Session> | undefined;
  private readonly subscriptions = new Map<CallId, AbortController>();
  private readonly ctx: Context<SocketDeps>;
  private deadline: NodeJS.Timeout;
  private inFlight = 0;
  private heard = true;
  private closed = false;
  private farewell: (() => void) | undefined;

  constructor(
    deps: SocketDeps,
    caller: Caller,
    private readonly router: AnyRouter,
    private readonly ws: WebSocket,
    private readonly stream: Duplex,
  ) {
    this.ctx = {
      deps,
      caller,
      log: deps.log,
      socket: this,
      authenticate: () => (this.authenticated ??= this.signIn()),
    };
    this.deadline = setTimeout(() => {
      if (this.subscriptions.size === 0) this.close(CLOSE.unauthorized, 'not_signed_in');
    }, SIGN_IN_DEADLINE_MS);
    ws.on('message', (data: Buffer) => this.receive(data.toString()));
    ws.on('pong', () => (this.heard = true));
    ws.on('error', () => this.release());
    ws.on('close', () => this.release());
  }

  /** Pings, and drops a socket that has been silent since the last ping. */
  heartbeat(): void {
    if (this.heard) this.ws.ping();
    else this.ws.terminate();
    this.heard = false;
  }

  /** Takes no more calls, and closes once those in flight are answered. */
  close(code: number, reason: string): void {
    if (this.closed) return;
    this.release();
    this.farewell = (): void => this.ws.close(code, reason);
    this.deadline = setTimeout(this.farewell, this.inFlight > 0 ? FINISH_MS : 0);
  }

  private release(): void {
    this.closed = true;
    clearTimeout(this.deadline);
    for (const subscription of this.subscriptions.values()) subscription.abort();
  }

  private async signIn(): Promise<Session> {
    const { deps, caller } = this.ctx;
    try {
      if (!caller.bearer && caller.cookies.access_token) requireOwnOrigin(this.ctx);
      this.session = await readToken(deps, caller);
      const session = await confirmSession(deps, caller, this.session);
      if (this.closed) return session;
      clearTimeout(this.deadline);
      const expire = (): void => this.close(CLOSE.unauthorized, 'token_expired');
      this.deadline = setTimeout(expire, session.expires - Date.now());
      return session;
    } catch (error) {
      if (toRefusal(error).reason === 'database_unavailable') this.authenticated = undefined;
      throw error;
    }
  }

  private receive(text: string): void {
    this.heard = true;
    if (this.closed || text === 'PONG') return;
    try {
      if (text === 'PING') this.write('PONG');
      else for (const request of readFrame(text)) this.handle(request);
    } catch (error) {
      this.fail(null, error);
    }
  }

  private handle(request: Request): void {
    if (request.method === 'subscription.stop') this.subscriptions.get(request.id)?.abort();
    else if (request.method !== 'connectionParams') void this.call(request);
    else if (this.authenticated) refuse('malformed_body', 'connectionParams must come before any call.');
    else {
      this.ctx.caller.bearer = request.token ?? this.ctx.caller.bearer;
      // A failure is reported to each call that needs a session.
      this.ctx.authenticate().catch(() => undefined);
    }
  }

  private async call({ id, method: type, path, input }: Extract<Request, { path: string }>): Promise<void> {
    let subscription: AbortController | undefined;
    try {
      if (++this.inFlight > MAX_CALLS_IN_FLIGHT) {
        refuse('overloaded', `A socket may have ${MAX_CALLS_IN_FLIGHT} calls in flight.`);
      }
      if (type === 'subscription') subscription = this.reserve(id);
      const rawInput = Promise.resolve(readInput(input));
      const result: unknown = await callTRPCProcedure({
        router: this.router,
        ctx: this.ctx,
        path,
        type,
        getRawInput: () => rawInput,
        signal: subscription?.signal,
        batchIndex: 0,
      });
      if (subscription) await this.relay(id, result as AsyncIterable<unknown>);
      else this.answer(id, `"type":"data","data":${encodeValue(result)}`);
    } catch (error) {
      this.fail(id, error);
    } finally {
      if (--this.inFlight === 0) this.farewell?.();
      if (subscription) this.subscriptions.delete(id);
    }
  }

  private reserve(id: CallId): AbortController {
    if (this.subscriptions.has(id)) refuse('malformed_body', 'A subscription with that id is running.');
    if (this.subscriptions.size >= MAX_SUBSCRIPTIONS) {
      const details = { limit: MAX_SUBSCRIPTIONS };
      refuse('rate_limited', `A socket may have ${MAX_SUBSCRIPTIONS} subscriptions.`, details);
    }
    const subscription = new AbortController();
    this.subscriptions.set(id, subscription);
    return subscription;
  }

  private async relay(id: CallId, values: AsyncIterable<unknown>): Promise<void> {
    this.answer(id, '"type":"started"');
    for await (const value of values) {
      if (this.closed) return;
      const data = Array.isArray(value) ? encodeEvents(value as object[]) : encodeValue(value);
      this.answer(id, `"type":"data","data":${data}`);
    }
    // tRPC's client takes "stopped" as final, and would not subscribe again on its next connection.
    if (!this.closed) this.answer(id, '"type":"stopped"');
  }

  private answer(id: CallId, result: string): void {
    this.write(`{"id":${JSON.stringify(id)},"result":{${result}}}`);
  }

  private fail(id: CallId | null, error: unknown): void {
    const refusal = error instanceof Refusal ? error : report(this.ctx, error);
    this.write(`{"id":${JSON.stringify(id)},"error":${encodeValue(errorShape(refusal))}}`);
  }

  /** Frames written in one turn, such as an acknowledgement and its event, share one system call. */
  private write(text: string): void {
    if (this.ws.bufferedAmount > MAX_BUFFERED_BYTES) this.ws.terminate();
    if (!this.stream.writableCorked) {
      this.stream.cork();
      process.nextTick(uncork, this.stream);
    }
    this.ws.send(text);
  }
}

function uncork(stream: Duplex): void {
  stream.uncork();
}
