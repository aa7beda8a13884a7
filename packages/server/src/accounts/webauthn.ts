import {
  verifyAuthenticationResponse,
  type AuthenticationResponseJSON,
  type PublicKeyCredentialCreationOptionsJSON,
  type PublicKeyCredentialRequestOptionsJSON,
  type RegistrationResponseJSON,
} from '@simplewebauthn/server';
import { z } from 'zod';
import type { App } from '../context.ts';
import { isDatabaseAway } from '../db/errors.ts';
import { refuse } from '../errors.ts';
import { keepSecret, spendSecret } from './secrets.ts';

const CHALLENGE_SECONDS = 5 * 60;

/** The WebAuthn standard defines these objects and the library checks them, so only their outline is declared. */
function standard<T>(shape: z.ZodRawShape, name: string): z.ZodType<T, T> {
  return z.looseObject(shape).describe(`WebAuthn's ${name}.`) as unknown as z.ZodType<T, T>;
}

const options = { challenge: z.string() };
const credential = { id: z.string().max(1400), response: z.looseObject({}) };

export const CreationOptions = standard<PublicKeyCredentialCreationOptionsJSON>(
  options,
  'PublicKeyCredentialCreationOptionsJSON',
);
export const RequestOptions = standard<PublicKeyCredentialRequestOptionsJSON>(
  options,
  'PublicKeyCredentialRequestOptionsJSON',
);
export const Registration = standard<RegistrationResponseJSON>(credential, 'RegistrationResponseJSON');
export const Authentication = standard<AuthenticationResponseJSON>(credential, 'AuthenticationResponseJSON');

/** Passkeys are bound to this name, so they stop working if `PUBLIC_URL` moves to another host. */
export function relyingParty(app: App): string {
  return new URL(app.url).hostname;
}

export async function keepChallenge<T extends { challenge: string }>(
  app: App,
  user_id: number | null,
  made: T,
): Promise<T> {
  await keepSecret(app.db, 'passkey_challenge', user_id, made.challenge, CHALLENGE_SECONDS);
  return made;
}

interface Expectations {
  expectedOrigin: string;
  expectedRPID: string;
  expectedChallenge(challenge: string): Promise<boolean>;
}

export function expectations(app: App, user_id: number | null): Expectations {
  return {
    expectedOrigin: app.url,
    expectedRPID: relyingParty(app),
    expectedChallenge: async (challenge) =>
      (await spendSecret(app.db, challenge, 'passkey_challenge'))?.user_id === user_id,
  };
}

/** Checks the answer to a sign-in challenge, notes the use, and says whose passkey gave it. */
export async function verifyPasskey(app: App, response: AuthenticationResponseJSON): Promise<number> {
  const known = app.db.selectFrom('passkeys').selectAll().where('credential_id', '=', response.id);
  const passkey = (await known.executeTakeFirst()) ?? badPasskey();
  const { verified, authenticationInfo } = await verifyAuthenticationResponse({
    response,
    credential: {
      id: passkey.credential_id,
      publicKey: new Uint8Array(passkey.public_key),
      counter: passkey.counter,
    },
    ...expectations(app, null),
  }).catch(badPasskey);
  if (!verified) badPasskey();
  const used = { counter: authenticationInfo.newCounter, last_used_at: new Date() };
  await app.db.updateTable('passkeys').set(used).where('id', '=', passkey.id).execute();
  return passkey.user_id;
}

export function badPasskey(error?: unknown): never {
  if (isDatabaseAway(error)) throw error;
  return refuse('invalid_passkey', 'The passkey is unknown here, or its answer is wrong or too late.');
}
