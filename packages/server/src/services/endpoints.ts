import { refuse } from '../api/errors.ts';
import { isFilled, objectIn, objectsIn, stringIn, type Json } from './json.ts';
import { notOpenAi, type Piece } from './upstream.ts';

/** One of OpenAI's metered endpoints. */
export interface Endpoint {
  path: string;
  /** Passes a reply on in the form that the request asked for, and refuses one that is not whole. */
  read: (pieces: AsyncIterable<Piece>, request: Json) => AsyncGenerator<Piece>;
  /** Whether this piece gives the caller something of the model's, which is what a request is charged for. */
  hasOutput: (json: Json) => boolean;
}

export const chatCompletions: Endpoint = {
  path: '/chat/completions',
  async *read(pieces, request) {
    /** Whether each choice, by its index, has given a reason for finishing. */
    const finished = new Map<unknown, boolean>();
    let answered = false;
    for await (const piece of pieces) {
      const choices = objectsIn(piece.json.choices);
      if (piece.kind === 'whole') {
        if (choices.length === 0) noAnswer();
        yield request.stream ? asChunk(piece.json) : piece;
        return;
      }
      if (!request.stream) notOpenAi();
      if (piece.kind === 'done' && answered) return;
      if (piece.kind === 'done') break;
      for (const { index = 0, finish_reason } of choices)
        finished.set(index, Boolean(finish_reason) || finished.get(index) === true);
      answered ||= chatCompletions.hasOutput(piece.json);
      yield piece;
    }
    if (finished.size > 0 && [...finished.values()].every(Boolean)) return;
    if (answered) brokeOff();
    noAnswer();
  },
  // Servers have many names for reasoning, so all but the role counts: text, refusals, tool calls and audio too.
  hasOutput: ({ choices }) =>
    objectsIn(choices).some(({ delta, message }) => isFilled({ ...objectIn(delta ?? message), role: null })),
};

/** Some servers ignore `stream`, and a client that asked for one reads deltas only. */
function asChunk(completion: Json): Piece {
  const choices = objectsIn(completion.choices).map(({ message, ...choice }) => {
    const calls = objectsIn(objectIn(message).tool_calls).map((call, index) => ({ index, ...call }));
    return { ...choice, delta: { ...objectIn(message), tool_calls: calls.length > 0 ? calls : undefined } };
  });
  return pieceOf('event', { ...completion, object: 'chat.completion.chunk', choices });
}

/** What a reader is shown of a chunk: its text, which may come in parts, or its refusal. Never its reasoning. */
export function readableText({ choices }: Json): string {
  const { content, refusal } = objectIn(objectsIn(choices)[0]?.delta);
  const parts = objectsIn(content).filter(({ type = 'text' }) => !/reasoning|thinking/.test(String(type)));
  const texts = [content, ...parts.map((part) => part.text ?? part.refusal), refusal];
  return texts.map(stringIn).join('');
}

export const embeddings: Endpoint = {
  path: '/embeddings',
  async *read(pieces, request) {
    for await (const piece of pieces) {
      if (piece.kind !== 'whole') notOpenAi();
      if (!embeddings.hasOutput(piece.json)) noAnswer();
      const items = objectsIn(piece.json.data);
      // OpenAI's clients ask for base64 by default, and decode whatever comes. Some servers send numbers anyway.
      const unencoded =
        request.encoding_format === 'base64' && items.some((item) => Array.isArray(item.embedding));
      yield unencoded ? pieceOf('whole', { ...piece.json, data: items.map(inBase64) }) : piece;
      return;
    }
    noAnswer();
  },
  hasOutput: ({ data }) => objectsIn(data).some(({ embedding }) => isFilled(embedding)),
};

function inBase64(item: Json): Json {
  if (!Array.isArray(item.embedding)) return item;
  const bytes = Buffer.alloc(item.embedding.length * Float32Array.BYTES_PER_ELEMENT);
  for (const [index, value] of item.embedding.entries())
    bytes.writeFloatLE(Number(value), index * Float32Array.BYTES_PER_ELEMENT);
  return { ...item, embedding: bytes.toString('base64') };
}

export const responses: Endpoint = {
  path: '/responses',
  async *read(pieces, request) {
    for await (const piece of pieces) {
      if (piece.kind === 'done') break;
      const wellFormed = request.stream
        ? piece.kind === 'event'
        : piece.kind === 'whole' && piece.json.output;
      if (!wellFormed) notOpenAi();
      yield piece;
      const { type } = piece.json;
      if (piece.kind === 'whole' || type === 'response.completed' || type === 'response.incomplete') return;
    }
    brokeOff();
  },
  hasOutput({ delta, text, refusal, partial_image_b64, part, item, response, output }) {
    const items = objectsIn([item, output, objectIn(response).output].flat());
    const written = [delta, stringIn(text), refusal, partial_image_b64, objectIn(part).text];
    return isFilled(written) || items.some(itemHasOutput);
  },
};

/** A message or a reasoning item is announced while it is still empty. Any other item is a call of a tool. */
function itemHasOutput({ type, content, summary, encrypted_content }: Json): boolean {
  if (type !== 'message' && type !== 'reasoning') return true;
  const parts = [...objectsIn(content), ...objectsIn(summary)];
  return isFilled([encrypted_content, parts.map((part) => part.text ?? part.refusal)]);
}

function pieceOf(kind: Piece['kind'], json: Json): Piece {
  return { kind, json, text: JSON.stringify(json) };
}

export function noAnswer(): never {
  return refuse('upstream_failed', 'The model gave no answer.');
}

function brokeOff(): never {
  return refuse('upstream_failed', "The model's answer broke off.");
}
