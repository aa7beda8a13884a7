import type { ErrorBody } from '@payam/server';
import WebSocket from 'isomorphic-ws';
import superjson, { type SuperJSONResult } from 'superjson';
import { networkError, PayamError } from './errors.ts';
import type { Call } from './transport.ts';

const IDLE_MS = 15_000;
const ANSWER_MS = 10_000;

interface Frame {
  id: number | null;
  result?: { type: 'data' | 'started' | 'stopped'; data?: SuperJSONResult };
  error?: SuperJSONResult;
}

interface Waiting {
  subscription: boolean;
  onData(data: unknown): void;
  onError(error: PayamError): void;
}

/** One WebSocket speaking tRPC's protocol. It never reconnects: when it ends, everything on it fails. */
export class Socket {
  private readonly ws: WebSocket;
  private readonly waiting = new Map<number, Waiting>();
  private unsent: string[] | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private probing = false;
  private lastId = 0;

  constructor(url: string, token: string | undefined) {
    this.unsent = [JSON.stringify({ method: 'connectionParams', data: { token } })];
    this.ws = new WebSocket(`${url.replace(/^http/, 'ws')}/trpc?connectionParams=1`);
    this.ws.onopen = (): void => {
      for (const text of this.unsent ?? []) this.ws.send(text);
      this.unsent = undefined;
    };
    this.ws.onmessage = ({ data }): void => this.receive(data as string);
    this.ws.onerror = (): void => this.close();
    this.ws.onclose = (): void => this.close();
    this.probe();
  }

  call(call: Call): Promise<unknown> {
    return new Promise((resolve, reject) => this.start(call, resolve, reject));
  }

  start({ type, path, input }: Call, onData: Waiting['onData'], onError: Waiting['onError']): void {
    const id = ++this.lastId;
    this.waiting.set(id, { subscription: type === 'subscription', onData, onError });
    this.write(JSON.stringify({ id, method: type, params: { path, input: superjson.serialize(input) } }));
  }

  /** A network can vanish without closing anything, so silence after a ping ends the socket. */
  probe(): void {
    if (this.probing) return;
    this.probing = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.close(), ANSWER_MS);
    this.write('PING');
  }

  close(): void {
    clearTimeout(this.timer);
    this.ws.onmessage = this.ws.onclose = null;
    this.ws.onerror = (): void => undefined;
    // In Node, a polite close would keep the process alive while it waits on a dead peer.
    if ('terminate' in this.ws) this.ws.terminate();
    else (this.ws as { close(): void }).close();
    const cut = [...this.waiting.values()];
    this.waiting.clear();
    for (const waiting of cut) waiting.onError(networkError('The connection was lost.'));
  }

  private write(text: string): void {
    if (this.unsent) this.unsent.push(text);
    else this.ws.send(text);
  }

  private receive(text: string): void {
    this.probing = false;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.probe(), IDLE_MS);
    if (text === 'PONG') return;
    const { id, result, error } = JSON.parse(text) as Frame;
    const waiting = this.waiting.get(id ?? 0);
    if (!waiting || result?.type === 'started') return;
    if (!waiting.subscription || !result?.data) this.waiting.delete(id ?? 0);
    if (result?.data) waiting.onData(superjson.deserialize(result.data));
    else if (error) waiting.onError(new PayamError(superjson.deserialize<{ data: ErrorBody }>(error).data));
    else waiting.onError(networkError('The server stopped the subscription.'));
  }
}
