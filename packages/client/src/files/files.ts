import type { Attachment, ErrorBody } from '@payam/server';
import type { Credentials } from '../connection/credentials.ts';
import { networkError, PayamError, toPayamError } from '../connection/errors.ts';

export interface UploadOptions {
  /** A `File`'s own name by default. */
  name?: string;
  signal?: AbortSignal;
  /** From 0 to 1. Only browsers report the steps between. */
  onProgress?: (share: number) => void;
  /** Makes it a voice note: its length in seconds, and up to 128 loudness values from 0 to 255. */
  voice?: { duration: number; waveform: number[] };
  /** Makes it a download, even if it could be shown. */
  as_file?: boolean;
  /**
   * Sends it by tus, and goes on from where it was after a dropped connection. If it does give up, a later call
   * with the same `Blob` goes on too.
   */
  resumable?: boolean;
}

/** The part of the browser's XMLHttpRequest that is used here; `fetch` cannot report an upload's progress. */
interface Xhr {
  status: number;
  responseText: string;
  upload: { onprogress: (event: { loaded: number; total: number }) => void };
  onloadend: () => void;
  open(method: string, url: string): void;
  setRequestHeader(name: string, value: string): void;
  send(body: FormData): void;
  abort(): void;
}

export function upload(credentials: Credentials, file: Blob, options: UploadOptions): Promise<Attachment> {
  const { name = nameOf(file), voice, signal } = options;
  const query = [
    ...(voice ? [`duration=${voice.duration.toFixed(2)}`, `waveform=${voice.waveform.join(',')}`] : []),
    ...(options.as_file ? ['as_file=true'] : []),
  ].join('&');
  const url = `${credentials.url}/api/files${query && `?${query}`}`;
  const body = new FormData();
  body.set('file', file, name);
  const { XMLHttpRequest } = globalThis as unknown as { XMLHttpRequest?: new () => Xhr };
  return credentials.withToken(async () => {
    const { headers } = credentials;
    const sending = XMLHttpRequest
      ? post(new XMLHttpRequest(), url, headers, body, options)
      : fetch(url, { method: 'POST', headers, body, signal });
    const response = await requireOk(sending);
    const attachment = (await response.json()) as Attachment;
    options.onProgress?.(1);
    return attachment;
  });
}

export function nameOf(file: Blob): string {
  return (file as { name?: string }).name ?? 'file';
}

export function download(credentials: Credentials, url: string): Promise<Response> {
  // The host is not taken, so that the token cannot be sent to another.
  const { pathname, search } = new URL(url, credentials.url);
  return credentials.withToken(() =>
    requireOk(fetch(credentials.url + pathname + search, { headers: credentials.headers })),
  );
}

export async function requireOk(request: Promise<Response>): Promise<Response> {
  try {
    const response = await request;
    if (response.ok) return response;
    throw new PayamError((await response.json()) as ErrorBody);
  } catch (error) {
    throw toPayamError(error);
  }
}

function post(
  xhr: Xhr,
  url: string,
  headers: Record<string, string>,
  body: FormData,
  { signal, onProgress }: UploadOptions,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => xhr.abort(), { once: true });
    xhr.open('POST', url);
    for (const [name, value] of Object.entries(headers)) xhr.setRequestHeader(name, value);
    xhr.upload.onprogress = ({ loaded, total }): void => onProgress?.(loaded / total);
    xhr.onloadend = (): void => {
      if (xhr.status) resolve(new Response(xhr.responseText, { status: xhr.status }));
      else reject(networkError('The upload was cut off or cancelled.'));
    };
    xhr.send(body);
  });
}
