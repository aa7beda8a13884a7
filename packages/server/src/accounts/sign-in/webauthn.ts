import {
  verifyAuthenticationResponse,
  type AuthenticationResponseJSON,
  type PublicKeyCredentialCreationOptionsJSON,
  type PublicKeyCredentialRequestOptionsJSON,
  type RegistrationResponseJSON,
} from '@simplewebauthn/server';
import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import { isDatabaseAway } from '../../db/errors.ts';
import type { AccountsDeps } from '../deps.ts';
import { keepSecret, spendSecret } from '../secrets.ts';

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
export function relyingParty(deps: AccountsDeps): string {
  return new URL(deps.url).hostname;
}

export async function keepChallenge<T extends { challenge: string }>(
  deps: AccountsDeps,
  user_id: number | null,
  made: T,
): Promise<T> {
  await keepSecret(deps.db, 'passkey_challenge', user_id, made.challenge, CHALLENGE_SECONDS);
  return made;
}

interface Expectations {
  expectedOrigin: string;
  expectedRPID: string;
  expectedChallenge(challenge: string): Promise<boolean>;
}

export function expectations(deps: AccountsDeps, user_id: number | null): Expectations {
  return {
    expectedOrigin: deps.url,
    expectedRPID: relyingParty(deps),
    expectedChallenge: async (challenge) =>
      (await spendSecret(deps.db, challenge, 'passkey_challenge'))?.user_id === user_id,
  };
}

/** Checks the answer to a sign-in challenge, notes the use, and says whose passkey gave it. */
export async function verifyPasskey(
  deps: AccountsDeps,
  response: AuthenticationResponseJSON,
): Promise<number> {
  const known = deps.db.selectFrom('passkeys').selectAll().where('credential_id', '=', response.id);
  const passkey = (await known.executeTakeFirst()) ?? badPasskey();
  const { verified, authenticationInfo } = await verifyAuthenticationResponse({
    response,
    credential: {
      id: passkey.credential_id,
      publicKey: new Uint8Array(passkey.public_key),
      counter: passkey.counter,
    },
    ...expectations(deps, null),
  }).catch(badPasskey);
  if (!verified) badPasskey();
  const used = { counter: authenticationInfo.newCounter, last_used_at: new Date() };
  await deps.db.updateTable('passkeys').set(used).where('id', '=', passkey.id).execute();
  return passkey.user_id;
}

export function badPasskey(error?: unknown): never {
  if (isDatabaseAway(error)) throw error;
  return refuse('invalid_passkey', 'The passkey is unknown here, or its answer is wrong or too late.');
}
