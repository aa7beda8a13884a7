export interface LoginState {
  /** The session ended without the user asking. */
  ended: boolean;
}

export function loginPath(next: string): string {
  return next === '/' ? '/login' : `/login?next=${encodeURIComponent(next)}`;
}

/** Where `?next=` leads, provided that it stays on this site. */
export function nextPath(next: unknown, origin: string): string {
  if (typeof next !== 'string' || !URL.canParse(next, origin)) return '/';
  const url = new URL(next, origin);
  const usable = url.origin === origin && !/^\/(\/|login\b|logout\b|register\b|recover\b)/.test(url.pathname);
  return usable ? url.pathname + url.search + url.hash : '/';
}
