import type { Config } from '../config/config.ts';
import { found, type Check } from './findings.ts';

const PROBE_MS = 5000;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[?::1\]?)$/;
/** OpenSSL's and Node's names for a certificate that is expired, self-signed or for another host. */
const BAD_CERTIFICATE = /CERT|UNABLE_TO_VERIFY/;

/** Checks HTTPS and the public address, by asking `PUBLIC_URL` for the key that only this installation has. */
export async function checkAddress({ PUBLIC_URL: url, HOST }: Config, keyId: string): Promise<Check[]> {
  const isLocal = LOOPBACK.test(url ? new URL(url).hostname : HOST);
  const unencrypted = found(isLocal ? 'https.local' : 'https.off');
  if (!url) return [unencrypted, found('address.unset')];
  const isHttps = url.startsWith('https:');

  let answer: string;
  try {
    const options = { redirect: 'manual', signal: AbortSignal.timeout(PROBE_MS) } as const;
    answer = await (await fetch(`${url}/.well-known/jwks.json`, options)).text();
  } catch (error) {
    const code = String((error as { cause?: { code?: unknown } }).cause?.code);
    const https = BAD_CERTIFICATE.test(code)
      ? found('https.certificate', { value: code })
      : found('https.unchecked');
    return [isHttps ? https : unencrypted, found('address.unreachable', { value: url })];
  }
  const reached = isLocal ? 'address.local' : 'address.ok';
  return [
    isHttps ? found('https.on') : unencrypted,
    found(answer.includes(keyId) ? reached : 'address.other', { value: url }),
  ];
}
