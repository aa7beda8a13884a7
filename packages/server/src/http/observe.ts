import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import type { HttpDeps } from './requests/deps.ts';

/**
 * Gives each request an id, then counts and logs it. The log names the route's pattern and never the URL,
 * which can hold a search or an invitation code.
 */
export function observe(deps: HttpDeps): RequestHandler {
  return (request, response, next) => {
    const started = performance.now();
    const request_id = /^[\w.-]{1,64}$/.exec(request.get('X-Request-Id') ?? '')?.[0] ?? randomUUID();
    response.set('X-Request-Id', request_id);
    const traced = deps.tracing?.request(request.headers);
    response.on('close', () => {
      const ms = performance.now() - started;
      const { method } = request;
      const route = (request.route as { path?: string } | undefined)?.path ?? 'other';
      const status = response.statusCode;
      deps.metrics.requests.inc({ method, route, status });
      deps.metrics.requestSeconds.observe({ method, route }, ms / 1000);
      traced?.end(method, route, status);
      const level = /^\/(api|trpc)\//.test(request.originalUrl) ? 'info' : 'debug';
      deps.log[level]({ request_id, method, route, status, ms: Math.round(ms) }, 'request');
    });
    if (traced) traced.within(next);
    else next();
  };
}
