import { z } from 'zod';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
const ISSUER_ERROR = 'must be a URL that starts with https://, or with http:// on this machine';

/** Tokens and the client's secret travel to it, so plain http will do only where they leave no machine. */
const issuer = z
  .url({ protocol: /^https?$/, error: ISSUER_ERROR, abort: true })
  .transform((url) => new URL(url))
  .refine(({ protocol, hostname }) => protocol === 'https:' || LOOPBACK.test(hostname), ISSUER_ERROR)
  .transform(({ href }) => href);

export const oidcSettings = {
  OIDC_ISSUER: issuer.optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_AUTH_METHOD: z
    .string()
    .toLowerCase()
    .pipe(
      z.enum(['client_secret_post', 'client_secret_basic'], {
        error: 'must be client_secret_post or client_secret_basic',
      }),
    )
    .default('client_secret_post'),
  OIDC_NAME: z.string().max(64, 'must be at most 64 characters').optional(),
  OIDC_SCOPES: z
    .string()
    .default('profile')
    .transform((list) => [...new Set(['openid', ...list.split(/[\s,]+/).filter(Boolean)])].join(' ')),
  OIDC_ADMIN_CLAIM: z.string().optional(),
  OIDC_ADMIN_VALUE: z.string().default('true'),
  OIDC_ADMIT_ALL: z.stringbool({ error: 'must be on or off' }).default(false),
};
