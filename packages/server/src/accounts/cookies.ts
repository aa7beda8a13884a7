import { serialize } from 'cookie';
import type { Context } from '../context.ts';

/** The path is `/` for both, because a page request needs to know whether the refresh token still holds. */
function setCookie(ctx: Context, name: string, value: string, maxAge: number): void {
  // Otherwise a form on another site could sign a visitor in to an account that is not theirs.
  if (ctx.caller.foreign) return;
  const secure = ctx.app.url.startsWith('https:') || ctx.app.config.ENVIRONMENT === 'production';
  ctx.reply?.setCookie(
    serialize(name, value, { httpOnly: true, sameSite: 'lax', path: '/', secure, maxAge }),
  );
}

export function setCookies(ctx: Context, token: string, refresh_token: string): void {
  setCookie(ctx, 'access_token', token, ctx.app.config.ACCESS_TOKEN_TTL);
  setCookie(ctx, 'refresh_token', refresh_token, ctx.app.config.REFRESH_TOKEN_TTL);
}

export function clearCookies(ctx: Context): void {
  setCookie(ctx, 'access_token', '', 0);
  setCookie(ctx, 'refresh_token', '', 0);
}

/** Outlives the session, and signs nobody in: it only shows that this browser has been the owner's. */
export function setDeviceCookie(ctx: Context, token: string, maxAge: number): void {
  setCookie(ctx, 'device', token, maxAge);
}
