import http, { type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import { pipeline, type Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import type { Config } from '../../config/config.ts';
import { version } from '../../config/version.ts';
import { Refusal } from '../errors.ts';
import type { LimitName, Limits } from '../limits.ts';
import { isListed, isPublicAddress, lookUpPublic } from './addresses.ts';
import { FetchFailure } from './failure.ts';

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const DECOMPRESSORS = new Map<string, () => Transform>([
  ['gzip', createUnzip],
  ['x-gzip', createUnzip],
  ['deflate', createUnzip],
  ['br', createBrotliDecompress],
]);

export interface OutboundDeps {
  config: Pick<Config, 'ALLOW_PRIVATE_HOSTS'>;
  limits: Pick<Limits, 'spend'>;
}

export interface FetchOptions {
  /** A POST follows no redirect: the caller gets the 3xx. */
  method?: 'GET' | 'POST';
  /** They go to the first origin only. */
  headers?: Record<string, string>;
  accept?: string;
  body?: string | Buffer;
  /** Of the answer, once it is decompressed. */
  maxBytes: number;
  /** Gives the start of a longer answer, in place of failing. */
  truncate?: boolean;
  /** For everything: DNS, redirects and the last byte. */
  timeoutMs: number;
  /** Counted by host, for each request. */
  limit?: LimitName;
  signal?: AbortSignal;
}

export interface Fetched {
  /** After redirects. */
  url: URL;
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
  truncated: boolean;
}

/**
 * The one way to fetch an address that a user chose. It reaches only public addresses and ALLOW_PRIVATE_HOSTS.
 * Any status is an answer. Otherwise it throws a `FetchFailure`, or the reason of the caller's signal.
 */
export async function guardedFetch(
  deps: OutboundDeps,
  address: string,
  options: FetchOptions,
): Promise<Fetched> {
  options.signal?.throwIfAborted();
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, options.timeoutMs);
  options.signal?.addEventListener('abort', abort);
  try {
    return await follow(deps, httpUrl(address), { ...options, signal: stop.signal });
  } catch (error) {
    options.signal?.throwIfAborted();
    if (error instanceof FetchFailure) throw error;
    if (error instanceof Refusal) throw new FetchFailure('rate_limited');
    throw new FetchFailure(stop.signal.aborted ? 'timeout' : 'unreachable');
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener('abort', abort);
  }
}

async function follow(deps: OutboundDeps, first: URL, options: FetchOptions): Promise<Fetched> {
  let url = first;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    if (options.limit) await deps.limits.spend(options.limit, url.hostname.replace(/\.$/, ''));
    const response = await send(
      deps,
      url,
      url.origin === first.origin ? options : { ...options, headers: {} },
    );
    const { statusCode: status = 0, headers } = response;
    try {
      if (options.method === 'POST' || !REDIRECTS.includes(status) || !headers.location) {
        const content = await read(response, options);
        // An answer of no stated length ends without an error when it is cut off.
        options.signal?.throwIfAborted();
        return { url, status, headers, ...content };
      }
      // Node reads a header as Latin-1, and sites put UTF-8 in this one.
      url = httpUrl(Buffer.from(headers.location, 'latin1').toString(), url);
    } finally {
      response.destroy();
    }
  }
  throw new FetchFailure('too_many_redirects');
}

function httpUrl(address: string, base?: URL): URL {
  const url = URL.parse(address, base?.href);
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') throw new FetchFailure('bad_url');
  return url;
}

function send({ config }: OutboundDeps, url: URL, options: FetchOptions): Promise<IncomingMessage> {
  const listed = isListed(url, config.ALLOW_PRIVATE_HOSTS);
  // Node looks up only names. The URL has by now turned every spelling of an address into the usual one.
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (!listed && isIP(host) && !isPublicAddress(host)) throw new FetchFailure('private_address');
  const { method = 'GET', accept = '*/*', body, signal } = options;
  const headers = {
    'user-agent': `Mozilla/5.0 (compatible; PayamBot/${version})`,
    'accept-encoding': 'gzip, br',
    accept,
    ...options.headers,
  };
  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? https : http)
      // With no shared agent, no socket is reused that was opened without the check.
      .request(
        url,
        { method, headers, signal, agent: false, lookup: listed ? undefined : lookUpPublic },
        resolve,
      )
      .on('error', reject)
      // As after an answer that switches protocols, which is neither a response nor an error.
      .on('close', () => reject(new Error('closed')))
      .end(body);
  });
}

/** Decompresses only as far as it reads, so a small answer that unpacks to gigabytes costs no more than any other. */
async function read(
  response: IncomingMessage,
  { maxBytes, truncate }: FetchOptions,
): Promise<Pick<Fetched, 'body' | 'truncated'>> {
  const decompressor = DECOMPRESSORS.get(response.headers['content-encoding']?.trim().toLowerCase() ?? '');
  const stream: Readable = decompressor ? pipeline(response, decompressor(), () => undefined) : response;
  // Compressed bytes can also go on for ever and unpack to nothing.
  let received = 0;
  if (decompressor) {
    response.on('data', (chunk: Buffer) => {
      received += chunk.length;
      if (received > 2 * maxBytes + 2 ** 20) stream.destroy(new FetchFailure('too_large'));
    });
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size <= maxBytes) continue;
    if (!truncate) throw new FetchFailure('too_large');
    return { body: Buffer.concat(chunks, maxBytes), truncated: true };
  }
  return { body: Buffer.concat(chunks), truncated: false };
}
