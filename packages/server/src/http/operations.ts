import { timingSafeEqual } from 'node:crypto';
import { Router, type Request } from 'express';
import { hashSecret } from '../accounts/tokens.ts';
import { refuse } from '../api/errors.ts';
import { requirePrimary } from '../db/connect.ts';
import { ok } from '../shared/models.ts';
import { identify } from './requests/caller.ts';
import type { HttpDeps } from './requests/deps.ts';

/** What load balancers, Prometheus and token verifiers ask for. */
export function operations(deps: HttpDeps): Router {
  return Router()
    .get('/healthz', (_request, response) => void response.json(ok))
    .get('/readyz', async (_request, response) => {
      if (deps.draining) refuse('overloaded', 'This node is stopping.');
      // Not the bus: all nodes lose it together, and without it they still store, and clients catch up.
      await requirePrimary(deps.pool);
      response.json(ok);
    })
    .get('/metrics', async (request, response) => {
      requireScraper(deps, request);
      response.type(deps.metrics.registry.contentType).send(await deps.metrics.registry.metrics());
    })
    .get('/.well-known/jwks.json', (_request, response) => void response.json({ keys: [deps.tokens.jwk] }));
}

function requireScraper(deps: HttpDeps, request: Request): void {
  const token = deps.config.METRICS_TOKEN;
  if (token) {
    if (timingSafeEqual(hashSecret(token), hashSecret(identify(deps, request).bearer ?? ''))) return;
    refuse('invalid_token', 'Send METRICS_TOKEN as the bearer token.');
  }
  // A proxy on this machine makes every caller look local, but it says so in a header.
  const proxied = ['x-forwarded-for', 'forwarded', 'x-real-ip', 'via'].some(
    (name) => name in request.headers,
  );
  if (proxied || !/^(::1$|(::ffff:)?127\.)/.test(request.socket.remoteAddress ?? '')) {
    refuse('foreign_origin', 'Without METRICS_TOKEN, metrics are served to direct loopback callers only.');
  }
}
