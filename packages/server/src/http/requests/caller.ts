import type { IncomingMessage } from 'node:http';
import { parse } from 'cookie';
import type { Request, Response } from 'express';
import type { Logger } from 'pino';
import proxyAddr from 'proxy-addr';
import { confirmSession, readToken } from '../../accounts/sessions.ts';
import type { Caller, Context, Session } from '../../api/context.ts';
import type { HttpDeps } from './deps.ts';

export function identify(deps: HttpDeps, request: IncomingMessage): Caller {
  const { headers } = request;
  const { access_token, refresh_token, device } = parse(headers.cookie ?? '');
  const address = proxyAddr(request, deps.config.TRUST_PROXY) as string | undefined;
  return {
    ip: (address ?? '').replace(/^::ffff:/, '').slice(0, 64),
    device: (headers['user-agent'] ?? '').slice(0, 256),
    bearer: readBearer(headers.authorization ?? ''),
    cookies: { access_token, refresh_token, device },
    foreign: isForeign(deps, request),
  };
}

/** `Bearer TOKEN`, or the token alone. Another scheme is meant for a proxy, and leaves the cookies to speak. */
function readBearer(header: string): string | undefined {
  const named = /^bearer\s+(\S+)/i.exec(header)?.[1];
  const isBare = /^\S+$/.test(header) && !/^(bearer|basic|digest|negotiate|ntlm)$/i.test(header);
  return named ?? (isBare ? header : undefined);
}

/** Browsers set these headers and pages cannot. A caller with neither is not a browser. */
function isForeign(deps: HttpDeps, { headers }: IncomingMessage): boolean {
  const site = headers['sec-fetch-site'];
  if (site === 'cross-site' || site === 'same-site') return true;
  const { origin, host } = headers;
  return origin !== undefined && ![deps.url, `http://${host}`, `https://${host}`].includes(origin);
}

export function requestLog(deps: HttpDeps, response: Response): Logger {
  return deps.log.child({ request_id: response.getHeader('X-Request-Id') });
}

export function httpContext(deps: HttpDeps, request: Request, response: Response): Context {
  const caller = identify(deps, request);
  let session: Promise<Session> | undefined;
  return {
    deps,
    caller,
    log: requestLog(deps, response),
    authenticate: () =>
      (session ??= readToken(deps, caller).then((claimed) => confirmSession(deps, caller, claimed))),
    reply: {
      setCookie: (header) => void response.append('Set-Cookie', header),
      existing: () => void response.status(200),
    },
  };
}

/** Aborts when the caller goes away, or has been answered. */
export function departure(response: Response): AbortSignal {
  const controller = new AbortController();
  if (response.closed) controller.abort();
  response.on('close', () => controller.abort());
  return controller.signal;
}
