import type { User } from '@payam/client';
import { browserSupportsWebAuthn, startAuthentication, startRegistration } from '@simplewebauthn/browser';
import { t } from '../locales/account/passkeys.ts';
import { payam } from '../session/payam.ts';
import { Explained } from '../ui/forms/refusal.ts';

const IP_ADDRESS = /^[\d.]+$|^\[/;

/** Why this page cannot use passkeys, if it cannot. */
export function passkeyObstacle(): string | undefined {
  if (IP_ADDRESS.test(location.hostname)) return t('passkey.no_ip');
  if (!isSecureContext) return t('passkey.no_http');
  return browserSupportsWebAuthn() ? undefined : t('passkey.no_browser');
}

export async function addPasskey(name: string, current_password: string): Promise<void> {
  const optionsJSON = await payam.api.passkeys.addOptions.mutate({ current_password });
  const credential = await startRegistration({ optionsJSON }).catch(explain);
  await payam.api.passkeys.add.mutate({ name, credential });
}

export async function loginWithPasskey(): Promise<User> {
  return (await payam.loginWithPasskey({ credential: await askPasskey() })).user;
}

export async function askPasskey(): ReturnType<typeof startAuthentication> {
  const obstacle = passkeyObstacle();
  if (obstacle) throw new Explained(obstacle);
  const optionsJSON = await payam.api.passkeys.loginOptions.mutate();
  return startAuthentication({ optionsJSON }).catch(explain);
}

function explain(error: unknown): never {
  const name = error instanceof Error ? error.name : '';
  if (name === 'InvalidStateError') throw new Explained(t('passkey.exists'));
  if (name === 'SecurityError') throw new Explained(t('passkey.other_host'));
  // Browsers do not tell a cancelled prompt from a missing passkey, lest a site learn which ones exist.
  throw new Explained(t(name === 'NotAllowedError' ? 'passkey.cancelled' : 'passkey.failed'));
}
