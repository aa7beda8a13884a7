import { TRPCError, type TRPC_ERROR_CODE_KEY } from '@trpc/server';
import { ZodError, type z } from 'zod';
import { isDatabaseAway, whyAway } from '../db/errors.ts';
import { reasons, type Reason } from '../shared/reasons.ts';

export interface Details {
  field?: string;
  /** The size or count that was passed. */
  limit?: number;
  /** In seconds. */
  retry_after?: number;
}

export interface ErrorBody extends Details {
  code: TRPC_ERROR_CODE_KEY;
  reason: Reason;
  message: string;
  detail?: 'Unauthorized';
  redirect?: '/login';
}

/** The only kind of error that reaches a caller. */
export class Refusal extends TRPCError {
  constructor(
    readonly reason: Reason,
    message: string,
    readonly details: Details = {},
  ) {
    super({ code: reasons[reason], message });
  }

  get body(): ErrorBody {
    const body = { code: this.code, reason: this.reason, message: this.message, ...this.details };
    return this.code === 'UNAUTHORIZED' ? { ...body, detail: 'Unauthorized', redirect: '/login' } : body;
  }
}

export function refuse(reason: Reason, message: string, details?: Details): never {
  throw new Refusal(reason, message, details);
}

/** What tRPC itself refuses, before any procedure runs. */
const PROTOCOL_REASONS: Partial<Record<TRPC_ERROR_CODE_KEY, Reason>> = {
  BAD_REQUEST: 'malformed_body',
  PARSE_ERROR: 'malformed_body',
  UNSUPPORTED_MEDIA_TYPE: 'malformed_body',
  NOT_FOUND: 'route_not_found',
  METHOD_NOT_SUPPORTED: 'method_not_allowed',
  PAYLOAD_TOO_LARGE: 'body_too_large',
};

export function toRefusal(error: unknown, input?: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof TRPCError) {
    const issue = error.code === 'BAD_REQUEST' && error.cause instanceof ZodError && error.cause.issues[0];
    if (issue) return explain(issue, input);
    const reason = PROTOCOL_REASONS[error.code];
    if (reason) return new Refusal(reason, error.message);
  }
  if (isDatabaseAway(causeOf(error))) {
    return new Refusal('database_unavailable', whyAway(causeOf(error)));
  }
  return new Refusal('internal_error', 'Something went wrong on the server. It has been logged.');
}

export function causeOf(error: unknown): unknown {
  return error instanceof TRPCError && error.cause ? error.cause : error;
}

function explain(issue: z.core.$ZodIssue, input: unknown): Refusal {
  if (issue.path.length === 0) return new Refusal('invalid_input', 'The input must be an object of fields.');
  const field = String(issue.path[0]);
  if (issue.code === 'custom') {
    const { reason = 'invalid_input', limit } = (issue.params ?? {}) as { reason?: Reason; limit?: number };
    return new Refusal(reason, `${field} ${issue.message}.`, limit ? { field, limit } : { field });
  }
  const given = (input as Record<string, unknown> | undefined)?.[field];
  if (given === undefined || given === null) {
    return new Refusal('missing_field', `${field} is required.`, { field });
  }
  return new Refusal('invalid_input', `${issue.path.join('.')} is not valid. ${issue.message}.`, { field });
}
