import type { AppRouter, Details, ErrorBody, Reason } from '@payam/server';
import { TRPCClientError } from '@trpc/client';

/** A refusal as plain data. `network_error` means that no answer came, so the call may or may not have run. */
export interface Failure extends Details {
  reason: Reason | 'network_error';
  message: string;
}

/** What every failed call rejects with. */
export class PayamError extends TRPCClientError<AppRouter> implements Failure {
  readonly code: ErrorBody['code'] | undefined;
  readonly reason: Failure['reason'];
  readonly field?: string;
  readonly limit?: number;
  readonly retry_after?: number;

  constructor(body: Failure & Partial<Pick<ErrorBody, 'code'>>) {
    super(body.message);
    // tRPC's constructor resets the prototype to its own.
    Object.setPrototypeOf(this, PayamError.prototype);
    Object.assign(this, { name: 'PayamError', data: body });
    this.code = body.code;
    this.reason = body.reason;
    this.field = body.field;
    this.limit = body.limit;
    this.retry_after = body.retry_after;
  }
}

export function networkError(message: string): PayamError {
  return new PayamError({ reason: 'network_error', message });
}

export function toPayamError(error: unknown): PayamError {
  if (error instanceof PayamError) return error;
  const { data, message } = error as { data?: Partial<ErrorBody>; message?: string };
  return data?.reason
    ? new PayamError(data as ErrorBody)
    : networkError(`The server did not answer: ${message}`);
}

/** The access token was missing or is no longer good; a new one may help. */
export function needsNewToken(error: PayamError): boolean {
  return ['not_signed_in', 'invalid_token', 'token_expired', 'session_ended'].includes(error.reason);
}

/** The same call may succeed later, unchanged. */
export function isTransient(error: PayamError): boolean {
  return ['network_error', 'database_unavailable', 'overloaded', 'rate_limited', 'slow_mode'].includes(
    error.reason,
  );
}
