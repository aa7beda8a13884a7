import { createHash, createPrivateKey, createPublicKey, generateKeyPairSync, randomBytes } from 'node:crypto';
import type { KeyObject } from 'node:crypto';
import {
  calculateJwkThumbprint,
  errors,
  exportJWK,
  jwtVerify,
  SignJWT,
  type JWK,
  type JWTPayload,
} from 'jose';
import { refuse } from '../api/errors.ts';
import type { Db } from '../db/connect.ts';
import { loadOrCreateKey } from '../db/keys.ts';

const ALGORITHM = 'ES256';
const ISSUER = 'payam';

/** Signs and checks JWTs. The audience keeps a token made for one purpose from serving another. */
export class Tokens {
  private constructor(
    private readonly privateKey: KeyObject,
    private readonly publicKey: KeyObject,
    readonly jwk: JWK & { kid: string },
  ) {}

  static async load(db: Db): Promise<Tokens> {
    const privateKey = createPrivateKey(await loadOrCreateKey(db, 'signing', makeSigningKey));
    const publicKey = createPublicKey(privateKey);
    const jwk = await exportJWK(publicKey);
    const kid = await calculateJwkThumbprint(jwk);
    return new Tokens(privateKey, publicKey, { ...jwk, kid, alg: ALGORITHM, use: 'sig' });
  }

  sign(audience: string, claims: JWTPayload, expires: Date): Promise<string> {
    return new SignJWT(claims)
      .setProtectedHeader({ alg: ALGORITHM, kid: this.jwk.kid })
      .setIssuer(ISSUER)
      .setAudience(audience)
      .setIssuedAt()
      .setExpirationTime(expires)
      .sign(this.privateKey);
  }

  /** The claims are those that `sign` was given for this audience. */
  async verify<Claims>(audience: string, token: string): Promise<Claims & { exp: number }> {
    try {
      const options = { audience, issuer: ISSUER, algorithms: [ALGORITHM] };
      return (await jwtVerify<Claims & { exp: number }>(token, this.publicKey, options)).payload;
    } catch (error) {
      if (error instanceof errors.JWTExpired) refuse('token_expired', 'The token has expired.');
      return refuse('invalid_token', 'The token is not one that this server gave out for this purpose.');
    }
  }
}

function makeSigningKey(): string {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  return privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
}

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** Not a secret: it ties a token to one row, where an id alone could be given out again after a restore. */
export function newNonce(): string {
  return randomBytes(12).toString('base64url');
}

/** For random secrets only: they cannot be guessed, so a fast hash is enough. */
export function hashSecret(secret: string): Buffer {
  return createHash('sha256').update(secret).digest();
}
