import { z } from 'zod';
import { refuse } from '../api/errors.ts';
import type { Config } from '../config/config.ts';
import type { Settings } from '../settings/definitions.ts';
import { checkPassword } from '../shared/credentials.ts';
import type { AccountsDeps } from './deps.ts';

export const PasswordRules = z.object({
  min_length: z.int(),
  digit: z.boolean(),
  special: z.boolean().describe('Something other than letters, digits and spaces.'),
  without_username: z.boolean(),
  history: z
    .int()
    .describe('How many of the latest passwords, the current one included, cannot be used again.'),
});
export type PasswordRules = z.infer<typeof PasswordRules>;

/** The policy's rules, each overridden by its own setting. */
export function passwordRules(config: Config): PasswordRules {
  const strict = config.PASSWORD_POLICY === 'strict';
  return {
    min_length: config.PASSWORD_MIN_LENGTH ?? (strict ? 10 : 8),
    digit: config.PASSWORD_REQUIRE_DIGIT ?? strict,
    special: config.PASSWORD_REQUIRE_SPECIAL ?? strict,
    without_username: config.PASSWORD_FORBID_USERNAME ?? strict,
    history: config.PASSWORD_HISTORY,
  };
}

const DEMANDS = {
  password_needs_digit: 'password needs a digit.',
  password_needs_special: 'password needs a special character, such as ! or #.',
  password_has_username: 'password must not contain the username.',
};

export function checkPasswordRules(config: Config, typed: string, username: string): void {
  const rules = passwordRules(config);
  const broken = checkPassword(rules, typed, username).find(({ met }) => !met)?.reason;
  const field = 'password';
  if (broken === 'password_too_short') {
    const limit = rules.min_length;
    refuse(broken, `password needs at least ${limit} characters.`, { field, limit });
  }
  if (broken) refuse(broken, DEMANDS[broken], { field });
}

/** They can be off only while there is another way in. Passkeys and recovery go with them. */
export function passwordsWork(config: Config, settings: Settings): boolean {
  return settings.passwords_enabled || config.OIDC_ISSUER === undefined;
}

export async function requirePasswords({ config, settings }: AccountsDeps): Promise<void> {
  if (config.OIDC_ISSUER && !passwordsWork(config, await settings.fresh()))
    refuse('passwords_disabled', 'This server signs people in through single sign-on only.');
}
