import { Router, type ErrorRequestHandler, type Request, type RequestHandler, type Response } from 'express';
import { z } from 'zod';
import { anonymousRouter } from '../anonymous/anonymous.router.ts';
import { refuse } from '../api/errors.ts';
import { router } from '../api/trpc.ts';
import { readBody, readJson, readQuery } from './requests/body.ts';
import { departure, httpContext } from './requests/caller.ts';
import type { HttpDeps } from './requests/deps.ts';
import { answerErrors } from './requests/errors.ts';

const procedures = router({ anonymous: anonymousRouter });

type Anonymous = ReturnType<typeof procedures.createCaller>['anonymous'];

/** The procedures check their input; this only passes it on. */
type Action = [status: number, call: (anonymous: Anonymous, input: never) => Promise<object>];

const RESOURCES: Record<string, Record<string, Action>> = {
  'chat.json': {
    POST: [201, (anonymous): Promise<object> => anonymous.create()],
    DELETE: [202, (anonymous, input): Promise<object> => anonymous.close(input)],
  },
  'join.json': { POST: [200, (anonymous, input): Promise<object> => anonymous.join(input)] },
  'messages.json': {
    GET: [200, (anonymous, input): Promise<object> => anonymous.read(input)],
    POST: [202, (anonymous, input): Promise<object> => anonymous.send(input)],
    DELETE: [202, (anonymous, input): Promise<object> => anonymous.remove(input)],
  },
};

/** Anonymous chats in the envelope of SFChat's v1 protocol: under `/api/v1/`, or `/api/` with its version header. */
export function sfchat(deps: HttpDeps): Router {
  const byHeader: RequestHandler = (request, _response, next) =>
    next(request.get('X-SFC-VERSION')?.toLowerCase() === 'v1' ? undefined : 'route');
  const answerError: ErrorRequestHandler = answerErrors(deps, ({ reason, message }, code) => ({
    results: { code, msg: message, reason },
  }));
  return Router()
    .all('/api/v1{/*resource}', serve(deps), answerError)
    .all('/api/*resource', byHeader, serve(deps), answerError);
}

function serve(deps: HttpDeps): RequestHandler {
  return async (request, response) => {
    const name = [request.params.resource ?? []].flat().filter(Boolean).join('/');
    const actions = Object.hasOwn(RESOURCES, name) ? RESOURCES[name] : undefined;
    if (!actions) refuse('route_not_found', 'There is no such resource.');
    const [status, call] =
      actions[request.method] ?? refuse('not_implemented', `${name} does not take ${request.method}.`);
    const caller = procedures.createCaller(httpContext(deps, request, response), {
      signal: departure(response),
    });
    const results = await call(caller.anonymous, (await readInput(request, response)) as never);
    // Existing clients accept no other code, whatever the HTTP status.
    response.status(status).json({ results: { code: 200, msg: 'Ok', ...results } });
  };
}

async function readInput(request: Request, response: Response): Promise<object> {
  const { data } = await readBody(request, response);
  const { longPolling } = readQuery(request);
  return {
    user_token: request.get('X-SFC-userToken'),
    chat_token: request.get('X-SFC-chatToken'),
    longPolling: z.stringbool().safeParse(longPolling).data ?? (longPolling || undefined),
    ...(typeof data === 'string' ? readJson(data) : (data as object | undefined)),
  };
}
