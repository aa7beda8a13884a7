import type { AppRouter } from '@payam/server';
import {
  createTRPCClient,
  createTRPCUntypedClient,
  httpLink,
  type TRPCClient,
  type TRPCLink,
} from '@trpc/client';
import type { inferRouterInputs, inferRouterOutputs } from '@trpc/server';
import { observable } from '@trpc/server/observable';
import superjson from 'superjson';
import { toPayamError, type PayamError } from './errors.ts';

const HTTP_TIMEOUT_MS = 30_000;

export type Api = TRPCClient<AppRouter>;
export type Inputs = inferRouterInputs<AppRouter>;
export type Outputs = inferRouterOutputs<AppRouter>;

export interface Call {
  type: 'query' | 'mutation' | 'subscription';
  path: string;
  input: unknown;
  signal?: AbortSignal | null | undefined;
}

export type Send = (call: Call) => Promise<unknown>;

/** Starts a subscription, and returns what stops it. */
export type Subscribe = (
  call: Call,
  onData: (data: unknown) => void,
  onError: (error: PayamError) => void,
) => () => void;

/** The typed procedures, over any way of sending them. */
export function createApi(send: Send, subscribe?: Subscribe): Api {
  const link: TRPCLink<AppRouter> =
    () =>
    ({ op }) =>
      observable((observer) => {
        const next = (data: unknown): void => observer.next({ result: { type: 'data', data } });
        const fail = (error: unknown): void => observer.error(toPayamError(error));
        if (op.type === 'subscription') return subscribe?.(op, next, fail);
        send(op).then((data) => {
          next(data);
          observer.complete();
        }, fail);
        return undefined;
      });
  return createTRPCClient<AppRouter>({ links: [link] });
}

export function overHttp(url: string, headers: () => Record<string, string>): Send {
  const client = createTRPCUntypedClient<AppRouter>({
    links: [httpLink({ url: `${url}/trpc`, transformer: superjson, headers })],
  });
  return async ({ type, path, input, signal }) => {
    const options = { signal: signal ?? AbortSignal.timeout(HTTP_TIMEOUT_MS) };
    try {
      return await (type === 'query'
        ? client.query(path, input, options)
        : client.mutation(path, input, options));
    } catch (error) {
      throw toPayamError(error);
    }
  };
}
