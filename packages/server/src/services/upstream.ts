import { createParser } from 'eventsource-parser';
import { refuse, Refusal } from '../api/errors.ts';
import type { ServicesDeps } from './deps.ts';
import { openKey, type Gateway } from './gateways.ts';
import { isObject, parseJson, type Json } from './json.ts';
import { reportedFailure, statusFailure } from './upstream-errors.ts';

const MAX_REPLY_BYTES = 32 * 1024 * 1024;
const DONE = '[DONE]';

/** One object of OpenAI's wire format: a whole reply, an event of a stream, or a stream's `[DONE]`. */
export interface Piece {
  kind: 'whole' | 'event' | 'done';
  /** As it came. */
  text: string;
  json: Json;
}

/**
 * Calls an OpenAI-compatible API, and yields its reply: one piece, or one for each event of a stream.
 * Every failure becomes a refusal that holds neither the gateway's address nor its key.
 */
export async function* callUpstream(
  deps: ServicesDeps,
  gateway: Pick<Gateway, 'url' | 'sealed_key'>,
  path: string,
  body?: string,
  signal?: AbortSignal,
): AsyncGenerator<Piece> {
  const key = await openKey(deps, gateway);
  const secrets = { key, url: gateway.url };
  const seconds = deps.config.GATEWAY_TIMEOUT;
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
    if (!response.ok) throw statusFailure(response, await joined(texts), secrets);
    const streamed = response.headers.get('content-type')?.toLowerCase().includes('text/event-stream');
    for await (const piece of streamed ? events(texts) : [toPiece('whole', await joined(texts))]) {
      const failure = reportedFailure(piece.json, secrets);
      if (failure) throw failure;
      yield piece;
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const code = (error as { cause?: { code?: string } }).cause?.code ?? 'no answer';
    refuse('upstream_failed', `The connection to the model's gateway failed (${code}).`);
  } finally {
    clearTimeout(silence);
    stop.abort();
  }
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

async function* events(texts: AsyncIterable<string>): AsyncGenerator<Piece> {
  const ready: string[] = [];
  const parser = createParser({ onEvent: ({ data }) => data.trim() && ready.push(data) });
  for await (const text of texts) {
    parser.feed(text);
    for (const data of ready.splice(0)) yield toEvent(data);
  }
  // Some servers leave out the blank line after their last event. One that was cut short is dropped.
  parser.feed('\n\n');
  for (const data of ready) if (data.trim() === DONE || isObject(parseJson(data))) yield toEvent(data);
}

function toEvent(data: string): Piece {
  return data.trim() === DONE ? { kind: 'done', text: DONE, json: {} } : toPiece('event', data);
}

function toPiece(kind: Piece['kind'], text: string): Piece {
  const json = parseJson(text);
  return isObject(json) ? { kind, text, json } : notOpenAi();
}

export function notOpenAi(): never {
  return refuse('upstream_failed', "The model's gateway did not answer in OpenAI's format.");
}
