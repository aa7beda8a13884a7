import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** A private authority, a certificate from it for `localhost`, and a stranger's authority. Gives their paths. */
export function makeCertificates() {
  const folder = mkdtempSync(join(tmpdir(), 'payam-tls-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  function issue(name: string, more = '') {
    const key = `-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ${name}.key`;
    const command = `req -x509 -days 2 ${key} -subj /CN=${name} -out ${name}.crt ${more}`;
    execFileSync('openssl', command.trim().split(' '), { cwd: folder, stdio: 'ignore' });
    return { cert: join(folder, `${name}.crt`), key: join(folder, `${name}.key`) };
  }
  const signed = '-CA authority.crt -CAkey authority.key';
  return {
    authority: issue('authority').cert,
    stranger: issue('stranger').cert,
    server: issue('localhost', `${signed} -addext subjectAltName=DNS:localhost`),
    client: issue('payam', signed),
  };
}
