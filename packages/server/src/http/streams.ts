import { once } from 'node:events';
import { Router, type Request, type Response } from 'express';
import type { App } from '../context.ts';
import { refuse, type ErrorBody } from '../errors.ts';
import { appRouter } from '../router.ts';
import { Question } from '../services/assistant.router.ts';
import { report } from '../trpc.ts';
import { readBody } from './body.ts';
import { departure, httpContext, requestLog } from './caller.ts';
import { coercerFor } from './coerce.ts';
import { answerErrors } from './errors.ts';

type Services = ReturnType<typeof appRouter.createCaller>['services'];

/** The routes whose answers stream: the gateway link, in OpenAI's wire format, and the assistant. */
export function streams(app: App): Router {
  const services = (request: Request, response: Response): Services =>
    appRouter.createCaller(httpContext(app, request, response), { signal: departure(response) }).services;
  const coerce = coercerFor(Question);

  return Router()
    .get('/gateway/v1/models', async (request, response) => {
      response.json(await services(request, response).gateway.models());
    })
    .post('/gateway/v1/chat/completions', async (request, response) => {
      const body = await readBody(request, response);
      const texts = await services(request, response).gateway.complete(body as never);
      // JSON needs no line breaks, and one would end an event.
      if (body.stream) await sendEvents(app, response, texts, (text) => text.replace(/[\r\n]/g, ' '));
      else for await (const text of texts) if (!response.headersSent) response.type('json').send(text);
    })
    .use('/gateway', () =>
      refuse('route_not_found', 'The gateway serves POST chat/completions and GET models.'),
    )
    .use('/gateway', answerErrors(app, openAiError))
    .post('/api/assistant/messages', async (request, response) => {
      const parts = await services(request, response).assistant.ask(
        coerce(await readBody(request, response)) as never,
      );
      await sendEvents(app, response, parts, (content) => JSON.stringify({ content }));
    });
}

/** OpenAI's clients read `error`; ours read the rest. */
function openAiError(body: ErrorBody): object {
  const { message, code, reason, field = null } = body;
  return { ...body, error: { message, type: code.toLowerCase(), code: reason, param: field } };
}

/** A failure before the first event is an HTTP error. A later one is the last event, in place of `[DONE]`. */
async function sendEvents(
  app: App,
  response: Response,
  values: AsyncIterable<string>,
  toData: (value: string) => string,
): Promise<void> {
  const signal = departure(response);
  const send = async (data: string): Promise<void> => {
    if (!response.headersSent) response.type('text/event-stream').set('X-Accel-Buffering', 'no');
    if (!response.write(`data: ${data}\n\n`))
      await once(response, 'drain', { signal }).catch(() => undefined);
  };
  try {
    for await (const value of values) await send(toData(value));
    await send('[DONE]');
  } catch (error) {
    if (!response.headersSent) throw error;
    await send(JSON.stringify(openAiError(report({ app, log: requestLog(app, response) }, error).body)));
  }
  response.end();
}
