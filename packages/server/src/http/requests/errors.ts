import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import type { ErrorRequestHandler } from 'express';
import { Refusal, type ErrorBody } from '../../api/errors.ts';
import { report } from '../../api/trpc.ts';
import { requestLog } from './caller.ts';
import type { HttpDeps } from './deps.ts';

/** Answers any error with its status, in the shape that the protocol at hand expects. */
export function answerErrors(
  deps: HttpDeps,
  shape: (body: ErrorBody, status: number) => object = (body) => body,
): ErrorRequestHandler {
  return (error: unknown, _request, response, next) => {
    if (response.headersSent) {
      next(error);
      return;
    }
    const known =
      error instanceof URIError ? new Refusal('invalid_input', 'The path has a broken % escape.') : error;
    const refusal =
      known instanceof Refusal ? known : report({ deps, log: requestLog(deps, response) }, known);
    const status = getHTTPStatusCodeFromError(refusal);
    if (refusal.details.retry_after) response.set('Retry-After', String(refusal.details.retry_after));
    response.status(status).type('json').json(shape(refusal.body, status));
  };
}
