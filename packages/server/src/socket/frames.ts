import superjson, { type SuperJSONResult } from 'superjson';
import { refuse } from '../api/errors.ts';
import { checkJsonSize } from '../api/json-size.ts';

const MAX_BATCH = 100;

export type CallId = number | string;

export type Request =
  | { method: 'connectionParams'; token: string | undefined }
  | { method: 'subscription.stop'; id: CallId }
  | { method: 'query' | 'mutation' | 'subscription'; id: CallId; path: string; input: unknown };

interface Raw {
  id?: unknown;
  method?: unknown;
  data?: { token?: unknown } | null;
  params?: { path?: unknown; input?: unknown } | null;
}

/** Reads one frame of tRPC's WebSocket protocol: a request, or an array of them. */
export function readFrame(text: string): Request[] {
  checkJsonSize(text);
  let frame: unknown;
  try {
    frame = JSON.parse(text);
  } catch {
    refuse('malformed_body', 'The frame is not JSON.');
  }
  const requests: unknown[] = Array.isArray(frame) ? frame : [frame];
  if (requests.length > MAX_BATCH) {
    refuse('body_too_large', `A frame holds at most ${MAX_BATCH} calls.`, { limit: MAX_BATCH });
  }
  return requests.map((request) => readRequest(request ?? {}));
}

function readRequest({ id, method, data, params }: Raw): Request {
  if (method === 'connectionParams') {
    return { method, token: typeof data?.token === 'string' && data.token ? data.token : undefined };
  }
  if (typeof id !== 'number' && (typeof id !== 'string' || id.length > 100)) {
    refuse('malformed_body', 'A call needs an id: a number or a short string.');
  }
  if (method === 'subscription.stop') return { method, id };
  if (method !== 'query' && method !== 'mutation' && method !== 'subscription') {
    refuse('malformed_body', 'method must be query, mutation, subscription or subscription.stop.');
  }
  if (typeof params?.path !== 'string') refuse('malformed_body', 'A call needs params.path.');
  return { method, id, path: params.path, input: params.input };
}

/** A hand-typed frame may leave out the input, or superjson's envelope around it. */
export function readInput(input: unknown): unknown {
  if (typeof input !== 'object' || input === null || !('json' in input)) return input ?? undefined;
  try {
    return 'meta' in input ? superjson.deserialize(input as SuperJSONResult) : (input.json ?? undefined);
  } catch {
    return refuse('malformed_body', 'The input is not valid superjson.');
  }
}
