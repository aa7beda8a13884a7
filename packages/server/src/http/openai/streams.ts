import { Router, type ErrorRequestHandler, type Request, type RequestHandler, type Response } from 'express';
import { refuse, type Refusal } from '../../api/errors.ts';
import { report, router } from '../../api/trpc.ts';
import { Question, type AnswerPart } from '../../services/assistant.router.ts';
import { GATEWAY_PATHS } from '../../services/gateways.ts';
import { servicesRouter } from '../../services/services.router.ts';
import { UpstreamRefusal } from '../../services/upstream-errors.ts';
import { readBody } from '../requests/body.ts';
import { departure, httpContext, requestLog } from '../requests/caller.ts';
import { coercerFor } from '../requests/coerce.ts';
import type { HttpDeps } from '../requests/deps.ts';
import { answerErrors } from '../requests/errors.ts';
import { sendEvents, type EventFormat } from './event-stream.ts';
import { GatewayBodies } from './gateway-body.ts';
import { chatEvents, errorOf, openAiError, responseEvents } from './openai-format.ts';

const procedures = router({ services: servicesRouter });

type Services = ReturnType<typeof procedures.createCaller>['services'];

const SERVED = 'POST chat/completions, responses and embeddings, and GET models and models/{id}';

const assistantEvents: EventFormat<AnswerPart> = {
  ...chatEvents,
  event: (part) => `data: ${JSON.stringify(part)}`,
  // Not a comment: the first release's client takes every event for a `data:` line.
  heartbeat: 'data: {"content":""}',
};

/** The routes whose answers stream: the gateway links, in OpenAI's wire format, and the assistant. */
export function streams(deps: HttpDeps): Router {
  const coerce = coercerFor(Question);
  const bodies = new GatewayBodies();
  return Router()
    .use(GATEWAY_PATHS.external, allowAnyOrigin)
    .use(gatewayLink(deps, GATEWAY_PATHS.external, 'gateway', bodies))
    .use(gatewayLink(deps, GATEWAY_PATHS.internal, 'internalGateway', bodies))
    .use('/gateway', () => refuse('route_not_found', `The gateway serves ${SERVED}.`))
    .use(
      '/gateway',
      answerAsUpstream,
      answerErrors(deps, (body) => openAiError(body)),
    )
    .post('/api/assistant/messages', async (request, response) => {
      const question = coerce(await readBody(request, response));
      const parts = await servicesFor(deps, request, response).assistant.answer(question as never);
      await stream(deps, response, parts, assistantEvents);
    });
}

function gatewayLink(
  deps: HttpDeps,
  path: string,
  name: 'gateway' | 'internalGateway',
  bodies: GatewayBodies,
): Router {
  const gatewayFor = (request: Request, response: Response): Services[typeof name] =>
    servicesFor(deps, request, response)[name];
  const relayed =
    (procedure: 'complete' | 'embed' | 'respond', format?: () => EventFormat<string>): RequestHandler =>
    async (request, response) => {
      const gateway = gatewayFor(request, response);
      const body = await bodies.read(request, response, () => gateway.models());
      const texts = await gateway[procedure](body as never);
      if (body.stream && format) await stream(deps, response, texts, format());
      else await sendWhole(deps, response, texts);
    };

  return Router()
    .get(`${path}/models`, async (request, response) => {
      response.json(await gatewayFor(request, response).models());
    })
    .get(`${path}/models/*model`, async (request, response) => {
      // The slashes in a model's id may come escaped or not.
      const model = [request.params.model].flat().join('/');
      response.json(await gatewayFor(request, response).model({ model }));
    })
    .post(
      `${path}/chat/completions`,
      relayed('complete', () => chatEvents),
    )
    .post(`${path}/responses`, relayed('respond', responseEvents))
    .post(`${path}/embeddings`, relayed('embed'));
}

function servicesFor(deps: HttpDeps, request: Request, response: Response): Services {
  return procedures.createCaller(httpContext(deps, request, response), { signal: departure(response) })
    .services;
}

function reported(deps: HttpDeps, response: Response, error: unknown): Refusal {
  return report({ deps, log: requestLog(deps, response) }, error);
}

function stream<Value>(
  deps: HttpDeps,
  response: Response,
  values: AsyncIterable<Value>,
  format: EventFormat<Value>,
): Promise<void> {
  return sendEvents(response, values, format, {
    heartbeatSeconds: deps.config.GATEWAY_HEARTBEAT,
    report: (error) => reported(deps, response, error),
  });
}

/** Answers once the call is over, by when its charge is settled. */
async function sendWhole(deps: HttpDeps, response: Response, texts: AsyncIterable<string>): Promise<void> {
  let whole = '';
  try {
    for await (const text of texts) whole += text;
  } catch (error) {
    throw reported(deps, response, error);
  }
  response.type('json').send(whole);
}

/** Safe because the link reads no cookie: a page can do only what the token that it holds allows. */
const allowAnyOrigin: RequestHandler = (request, response, next) => {
  response.set({
    'Access-Control-Allow-Origin': '*',
    'Access-Control-Expose-Headers': 'Retry-After, X-Should-Retry, X-Request-Id',
  });
  if (request.method !== 'OPTIONS') {
    next();
    return;
  }
  response.set({
    'Access-Control-Allow-Methods': 'GET, POST',
    // Each SDK adds headers of its own, and `*` would not cover Authorization.
    'Access-Control-Allow-Headers':
      request.get('Access-Control-Request-Headers') ?? 'Authorization, Content-Type',
    'Access-Control-Max-Age': '7200',
  });
  response.status(204).end();
};

/** An upstream's 4xx keeps its status. OpenAI's clients would try a 408, 409 or 429 again unless told not to. */
const answerAsUpstream: ErrorRequestHandler = (error: unknown, _request, response, next) => {
  if (!(error instanceof UpstreamRefusal)) {
    next(error);
    return;
  }
  if (error.details.retry_after) response.set('Retry-After', String(error.details.retry_after));
  response.set('X-Should-Retry', String(error.verdict.passing));
  response.status(error.verdict.status).json(errorOf(error));
};
