import type { AnyTRPCRouter } from '@trpc/server';
import { createExpressMiddleware } from '@trpc/server/adapters/express';
import express, { type Express, type Request, type RequestHandler } from 'express';
import helmet from 'helmet';
import { refuse, Refusal } from '../api/errors.ts';
import { downloads } from './files/downloads.ts';
import { tus } from './files/tus.ts';
import { uploads } from './files/uploads.ts';
import { observe } from './observe.ts';
import { streams } from './openai/streams.ts';
import { operations } from './operations.ts';
import { MAX_BODY_BYTES, readTrpcBody } from './requests/body.ts';
import { httpContext } from './requests/caller.ts';
import type { HttpDeps } from './requests/deps.ts';
import { answerErrors } from './requests/errors.ts';
import { apiDocs } from './rest/docs.ts';
import { restFacade } from './rest/rest.ts';
import { sfchat } from './sfchat.ts';
import { webApp } from './web-app.ts';

const MAX_BATCH = 100;

export function createExpress(deps: HttpDeps, router: AnyTRPCRouter): Express {
  return express()
    .disable('etag')
    .use(observe(deps), securityHeaders(deps), uncached)
    .use(
      sfchat(deps),
      streams(deps),
      uploads(deps),
      tus(deps),
      downloads(deps),
      restFacade(deps, router),
      apiDocs(router),
      operations(deps),
    )
    .all('/trpc/*procedures', trpcOverHttp(deps, router))
    .use(['/api', '/trpc'], notFound)
    .use(webApp(deps), notFound, answerErrors(deps));
}

function trpcOverHttp(deps: HttpDeps, router: AnyTRPCRouter): RequestHandler {
  const unreadable = new WeakMap<Request, unknown>();
  const serve = createExpressMiddleware({
    router,
    maxBodySize: MAX_BODY_BYTES,
    maxBatchSize: MAX_BATCH,
    allowMethodOverride: true,
    createContext: ({ req, res }) => {
      // Thrown here, it is answered in tRPC's own shape.
      if (unreadable.has(req)) throw unreadable.get(req);
      return httpContext(deps, req, res);
    },
    responseMeta: ({ errors }) => {
      const wait = errors.find((error) => error instanceof Refusal)?.details.retry_after;
      return wait ? { headers: new Headers({ 'Retry-After': String(wait) }) } : {};
    },
  });
  return async (request, response, next) => {
    await readTrpcBody(request, response).catch((error: unknown) => {
      request.body = undefined;
      unreadable.set(request, error);
    });
    await serve(request, response, next);
  };
}

function securityHeaders(deps: HttpDeps): RequestHandler {
  const self = "'self'";
  return helmet({
    strictTransportSecurity: deps.url.startsWith('https:') && { includeSubDomains: false },
    // With no-referrer, browsers send "Origin: null" on our own form posts.
    referrerPolicy: { policy: 'same-origin' },
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: [self],
        imgSrc: [self, 'data:', 'blob:'],
        mediaSrc: [self, 'data:', 'blob:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: [self],
        frameAncestors: ["'none'"],
      },
    },
  });
}

const uncached: RequestHandler = (_request, response, next) => {
  response.set('Cache-Control', 'no-store');
  next();
};

const notFound: RequestHandler = () => refuse('route_not_found', 'There is no such route. See /api/docs.');
