import { createParser } from 'eventsource-parser';
import type { App } from '../context.ts';
import { refuse, Refusal } from '../errors.ts';
import { openKey, type Gateway } from './gateways.ts';

const MAX_REPLY_BYTES = 32 * 1024 * 1024;

/** One object of OpenAI's wire format: its text as it came, and the fields that Payam reads. */
export interface Piece {
  text: string;
  json: {
    error?: { message?: unknown } | string | null;
    data?: ({ id?: unknown } | null)[];
    choices?: ({
      finish_reason?: unknown;
      delta?: { content?: unknown } | null;
      message?: { content?: unknown } | null;
    } | null)[];
  };
}

/**
 * Calls an OpenAI-compatible API, and yields its reply: one piece, or one for each event of a stream.
 * Every failure becomes a refusal that holds neither the gateway's address nor its key.
 */
export async function* callUpstream(
  app: App,
  gateway: Gateway,
  path: string,
  body?: string,
  signal?: AbortSignal,
): AsyncGenerator<Piece> {
  const key = await openKey(app, gateway);
  const seconds = app.config.GATEWAY_TIMEOUT;
  const stop = new AbortController();
  const silence = setTimeout(
    () => stop.abort(new Refusal('upstream_timeout', `The model was silent for ${seconds} s.`)),
    seconds * 1000,
  );
  try {
    const response = await fetch(gateway.url + path, {
      method: body ? 'POST' : 'GET',
      body,
      headers: { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }) },
      redirect: 'manual',
      signal: AbortSignal.any([stop.signal, ...(signal ? [signal] : [])]),
    });
    const texts = decode(response, () => silence.refresh());
    const explain = (text: string): string => (key ? text.replaceAll(key, '…') : text).slice(0, 300);
    if (!response.ok) refuseStatus(response, explain(messageIn(await joined(texts))));
    const streamed = response.headers.get('content-type')?.includes('text/event-stream');
    for await (const piece of streamed ? events(texts) : [toPiece(await joined(texts))]) {
      if (piece.json.error) refuse('upstream_failed', `The model failed: ${explain(messageIn(piece.text))}`);
      yield piece;
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (signal?.aborted) return;
    const code = (error as { cause?: { code?: string } }).cause?.code ?? 'no answer';
    refuse('upstream_failed', `The connection to the model's gateway failed (${code}).`);
  } finally {
    clearTimeout(silence);
    stop.abort();
  }
}

function refuseStatus({ status, headers }: Response, message: string): never {
  if (status === 429) {
    const retry_after = Number(/^\d{1,6}$/.exec(headers.get('retry-after') ?? '')?.[0]) || 1;
    refuse('upstream_busy', `The model's gateway is busy. Try again in ${retry_after} s.`, { retry_after });
  }
  if ([400, 413, 422].includes(status))
    refuse('upstream_refused', `The model refused the request: ${message}`);
  // Not passed on as they are: a 401 here is about the operator's key, not the caller's token.
  const hint =
    status < 400
      ? ', a redirect, which is not followed'
      : status === 401 || status === 403
        ? ': it refuses the API key'
        : '';
  return refuse('upstream_failed', `The model's gateway answered ${status}${hint}.`);
}

async function* decode(response: Response, onData: () => void): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    onData();
    if ((size += chunk.length) > MAX_REPLY_BYTES)
      refuse('upstream_failed', "The model's reply is larger than 32 MiB.");
    yield decoder.decode(chunk, { stream: true });
  }
}

async function joined(texts: AsyncIterable<string>): Promise<string> {
  let all = '';
  for await (const text of texts) all += text;
  return all;
}

/** A stream is whole if it says `[DONE]`, or at least gives a reason for finishing. */
async function* events(texts: AsyncIterable<string>): AsyncGenerator<Piece> {
  const ready: string[] = [];
  const parser = createParser({ onEvent: ({ data }) => data && ready.push(data) });
  let finished = false;
  for await (const text of texts) {
    parser.feed(text);
    for (const data of ready.splice(0)) {
      if (data.trim() === '[DONE]') return;
      const piece = toPiece(data);
      finished ||= Boolean(piece.json.choices?.[0]?.finish_reason);
      yield piece;
    }
  }
  if (!finished) refuse('upstream_failed', "The model's answer broke off.");
}

function parse(text: string): Piece['json'] | undefined {
  try {
    const json: unknown = JSON.parse(text);
    return json instanceof Object ? json : undefined;
  } catch {
    return undefined;
  }
}

function toPiece(text: string): Piece {
  return {
    text,
    json: parse(text) ?? refuse('upstream_failed', "The model's gateway did not answer in OpenAI's format."),
  };
}

function messageIn(text: string): string {
  const error = parse(text)?.error;
  const message = typeof error === 'string' ? error : error?.message;
  return typeof message === 'string' ? message : 'it gave no reason.';
}
