import { extname, relative, sep } from 'node:path';
import { Router, type Request, type Response } from 'express';
import staticCompressed from 'express-static-gzip';
import { refreshTokenHolds } from '../accounts/sign-in/refresh-tokens.ts';
import { refuse, toRefusal } from '../api/errors.ts';
import { httpContext } from './requests/caller.ts';
import type { HttpDeps } from './requests/deps.ts';

const ENTRANCES = /^\/(login|register)\/?$/;
const EXIT = /^\/logout\/?$/;
/** Pages for anyone, signed in or not. */
const OPEN_PAGES = /^\/(login\/oidc|recover|recover-password|join|invite|setup|anonymous)(\/|$)/;

const CACHED_FOLDERS = new Map([
  ['assets', 'public, max-age=31536000, immutable'],
  ['about', 'public, max-age=86400'],
]);

/** Serves the built web app: its files, and `index.html` for every page. */
export function webApp(deps: HttpDeps): Router {
  const root = deps.config.WEB_DIR;
  const files = staticCompressed(root, {
    index: false,
    enableBrotli: true,
    orderPreference: ['br'],
    serveStatic: {
      index: false,
      redirect: false,
      extensions: ['html'],
      setHeaders: (response, path) => {
        const [folder = ''] = relative(root, path).split(sep);
        response.setHeader('Cache-Control', CACHED_FOLDERS.get(folder) ?? 'no-cache');
      },
    },
  });

  return Router()
    .use(files)
    .get('/{*page}', async (request, response, next) => {
      const target = !extname(request.path) && (await redirection(deps, request, response));
      if (target === false) next();
      else if (target) response.redirect(302, target);
      else await sendPage(response, root);
    });
}

async function sendPage(response: Response, root: string): Promise<void> {
  await new Promise((resolve) => response.sendFile('index.html', { root }, resolve));
  if (!response.headersSent) refuse('route_not_found', 'The web app is not built. Run "npm run build".');
}

async function redirection(
  deps: HttpDeps,
  request: Request,
  response: Response,
): Promise<string | undefined> {
  if (OPEN_PAGES.test(request.path)) return undefined;
  const signedIn = await isSignedIn(deps, request, response);
  if (signedIn === undefined) return undefined;
  if (ENTRANCES.test(request.path)) return signedIn ? ownPage(request.query.next) : undefined;
  if (signedIn) return undefined;
  return request.url === '/' || EXIT.test(request.path)
    ? '/login'
    : `/login?next=${encodeURIComponent(request.url)}`;
}

/** Undefined when the database cannot say: the app then opens, and shows what it has. */
async function isSignedIn(
  deps: HttpDeps,
  request: Request,
  response: Response,
): Promise<boolean | undefined> {
  const ctx = httpContext(deps, request, response);
  try {
    return Boolean(await ctx.authenticate());
  } catch (error) {
    if (toRefusal(error).code !== 'UNAUTHORIZED') return undefined;
    const { refresh_token } = ctx.caller.cookies;
    return refresh_token ? refreshTokenHolds(deps, refresh_token).catch(() => undefined) : false;
  }
}

/** Only a path on this origin: `//host` and `/\host` lead elsewhere. */
function ownPage(next: unknown): string {
  return typeof next === 'string' && /^\/(?![/\\])[!-~]*$/.test(next) ? next : '/';
}
