import busboy from 'busboy';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { refuse } from '../../api/errors.ts';
import { checkJsonSize } from '../../api/json-size.ts';

/** Room for a 1 MiB image as a data URL. */
export const MAX_BODY_BYTES = 2 * 1024 * 1024;

export class Upload {
  constructor(readonly bytes: Buffer) {}
}

export type Fields = Record<string, unknown>;

type BodyReader = (request: Request, response: Response) => Promise<Fields>;

export const readBody = bodyReader(
  MAX_BODY_BYTES,
  'The request is larger than 2 MiB. An image in it may be up to 1 MiB.',
);

/** Gives what reads a body of up to `limit` bytes, and refuses a larger one with that message. */
export function bodyReader(limit: number, tooLarge: string): BodyReader {
  const readBytes = bytesReader(limit, tooLarge);
  return async (request, response) => fieldsOf(await readBytes(request, response), request);
}

/** Reads and checks a JSON body, and leaves it where tRPC looks for one. */
export async function readTrpcBody(request: Request, response: Response): Promise<void> {
  if (!request.headers['content-type']?.startsWith('application/json')) return;
  const text = new TextDecoder().decode(await readTrpcBytes(request, response));
  checkJsonSize(text);
  request.body = text || undefined;
}

const readTrpcBytes = bytesReader(MAX_BODY_BYTES, 'The request is larger than 2 MiB.');

function bytesReader(
  limit: number,
  tooLarge: string,
): (request: Request, response: Response) => Promise<Buffer> {
  const collect: RequestHandler = express.raw({ type: () => true, limit });
  return async (request, response) => {
    const error = await new Promise<unknown>((resolve) => collect(request, response, resolve));
    if (!error) return Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
    if ((error as { status?: number }).status === 413) refuse('body_too_large', tooLarge, { limit });
    return refuse('malformed_body', 'The body was cut short, or its Content-Encoding cannot be read.');
  };
}

/** The fields of a JSON, URL-encoded or multipart body. JSON is known by its look, since `curl -d` mislabels it. */
async function fieldsOf(bytes: Buffer, request: Request): Promise<Fields> {
  if (bytes.length === 0) return {};
  const type = request.headers['content-type'] ?? '';
  if (/^\s*multipart\//i.test(type)) return readMultipart(bytes, type);
  const charset = /charset="?([\w-]+)/i.exec(type)?.[1];
  const text = decodeText(bytes, charset).trim();
  if (/^[{[]/.test(text) || (text && /json/i.test(type))) return readJson(text);
  if (/^'\s*\{/.test(text)) {
    refuse('malformed_body', 'The JSON is wrapped in single quotes, which your shell did not remove.');
  }
  // As a form it would have no known field, and a call whose fields are all optional would run without them.
  if (/^[^=&{]*\{\s*"/.test(text))
    refuse(
      'malformed_body',
      'Something comes before the JSON, such as a comment or a code fence. Remove it.',
    );
  return readForm(text, charset);
}

/** A byte-order mark wins over the declared charset. Bytes that fit neither are refused, never replaced. */
export function decodeText(bytes: Buffer, declared = 'utf-8'): string {
  const mark = bytes.toString('hex', 0, 3);
  const marked = Object.entries({ fffe: 'utf-16le', feff: 'utf-16be', efbbbf: 'utf-8' });
  const charset = marked.find(([start]) => mark.startsWith(start))?.[1] ?? declared;
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    return refuse('malformed_body', `The text is not valid ${charset}. Send UTF-8, or name the charset.`);
  }
}

export function readJson(text: string): Fields {
  checkJsonSize(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const where = /at position \d+/.exec((error as Error).message)?.[0];
    refuse('malformed_body', `The body is not valid JSON${where ? ` ${where}` : ''}.`);
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    refuse('malformed_body', 'The body must be a JSON object.');
  }
  return value as Fields;
}

export function readQuery(request: Request): Fields {
  return readForm(/\?(.*)/s.exec(request.url)?.[1] ?? '');
}

/** A `%` that starts no escape stays, as in "100% sure". */
function readForm(text: string, charset?: string): Fields {
  const unescape = (part: string): string =>
    part
      .replaceAll('+', ' ')
      .replace(/(%[\da-f]{2})+/gi, (run) => decodeText(Buffer.from(run.replaceAll('%', ''), 'hex'), charset));
  return gather(
    text
      .split('&', MAX_FIELDS + 1)
      .filter(Boolean)
      .map((pair) => {
        const [name = '', ...value] = pair.split('=');
        return [unescape(name), unescape(value.join('='))];
      }),
  );
}

async function readMultipart(bytes: Buffer, type: string): Promise<Fields> {
  const entries: [string, unknown][] = [];
  await new Promise((resolve, reject) => {
    const limits = { fieldSize: MAX_BODY_BYTES, parts: MAX_FIELDS + 1 };
    busboy({ headers: { 'content-type': type }, limits })
      .on('field', (name, value) => entries.push([name, value]))
      .on('file', (name, file) => {
        const chunks: Buffer[] = [];
        file.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', reject);
        // A browser sends an empty part for a file input that was left alone.
        file.on('end', () => chunks.length > 0 && entries.push([name, new Upload(Buffer.concat(chunks))]));
      })
      .on('error', reject)
      .on('close', resolve)
      .end(bytes);
  }).catch(() => refuse('malformed_body', 'The multipart body is broken, or its boundary is missing.'));
  // The parser replaces what it cannot decode. A replacement character that the body does not hold shows that.
  const garbled = entries.find(([, value]) => typeof value === 'string' && value.includes('\ufffd'));
  if (garbled && !bytes.includes('\ufffd'))
    refuse('malformed_body', `${garbled[0]} is not valid UTF-8.`, { field: garbled[0] });
  return gather(entries);
}

const MAX_FIELDS = 2000;

/** A name that repeats, with or without `[]`, makes a list. */
function gather(entries: [string, unknown][]): Fields {
  if (entries.length > MAX_FIELDS) {
    refuse('body_too_large', `A form holds at most ${MAX_FIELDS} fields.`, { limit: MAX_FIELDS });
  }
  const fields = new Map<string, unknown>();
  for (const [typedName, value] of entries) {
    const name = (typedName as string | undefined)?.trim().replace(/\[\d*\]$/, '') ?? '';
    fields.set(name, fields.has(name) ? [fields.get(name), value].flat() : value);
  }
  return Object.fromEntries(fields);
}
