import { createExpressMiddleware } from '@trpc/server/adapters/express';
import express, { type Express, type RequestHandler } from 'express';
import helmet from 'helmet';
import type { App } from '../context.ts';
import { refuse, Refusal } from '../errors.ts';
import { appRouter } from '../router.ts';
import { MAX_BODY_BYTES } from './body.ts';
import { httpContext } from './caller.ts';
import { apiDocs } from './docs.ts';
import { downloads } from './downloads.ts';
import { answerErrors } from './errors.ts';
import { observe } from './observe.ts';
import { operations } from './operations.ts';
import { restFacade } from './rest.ts';
import { sfchat } from './sfchat.ts';
import { streams } from './streams.ts';
import { uploads } from './uploads.ts';
import { webApp } from './web-app.ts';

const MAX_BATCH = 100;

export function createExpress(app: App): Express {
  return express()
    .disable('etag')
    .use(observe(app), securityHeaders(app), uncached)
    .use(sfchat(app), streams(app), uploads(app), downloads(app), restFacade(app), apiDocs(), operations(app))
    .all('/trpc/*procedures', trpcOverHttp(app))
    .use(['/api', '/trpc'], notFound)
    .use(webApp(app), notFound, answerErrors(app));
}

function trpcOverHttp(app: App): RequestHandler {
  return createExpressMiddleware({
    router: appRouter,
    maxBodySize: MAX_BODY_BYTES,
    maxBatchSize: MAX_BATCH,
    allowMethodOverride: true,
    createContext: ({ req, res }) => httpContext(app, req, res),
    responseMeta: ({ errors }) => {
      const wait = errors.find((error) => error instanceof Refusal)?.details.retry_after;
      return wait ? { headers: new Headers({ 'Retry-After': String(wait) }) } : {};
    },
  });
}

function securityHeaders(app: App): RequestHandler {
  const self = "'self'";
  return helmet({
    strictTransportSecurity: app.url.startsWith('https:') && { includeSubDomains: false },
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
