import { callTRPCProcedure } from '@trpc/server';
import { Router, type RequestHandler } from 'express';
import type { App } from '../context.ts';
import { refuse } from '../errors.ts';
import { appRouter } from '../router.ts';
import { readBody, readQuery } from './body.ts';
import { httpContext } from './caller.ts';
import { coercerFor } from './coerce.ts';
import { routes, type Route } from './routes.ts';

/** Serves each procedure at the route that it declares. It holds no rules of its own. */
export function restFacade(app: App): Router {
  const facade = Router();
  // "{" sorts after letters, so a fixed segment is tried before a parameter in the same place.
  for (const path of [...new Set(routes.map((route) => route.path))].sort()) {
    const here = routes.filter((route) => route.path === path);
    const handlers = new Map(here.map((route) => [route.method, serve(app, route)]));
    facade.all(`/api${path.replace(/\{(\w+)\}/g, ':$1')}`, (request, response, next) => {
      const handler = handlers.get(request.method === 'HEAD' ? 'GET' : request.method);
      if (handler) return handler(request, response, next);
      const allowed = [...handlers.keys()].join(', ');
      response.set('Allow', allowed);
      return refuse('method_not_allowed', `This route takes ${allowed}, not ${request.method}.`);
    });
  }
  return facade;
}

function serve(app: App, route: Route): RequestHandler {
  const coerce = route.input && coercerFor(route.input);
  return async (request, response) => {
    const input = coerce?.({
      ...readQuery(request),
      ...(await readBody(request, response)),
      ...request.params,
    });
    response.status(route.meta.creates ? 201 : 200);
    const result: unknown = await callTRPCProcedure({
      router: appRouter,
      ctx: httpContext(app, request, response),
      path: route.name,
      type: route.type,
      getRawInput: () => Promise.resolve(input),
      signal: undefined,
      batchIndex: 0,
    });
    response.json(result);
  };
}
