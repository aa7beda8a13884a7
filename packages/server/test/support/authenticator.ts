import { TOTP } from 'otpauth';
import type { Person } from './harness.ts';

/** What an authenticator app shows now, or that many 30-second steps later. */
export function appCode(secret: string, steps = 0) {
  return new TOTP({ secret }).generate({ timestamp: Date.now() + steps * 30_000 });
}

/** This spends the present code, so the next sign-in takes `appCode(secret, 1)`. */
export async function turnOnTotp({ api, password }: Pick<Person, 'api' | 'password'>) {
  const { secret } = await api.totp.start.mutate({ password });
  const first = appCode(secret);
  const { recovery_codes } = await api.totp.confirm.mutate({ code: first });
  return { secret, first, recovery_codes };
}
