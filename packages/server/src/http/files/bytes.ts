import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';
import { Refusal } from '../../api/errors.ts';
import type { Bucket } from '../../files/bucket.ts';
import { noSuchFile } from '../../files/files.ts';
import type { Storage } from '../../files/storage.ts';

/** Sends a stored file, with Range. The folder is tried first, so files from before a bucket was set still open. */
export async function sendBytes(
  response: Response,
  storage: Storage,
  key: string,
  more: Record<string, string> = {},
): Promise<void> {
  const headers = {
    ...more,
    'Cache-Control': 'private, no-cache',
    // Should a browser ever render one of these as a page, it has no scripts and not our origin.
    'Content-Security-Policy': "sandbox; default-src 'none'; img-src 'self'; media-src 'self'",
  };
  const path = storage.path(key);
  const failure = await (storage.bucket && !existsSync(path)
    ? fromBucket(response, storage.bucket, key, headers)
    : new Promise<{ status?: number } | undefined>((resolve) =>
        response.sendFile(path, { dotfiles: 'allow', headers }, resolve as () => void),
      ));
  if (!failure || response.headersSent) return;
  response.removeHeader('Content-Disposition');
  if (failure.status !== 412 && failure.status !== 416) noSuchFile();
  refuseRange(response, failure.status);
}

/** Sends bytes that are in memory, with Range, without which Safari plays nothing. */
export function sendBuffer(response: Response, bytes: Buffer, type: string): void {
  const ranges = response.req.range(bytes.length, { combine: true });
  if (ranges === -1) {
    refuseRange(response.set('Content-Range', `bytes */${bytes.length}`), 416);
    return;
  }
  const range = Array.isArray(ranges) && ranges.length === 1 ? ranges[0] : undefined;
  if (range) response.status(206).set('Content-Range', `bytes ${range.start}-${range.end}/${bytes.length}`);
  response.set({ 'Content-Type': type, 'Accept-Ranges': 'bytes' });
  response.send(range ? bytes.subarray(range.start, range.end + 1) : bytes);
}

/** tRPC has no code for 416, so this does not go through the common handler. */
function refuseRange(response: Response, status: number): void {
  const refusal = new Refusal('invalid_input', 'The Range or condition does not fit this file.');
  response.status(status).type('json').json(refusal.body);
}

async function fromBucket(
  response: Response,
  bucket: Bucket,
  key: string,
  headers: Record<string, string>,
): Promise<{ status: number } | undefined> {
  // A key's bytes never change.
  if (response.set({ ETag: `"${key}"`, 'Cache-Control': headers['Cache-Control'] }).req.fresh)
    return void response.status(304).end();
  const size = await bucket.size(key);
  if (size === undefined) return { status: 404 };
  const ranges = response.req.range(size, { combine: true });
  if (ranges === -1) {
    response.set('Content-Range', `bytes */${size}`);
    return { status: 416 };
  }
  const range = Array.isArray(ranges) && ranges.length === 1 ? ranges[0] : undefined;
  const bytes = response.req.method === 'HEAD' ? Readable.from([]) : await bucket.read(key, range);
  if (!bytes) return { status: 404 };
  if (range) response.status(206).set('Content-Range', `bytes ${range.start}-${range.end}/${size}`);
  response.type(extname(key)).set({
    ...headers,
    'Accept-Ranges': 'bytes',
    'Content-Length': String(range ? range.end - range.start + 1 : size),
  });
  // A reader who leaves is no fault.
  return pipeline(bytes, response).then(
    () => undefined,
    () => undefined,
  );
}
