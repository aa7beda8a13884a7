import type { ErrorBody, Refusal } from '../../api/errors.ts';
import { objectIn, parseJson, stringIn } from '../../services/json.ts';
import { UpstreamRefusal } from '../../services/upstream-errors.ts';
import type { EventFormat } from './event-stream.ts';

interface OpenAiError extends ErrorBody {
  error: { message: string; type: string; code: string; param: string | null };
}

/** OpenAI's clients read `error`; ours read the rest. */
export function openAiError(body: ErrorBody, upstreamNames = {}): OpenAiError {
  const { message, code, reason, field = null } = body;
  return {
    ...body,
    error: { message, type: code.toLowerCase(), code: reason, param: field, ...upstreamNames },
  };
}

export function errorOf(refusal: Refusal): OpenAiError {
  return openAiError(refusal.body, refusal instanceof UpstreamRefusal ? refusal.verdict.names : {});
}

/** JSON needs no line breaks, and one would end an event. */
const dataLine = (json: string): string => `data: ${json.replace(/[\r\n]/g, ' ')}`;

export const chatEvents: EventFormat<string> = {
  event: dataLine,
  failure: (refusal) => dataLine(JSON.stringify(errorOf(refusal))),
  heartbeat: ': keep-alive',
  end: 'data: [DONE]',
};

/** For one stream of the Responses API, whose events are named and numbered, and which has no `[DONE]`. */
export function responseEvents(): EventFormat<string> {
  let sequence_number = 0;
  return {
    event(text) {
      sequence_number++;
      const type = stringIn(objectIn(parseJson(text)).type);
      return /^[\w.]+$/.test(type) ? `event: ${type}\n${dataLine(text)}` : dataLine(text);
    },
    failure(refusal) {
      const body = errorOf(refusal);
      const event = { ...body, ...body.error, type: 'error', sequence_number };
      return `event: error\n${dataLine(JSON.stringify(event))}`;
    },
    heartbeat: chatEvents.heartbeat,
  };
}
