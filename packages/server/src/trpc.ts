import { initTRPC } from '@trpc/server';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import { TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc';
import superjson from 'superjson';
import type { OpenApiMeta } from 'trpc-to-openapi';
import type { Context } from './context.ts';
import { causeOf, refuse, Refusal, toRefusal, type ErrorBody } from './errors.ts';
import { checkStorable } from './fields.ts';
import { addressKey, type LimitName } from './limits.ts';

export type Meta = OpenApiMeta<{
  /** Needs no session. */
  public?: boolean;
  /** Answers 201 over REST; with `maybe`, 200 when the procedure calls `reply.existing()`. */
  creates?: true | 'maybe';
  /** The rate limit that a call counts against; `calls` if none is named. */
  limit?: LimitName;
  /** The kind of service session whose token it takes, in place of a signed-in user. */
  service?: { audience: 'internal' | 'external'; kind: 'dashboard' | 'create_space' | 'model' };
}>;

export interface ErrorShape {
  message: string;
  code: (typeof TRPC_ERROR_CODES_BY_KEY)[keyof typeof TRPC_ERROR_CODES_BY_KEY];
  data: ErrorBody & { httpStatus: number };
}

export function errorShape(error: unknown): ErrorShape {
  const refusal = toRefusal(error);
  return {
    message: refusal.message,
    code: TRPC_ERROR_CODES_BY_KEY[refusal.code],
    data: { ...refusal.body, httpStatus: getHTTPStatusCodeFromError(refusal) },
  };
}

const MAX_WAITING_QUERIES = 20_000;

const t = initTRPC
  .context<Context>()
  .meta<Meta>()
  .create({ transformer: superjson, isDev: false, errorFormatter: ({ error }) => errorShape(error) });

export const router = t.router;

/** Counts an error and logs an unexpected one; gives what the caller may be told. */
export function report(ctx: Pick<Context, 'app' | 'log'>, error: unknown, input?: unknown): Refusal {
  const refusal = toRefusal(error, input);
  ctx.app.metrics.errors.inc({ reason: refusal.reason });
  if (refusal.reason === 'internal_error') ctx.log.error({ err: causeOf(error) }, 'call failed');
  return refusal;
}

/** Measures a call and turns its errors into refusals. It lets anyone in, so build on it only to authenticate. */
export const baseProcedure = t.procedure.use(async (call) => {
  if (call.ctx.app.pool.waitingCount > MAX_WAITING_QUERIES) {
    throw report(
      call.ctx,
      new Refusal('overloaded', 'Too many calls are waiting. Try again.', { retry_after: 1 }),
    );
  }
  const started = performance.now();
  const result = await call.next();
  call.ctx.app.metrics.callSeconds.observe({ procedure: call.path }, (performance.now() - started) / 1000);
  if (result.ok) return result;
  const input = await call.getRawInput().catch(() => undefined);
  throw report(call.ctx, result.error, input);
});

export const publicProcedure = baseProcedure.meta({ public: true }).use(async (call) => {
  await call.ctx.app.limits.spend(call.meta?.limit ?? 'calls', addressKey(call.ctx.caller.ip));
  checkStorable(await call.getRawInput());
  return call.next();
});

/** The base procedure: it requires a signed-in user. */
export const procedure = baseProcedure.use(async (call) => {
  const { ctx } = call;
  const session = await ctx.authenticate();
  if (session.expires <= Date.now()) refuse('token_expired', 'The access token has expired.');
  if (call.type !== 'query' && !ctx.caller.bearer) requireOwnOrigin(ctx);
  await ctx.app.limits.spend(call.meta?.limit ?? 'calls', session.user_id);
  checkStorable(await call.getRawInput());
  return call.next({ ctx: { session, me: session.user_id } });
});

/** Browsers attach cookies to requests that other sites make, so a cookie alone does not show intent. */
export function requireOwnOrigin(ctx: Context): void {
  if (ctx.caller.foreign) refuse('foreign_origin', 'A page on another origin cannot use these cookies.');
}

type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** Gives a procedure its REST route, under `/api`. */
export function rest(route: `${Method} /${string}`, summary: string, more: Meta = {}): Meta {
  const [method, path] = route.split(' ') as [Method, `/${string}`];
  return { ...more, openapi: { method, path, summary } };
}
