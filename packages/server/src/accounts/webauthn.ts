import type {
  AuthenticationResponseJSON,
  PublicKeyCredentialCreationOptionsJSON,
  PublicKeyCredentialRequestOptionsJSON,
  RegistrationResponseJSON,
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

export function badPasskey(error?: unknown): never {
  if (isDatabaseAway(error)) throw error;
  return refuse('invalid_passkey', 'The passkey is unknown here, or its answer is wrong or too late.');
}
