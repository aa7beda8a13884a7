import { z } from 'zod';
import { refuse } from '../api/errors.ts';
import type { Config } from '../config/config.ts';
import { fits } from '../shared/characters.ts';
import { normalize } from './passwords.ts';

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

export function checkPasswordRules(config: Config, typed: string, username: string): void {
  const { min_length: limit, digit, special, without_username } = passwordRules(config);
  const password = normalize(typed);
  const field = 'password';
  if (fits(typed, limit - 1)) {
    refuse('password_too_short', `password needs at least ${limit} characters.`, { field, limit });
  }
  if (digit && !/\d/.test(password)) refuse('password_needs_digit', 'password needs a digit.', { field });
  if (special && !/[\p{P}\p{S}]/u.test(password)) {
    refuse('password_needs_special', 'password needs a special character, such as ! or #.', { field });
  }
  if (without_username && password.toLowerCase().includes(username.toLowerCase())) {
    refuse('password_has_username', 'password must not contain the username.', { field });
  }
}
