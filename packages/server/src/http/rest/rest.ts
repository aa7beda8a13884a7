import { callTRPCProcedure, type AnyTRPCRouter } from '@trpc/server';
import { Router, type RequestHandler } from 'express';
import { refuse } from '../../api/errors.ts';
import { readBody, readQuery } from '../requests/body.ts';
import { httpContext } from '../requests/caller.ts';
import { coercerFor } from '../requests/coerce.ts';
import type { HttpDeps } from '../requests/deps.ts';
import { routesOf, type Route } from './routes.ts';

/** Serves each procedure at the route that it declares. It holds no rules of its own. */
export function restFacade(deps: HttpDeps, router: AnyTRPCRouter): Router {
  const routes = routesOf(router);
  const facade = Router();
  // "{" sorts after letters, so a fixed segment is tried before a parameter in the same place.
  for (const path of [...new Set(routes.map((route) => route.path))].sort()) {
    const here = routes.filter((route) => route.path === path);
    const handlers = new Map(here.map((route) => [route.method, serve(deps, router, route)]));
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

function serve(deps: HttpDeps, router: AnyTRPCRouter, route: Route): RequestHandler {
  const coerce = route.input && coercerFor(route.input);
  return async (request, response) => {
    const input = coerce?.({
      ...readQuery(request),
      ...(await readBody(request, response)),
      ...request.params,
    });
    response.status(route.meta.creates ? 201 : 200);
    const result: unknown = await callTRPCProcedure({
      router,
      ctx: httpContext(deps, request, response),
      path: route.name,
      type: route.type,
      getRawInput: () => Promise.resolve(input),
      signal: undefined,
      batchIndex: 0,
    });
    response.json(result);
  };
}
