import { isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Cron } from 'croner';
import { isSupportedCountry, type CountryCode } from 'libphonenumber-js';
import proxyAddr from 'proxy-addr';
import { z } from 'zod';
import { asciiDigits } from '../shared/text.ts';
import { oidcSettings } from './oidc.ts';
import { StartupError } from './startup-error.ts';

/** This file runs from `src/config/` in development, and from `dist/` once bundled. */
const BUILT_WEB_APP = new URL(
  import.meta.url.endsWith('.ts') ? '../../../web/dist' : '../../web/dist',
  import.meta.url,
);

const DAY = 86_400;

function between(min: number, max: number): z.ZodType<number, string> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .transform((text) => Number(asciiDigits(text)))
    .pipe(z.int({ error }).min(min, { error }).max(max, { error }));
}

function whole(fallback: number, min = 1, max = 1e9): z.ZodType<number, string | undefined> {
  return between(min, max).default(fallback);
}

const httpUrl = z.url({
  protocol: /^https?$/,
  error: 'must be a URL that starts with http:// or https://',
  abort: true,
});

const flag = z.stringbool({ error: 'must be on or off' });

function oneOf<const T extends string>(...choices: [T, ...T[]]): z.ZodType<T, string | undefined> {
  return z
    .string()
    .toLowerCase()
    .pipe(z.enum(choices, { error: `must be one of: ${choices.join(', ')}` }))
    .default(choices[0] as never);
}

type Trust = (address: string, hop: number) => boolean;

/** `on` means one proxy: trusting every hop would let a caller write their own address. */
function readTrust(text: string, context: z.RefinementCtx): Trust {
  const named = z.stringbool().safeParse(text);
  const hops = named.success ? Number(named.data) : Number(text);
  if (Number.isInteger(hops)) return (_address, hop) => hop < hops;
  try {
    return proxyAddr.compile(text.split(',').map((part) => part.trim()));
  } catch {
    context.addIssue('must be on, off, a number of proxies, or a list of their addresses');
    return z.NEVER;
  }
}

/** A line of cron, or one of its names with or without the `@`. */
function readSchedule(text: string, context: z.RefinementCtx): string | undefined {
  const line = asciiDigits(text).toLowerCase().replace(/\s+/g, ' ');
  if (line === 'off') return undefined;
  const schedule = /^[a-z]+$/.test(line) ? `@${line}` : line;
  try {
    // With a colon, the library would read one date.
    if (!line.includes(':') && new Cron(schedule, { timezone: 'UTC' }).nextRun()) return schedule;
  } catch {
    // Its message would repeat the value.
  }
  context.addIssue('must be hourly, daily, weekly, monthly, off, or a cron line like "30 2 * * *"');
  return z.NEVER;
}

/** Each as a URL spells its host, with its port if it has one. */
function readHosts(list: string, context: z.RefinementCtx): string[] {
  const entries = asciiDigits(list)
    .split(/[\s,،]+/)
    .filter(Boolean);
  return entries.map((entry) => {
    const bracketed = isIPv6(entry) ? `[${entry}]` : entry;
    const [, host = '', port] = /^(\[.+\]|[^:/@*?#]+)(?::(\d{1,5}))?$/.exec(bracketed) ?? [];
    const hostname = URL.parse(`http://${host}`)?.hostname;
    if (hostname) return port ? `${hostname}:${Number(port)}` : hostname;
    context.addIssue('must list hosts, like wiki.lan, 10.0.0.5 or localhost:8080');
    return z.NEVER;
  });
}

export const settings = z.object({
  ENVIRONMENT: z.string().toLowerCase().default('development'),
  HOST: z.string().default('127.0.0.1'),
  PORT: whole(3000, 0, 65_535),
  PUBLIC_URL: httpUrl
    .refine((url) => new URL(url).pathname === '/', 'must have no path')
    .transform((url) => new URL(url).origin)
    .optional(),
  TRUST_PROXY: z.string().default('off').transform(readTrust),
  DATA_DIR: z
    .string()
    .default('./data')
    .transform((path) => resolve(path)),
  WEB_DIR: z
    .string()
    .default(fileURLToPath(BUILT_WEB_APP))
    .transform((path) => resolve(path)),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must be a URL that starts with postgres://')
    .optional(),
  REDIS_URL: z
    .string()
    .regex(/^rediss?:\/\//, 'must be a URL that starts with redis:// or rediss://')
    .optional(),
  MAX_CONNECTIONS: whole(100_000),
  DRAIN_DELAY: whole(0, 0, 20),
  DATABASE_POOL_SIZE: whole(10, 2, 500),
  LOCK_TIMEOUT: whole(10, 1, 25),
  LOG_LEVEL: oneOf('info', 'debug', 'warn', 'error', 'silent'),
  METRICS_TOKEN: z.string().optional(),
  OTEL_EXPORTER_OTLP_ENDPOINT: httpUrl.optional(),
  OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: httpUrl.optional(),
  OTEL_EXPORTER_OTLP_PROTOCOL: z.string().toLowerCase().default('http/protobuf'),
  OTEL_TRACES_EXPORTER: z.string().toLowerCase().optional(),
  OTEL_SDK_DISABLED: flag.default(false),

  ACCESS_TOKEN_TTL: whole(3600, 1, 20 * DAY),
  REFRESH_TOKEN_TTL: whole(30 * DAY, 1, 3650 * DAY),
  REFRESH_GRACE: between(0, 600).optional(),
  SESSION_BIND_ADDRESS: flag.default(false),
  PASSWORD_POLICY: oneOf('standard', 'strict'),
  PASSWORD_MIN_LENGTH: between(1, 256).optional(),
  PASSWORD_REQUIRE_DIGIT: flag.optional(),
  PASSWORD_REQUIRE_SPECIAL: flag.optional(),
  PASSWORD_FORBID_USERNAME: flag.optional(),
  PASSWORD_HISTORY: whole(5, 0, 24),
  TOTP_KEY: z.string().optional(),
  ...oidcSettings,
  PHONE_REGION: z
    .string()
    .toUpperCase()
    .pipe(z.custom<CountryCode>((code) => isSupportedCountry(String(code)), 'must be a country code like IR'))
    .optional(),
  SERVER_NAME: z.string().max(64, 'must be at most 64 characters').optional(),
  DEFAULT_LANGUAGE: z
    .string()
    .toLowerCase()
    .pipe(z.enum(['en', 'fa', 'ar'], { error: 'must be one of: en, fa, ar' }))
    .optional(),
  REGISTRATION_OPEN: flag.optional(),
  MEMBERS_INVITE: flag.optional(),
  PHONE_REQUIRED: flag.optional(),
  PASSWORDS_ENABLED: flag.optional(),
  TOTP_REQUIRED_FOR_ADMINS: flag.optional(),
  RETENTION: between(1, 36_500 * DAY).optional(),

  MESSAGE_MAX_LENGTH: between(1, 4096).optional(),
  FILE_MAX_BYTES: whole(50 * 2 ** 20, 1, 2 ** 40),
  FILE_QUOTA_BYTES: whole(5 * 2 ** 30, 0, 2 ** 50),
  S3_BUCKET: z.string().optional(),
  S3_ENDPOINT: httpUrl.optional(),
  S3_REGION: z.string().default('us-east-1'),
  S3_TIMEOUT: whole(10, 1, 3600),
  S3_ACCESS_KEY_ID: z.string().optional(),
  S3_SECRET_ACCESS_KEY: z.string().optional(),
  PUSH_HOSTS: z
    .string()
    .default('')
    .transform((list) =>
      list
        .toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean),
    )
    .refine(
      (hosts) => hosts.every((host) => /^(\*\.)?[a-z\d.-]+(:\d+)?$/.test(host)),
      'must list hosts, like push.example.org or *.example.org:8443',
    ),
  PUSH_CONTACT: z.url({ protocol: /^(https|mailto)$/, error: 'must be an https: or mailto: URL' }).optional(),
  PUSH_QUEUE_LIMIT: whole(100_000),
  LINK_PREVIEWS: flag.default(true),
  ALLOW_PRIVATE_HOSTS: z.string().default('').transform(readHosts),
  SOCKET_HEARTBEAT: whole(15, 1, 300),

  ANONYMOUS_CHATS: flag.default(true),
  ANONYMOUS_CHAT_TTL: whole(DAY, 1, 30 * DAY),
  ANONYMOUS_ABSENCE: whole(360, 1, DAY),
  LONG_POLL_TIMEOUT: whole(50, 1, 290),
  SOURCE_URL: httpUrl.optional(),

  GATEWAY_TIMEOUT: whole(120, 1, 290),
  GATEWAY_HEARTBEAT: whole(10, 1, 290),
  GATEWAY_SECRET: z.string().optional(),

  BACKUP_PASSPHRASE: z.string().optional(),
  BACKUP_SCHEDULE: z.string().default('off').transform(readSchedule),
  BACKUP_KEEP: whole(7, 1, 10_000),
  BACKUP_DIR: z
    .string()
    .transform((path) => resolve(path))
    .optional(),

  RATE_LIMITS: flag.default(true),
  SENDS_PER_MINUTE: whole(6000),
  SEARCHES_PER_MINUTE: whole(600),
  PREVIEWS_PER_MINUTE: whole(30),
  PREVIEW_FETCHES_PER_MINUTE: whole(120),
  PHONE_LOOKUPS_PER_HOUR: whole(60),
  NEW_ACCOUNT_HOURS: whole(24, 0, 8760),
  NEW_ACCOUNT_STRANGERS: whole(50, 0, 10_000),
  NEW_ACCOUNT_ADDS: whole(200, 0, 10_000),
  UPLOADS_PER_MINUTE: whole(120),
  CALLS_PER_MINUTE: whole(12_000),
  REGISTRATIONS_PER_MINUTE: whole(60),
  ANONYMOUS_ENTRIES_PER_MINUTE: whole(60),
  CHALLENGES_PER_MINUTE: whole(120),
  FAILURES_PER_MINUTE: whole(15),
  LOGIN_ATTEMPTS: whole(6),
  LOGIN_BLOCK: whole(1800, 1, DAY),
  ACCOUNT_FAILURES_PER_HOUR: whole(30),
  RECOVERIES_PER_HOUR: whole(3),
  EXPORTS_PER_HOUR: whole(5),
  REPORTS_PER_HOUR: whole(20),
});

const complete = settings.refine((config) => !config.OIDC_ISSUER === !config.OIDC_CLIENT_ID, {
  path: ['OIDC_ISSUER'],
  error: 'and OIDC_CLIENT_ID must be set together',
});

export type Config = z.infer<typeof settings>;

/** A blank setting counts as unset. Errors never repeat a value, which may be a secret. */
export function loadConfig(env: Record<string, string | undefined>): Config {
  const given = Object.keys(settings.shape).map((name) => [name, env[name]?.trim() || undefined]);
  const result = complete.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const faults = result.error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}`);
  throw new StartupError(`Wrong setting: ${[...new Set(faults)].join('; ')}.`);
}
