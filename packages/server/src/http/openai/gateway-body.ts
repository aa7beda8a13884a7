import type { Request, Response } from 'express';
import { refuse } from '../../api/errors.ts';
import { bodyReader, MAX_BODY_BYTES, type Fields } from '../requests/body.ts';

const MAX_REQUEST_BYTES = 20 * 1024 * 1024;
/** What the large requests in progress on one node may hold together. Each is in memory several times over. */
const MAX_HELD_BYTES = 5 * MAX_REQUEST_BYTES;

const readBody = bodyReader(MAX_REQUEST_BYTES, 'The request is larger than 20 MiB, with its images.');

/** Reads requests for a model, which may hold images. */
export class GatewayBodies {
  private held = 0;

  /** A large body is read only once `admit` has accepted its sender, and there is room for it. */
  async read(request: Request, response: Response, admit: () => Promise<unknown>): Promise<Fields> {
    const expected = greatestSize(request);
    if (expected <= MAX_BODY_BYTES) return readBody(request, response);
    await admit();
    if (response.closed) refuse('malformed_body', 'The body was cut short.');
    if (this.held + expected > MAX_HELD_BYTES)
      refuse('overloaded', 'Too many large requests are in progress. Try again.', { retry_after: 1 });
    let share = 0;
    const hold = (bytes: number): void => {
      const wanted = response.closed ? 0 : bytes;
      this.held += wanted - share;
      share = wanted;
    };
    hold(expected);
    response.on('close', () => hold(0));
    const fields = await readBody(request, response);
    hold(Buffer.isBuffer(request.body) ? request.body.length : 0);
    return fields;
  }
}

/** A chunked or compressed body does not say how large it will be. */
function greatestSize({ headers }: Request): number {
  if (headers['transfer-encoding'] ?? headers['content-encoding']) return MAX_REQUEST_BYTES;
  return Math.min(Number(headers['content-length'] ?? 0), MAX_REQUEST_BYTES);
}
