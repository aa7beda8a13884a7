import { initTRPC, type TRPCProcedureBuilder, type TRPCUnsetMarker as Unset } from '@trpc/server';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import { TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc';
import superjson from 'superjson';
import type { OpenApiMeta } from 'trpc-to-openapi';
import type { Reason } from '../shared/reasons.ts';
import type { ApiDeps, Context, Session } from './context.ts';
import { causeOf, refuse, toRefusal, type ErrorBody, type Refusal } from './errors.ts';
import { checkStorable } from './fields.ts';
import { addressKey, type LimitName } from './limits.ts';

export type Meta = OpenApiMeta<{
  /** Needs no session. */
  public?: boolean;
  /** Is for the server's admins only. */
  admin?: boolean;
  /**
   * Its own 4xx reasons, for the OpenAPI document, which adds those of sign-in, validation, rate and body size.
   * Name `missing_field` if each field of the body is optional but one must be given.
   */
  refuses?: Reason[];
  /** Answers 201 over REST; with `maybe`, 200 when the procedure calls `reply.existing()`. */
  creates?: true | 'maybe';
  /** The rate limit that a call counts against; `calls` if none is named. */
  limit?: LimitName;
  /** The kind of service session whose token it takes, in place of a signed-in user. With no `kind`, any. */
  service?: { audience: 'internal' | 'external'; kind?: 'dashboard' | 'create_space' | 'model' };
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

export const { router, mergeRouters } = t;

/** Counts an error and logs an unexpected one; gives what the caller may be told. */
export function report(ctx: Pick<Context, 'deps' | 'log'>, error: unknown, input?: unknown): Refusal {
  const refusal = toRefusal(error, input);
  ctx.deps.metrics.errors.inc({ reason: refusal.reason });
  if (refusal.reason === 'internal_error') ctx.log.error({ err: causeOf(error) }, 'call failed');
  return refusal;
}

/** tRPC's builder, before any input or output is declared. Its context holds a feature's `Deps`. */
export type ProcedureWith<Deps, Admitted> = TRPCProcedureBuilder<
  Context<Deps>,
  Meta,
  Admitted,
  Unset,
  Unset,
  Unset,
  Unset,
  false
>;

/**
 * A procedure for the callers that `admit` lets in, whose result joins the context. Around that, it sheds load,
 * checks text, measures, and turns errors into refusals. All in one middleware, because each costs a copy of the call.
 */
export function guardedProcedure<Deps extends ApiDeps, Admitted extends object>(
  admit: (ctx: Context<Deps>, meta: Meta, type: string) => Promise<Admitted>,
): ProcedureWith<Deps, Admitted> {
  const guarded = t.procedure.use((call) => {
    const ctx = call.ctx as Context<Deps>;
    // eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- tRPC does not export it
    const run = async () => {
      const started = performance.now();
      let input: unknown;
      try {
        if (ctx.deps.pool.waitingCount > MAX_WAITING_QUERIES) {
          refuse('overloaded', 'Too many calls are waiting. Try again.', { retry_after: 1 });
        }
        const admitted = await admit(ctx, call.meta ?? {}, call.type);
        checkStorable((input = await call.getRawInput()));
        const result = await call.next({ ctx: admitted });
        if (!result.ok) throw result.error;
        return result;
      } catch (error) {
        throw report(ctx, error, input);
      } finally {
        ctx.deps.metrics.callSeconds.observe({ procedure: call.path }, (performance.now() - started) / 1000);
      }
    };
    return ctx.deps.tracing ? ctx.deps.tracing.call(call.path, run) : run();
  });
  // tRPC has one context type for all routers. The wiring's `Parts` extends every feature's `Deps`, so this holds.
  return guarded as unknown as ProcedureWith<Deps, Admitted>;
}

/** Requires no session. */
export function publicProcedureWith<Deps extends ApiDeps>(): ProcedureWith<Deps, object> {
  return guardedProcedure<Deps, object>(async ({ deps, caller }, { limit = 'calls' }) => {
    await deps.limits.spend(limit, addressKey(caller.ip));
    return {};
  }).meta({ public: true });
}

export function signedInProcedureWith<Deps extends ApiDeps>(): ProcedureWith<Deps, SignedIn> {
  return guardedProcedure<Deps, SignedIn>(admitSignedIn);
}

export interface SignedIn {
  session: Session;
  me: number;
}

export async function admitSignedIn(
  ctx: Context,
  { limit = 'calls' }: Meta,
  type: string,
): Promise<SignedIn> {
  const session = await ctx.authenticate();
  if (session.expires <= Date.now()) refuse('token_expired', 'The access token has expired.');
  if (type !== 'query' && !ctx.caller.bearer) requireOwnOrigin(ctx);
  await ctx.deps.limits.spend(limit, session.user_id);
  return { session, me: session.user_id };
}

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
