import { countCharacters, type Outputs } from '@payam/client';

export type PasswordRules = Outputs['server']['info']['password_rules'];

interface Check {
  /** What the server answers when this rule is broken. */
  reason: 'password_too_short' | 'password_needs_digit' | 'password_needs_special' | 'password_has_username';
  met: boolean;
}

/** The active rules that can be judged without the server, judged as it does. */
export function checkPassword(rules: PasswordRules, typed: string, username: string): Check[] {
  const password = typed.normalize('NFKC').toLowerCase();
  const name = username.trim().replace(/^@/, '').toLowerCase();
  const checks: (Check | false)[] = [
    { reason: 'password_too_short', met: countCharacters(typed) >= rules.min_length },
    rules.digit && { reason: 'password_needs_digit', met: /\p{Nd}/u.test(password) },
    rules.special && { reason: 'password_needs_special', met: /[\p{P}\p{S}]/u.test(password) },
    rules.without_username && {
      reason: 'password_has_username',
      met: !!password && !(name && latinDigits(password).includes(latinDigits(name))),
    },
  ];
  return checks.filter((check) => check !== false);
}

/** Both the Persian and the Arabic run of digits start at a multiple of 16. */
function latinDigits(text: string): string {
  return text.replace(/[۰-۹٠-٩]/g, (digit) => String(digit.charCodeAt(0) % 16));
}
