import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { rootCertificates, type ConnectionOptions } from 'node:tls';
import { messageOf, StartupError } from '../config/startup-error.ts';

type Tls = ConnectionOptions | false;
type Lookup = (name: string) => string | undefined;

export interface TlsPlan {
  /** The URL without its TLS parameters, which `pg` would read in its own way. */
  connectionString: string;
  first: Tls;
  /** What `allow` and `prefer` try when the server turns the first down. */
  second?: Tls;
  direct: boolean;
  /** To be said if the connection fails. */
  hint?: string;
}

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
const TLS_PARAMETER = /^(ssl\w*|uselibpqcompat)(=|$)/;
/** The values of `ssl`, which only node-postgres knows. Any other verifies in full, as it does there. */
const SSL_FLAGS: Record<string, string> = { 0: 'disable', false: 'disable', 'no-verify': 'no-verify' };

/** Reads a URL's TLS parameters, and the `PGSSL…` variables behind them, as libpq does. */
export function planTls(url: string): TlsPlan {
  const [, base = '', query = ''] = /^([^?]*)\??(.*)$/s.exec(url) ?? [];
  const others = query.split('&').filter((pair) => !TLS_PARAMETER.test(pair));
  const connectionString = `${base}?${others.join('&')}`.replace(/\?$/, '');
  const parameters = new URLSearchParams(query);
  const lookup: Lookup = (name) =>
    parameters.getAll(name).at(-1) || process.env[`PG${name.toUpperCase()}`] || undefined;

  const mode = modeOf(parameters, lookup);
  if (mode === 'disable') return { connectionString, first: false, direct: false };
  const tls = tlsOptions(mode, lookup);
  const direct = lookup('sslnegotiation') === 'direct';
  if (mode === 'allow' && !direct) return { connectionString, first: false, second: tls, direct };
  if (mode === 'prefer' && !direct) return { connectionString, first: tls, second: false, direct };
  // A mode that is not known counts as the strictest, so that a slip never weakens a connection.
  const known = MODES.includes(mode) || mode === 'no-verify';
  const hint = known ? undefined : `sslmode must be one of: ${MODES.join(', ')}`;
  return { connectionString, first: tls, direct, hint };
}

function modeOf(parameters: URLSearchParams, lookup: Lookup): string {
  const flag = parameters.get('ssl');
  if (flag && !parameters.get('sslmode')) return SSL_FLAGS[flag] ?? 'verify-full';
  // Who names a certificate and no mode expects it to be used, so this never falls back to plain text.
  const asksForTls = ['sslrootcert', 'sslcert', 'sslkey', 'sslnegotiation'].some((name) =>
    parameters.get(name),
  );
  const fallback = asksForTls || lookup('sslrootcert') === 'system' ? 'verify-full' : 'prefer';
  return lookup('sslmode')?.trim().toLowerCase() ?? fallback;
}

function tlsOptions(mode: string, lookup: Lookup): ConnectionOptions {
  const identity = {
    cert: readPem('sslcert', 'postgresql.crt', lookup),
    key: readPem('sslkey', 'postgresql.key', lookup),
    passphrase: lookup('sslpassword'),
  };
  if (mode === 'no-verify') return { ...identity, rejectUnauthorized: false };

  const checksHost = !['allow', 'prefer', 'require', 'verify-ca'].includes(mode);
  if (lookup('sslrootcert') === 'system') {
    if (!checksHost) throw new StartupError('sslrootcert=system needs sslmode=verify-full');
    return identity;
  }
  const ca = readPem('sslrootcert', 'root.crt', lookup);
  if (ca === undefined) {
    // Node's public authorities sign for anyone, so against them even `verify-ca` must check the name.
    return { ...identity, rejectUnauthorized: checksHost || mode === 'verify-ca' };
  }
  const trusting = { ...identity, ca, crl: readPem('sslcrl', 'root.crl', lookup) };
  if (!checksHost) return { ...trusting, checkServerIdentity: () => undefined };
  // A file that nobody named may be there for another server.
  return lookup('sslrootcert') ? trusting : { ...trusting, ca: [ca, ...rootCertificates] };
}

/** The file that a parameter names, or else libpq's usual one if that exists. */
function readPem(parameter: string, usualName: string, lookup: Lookup): string | undefined {
  const usual = join(homeFolder(), '.postgresql', usualName);
  const named = lookup(parameter);
  const path = named ?? usual;
  // The environment may have been set for other programs, and libpq too passes over a file that is missing.
  const optional = named === process.env[`PG${parameter.toUpperCase()}`] || !named;
  if (optional && !existsSync(path)) return undefined;
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    throw new StartupError(`${parameter} cannot be read (${messageOf(error)})`);
  }
}

/** A container may run as a user id that has no home. */
function homeFolder(): string {
  try {
    return homedir();
  } catch {
    return '/';
  }
}
