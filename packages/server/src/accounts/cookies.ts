import { serialize } from 'cookie';
import type { Context } from '../api/context.ts';
import type { AccountsDeps } from './deps.ts';

/** The path is `/` for both, because a page request needs to know whether the refresh token still holds. */
function setCookie(ctx: Context<AccountsDeps>, name: string, value: string, maxAge: number): void {
  // Otherwise a form on another site could sign a visitor in to an account that is not theirs.
  if (ctx.caller.foreign) return;
  const secure = ctx.deps.url.startsWith('https:') || ctx.deps.config.ENVIRONMENT === 'production';
  ctx.reply?.setCookie(
    serialize(name, value, { httpOnly: true, sameSite: 'lax', path: '/', secure, maxAge }),
  );
}

export function setCookies(ctx: Context<AccountsDeps>, token: string, refresh_token: string): void {
  setCookie(ctx, 'access_token', token, ctx.deps.config.ACCESS_TOKEN_TTL);
  setCookie(ctx, 'refresh_token', refresh_token, ctx.deps.config.REFRESH_TOKEN_TTL);
}

export function clearCookies(ctx: Context<AccountsDeps>): void {
  setCookie(ctx, 'access_token', '', 0);
  setCookie(ctx, 'refresh_token', '', 0);
}

/** Outlives the session, and signs nobody in: it only shows that this browser has been the owner's. */
export function setDeviceCookie(ctx: Context<AccountsDeps>, token: string, maxAge: number): void {
  setCookie(ctx, 'device', token, maxAge);
}
