export interface LoginState {
  /** The session ended without the user asking. */
  ended: boolean;
}

export function loginPath(next: string): string {
  return next === '/' ? '/login' : `/login?next=${encodeURIComponent(next)}`;
}

/** Where `?next=` leads, provided that it stays on this site. */
export function nextPath(next: unknown, origin: string): string {
  const url = typeof next === 'string' && parseUrl(next, origin);
  if (!url) return '/';
  const usable = url.origin === origin && !/^\/(\/|login\b|logout\b|register\b|recover\b)/.test(url.pathname);
  return usable ? url.pathname + url.search + url.hash : '/';
}

/** Not `URL.parse` or `URL.canParse`, which Safari 16 lacks. */
function parseUrl(text: string, base: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}
