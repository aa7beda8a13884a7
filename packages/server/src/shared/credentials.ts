import { fits } from './characters.ts';
import { asciiDigits } from './text.ts';

/** A username as people type or paste one, without what only came along. */
export function cleanUsername(typed: string): string {
  return asciiDigits(typed)
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^@/, '');
}

/** The same keys give other code points on other keyboards: composed or not, Arabic or Persian yeh, kaf and digits. */
export function normalizePassword(password: string): string {
  return asciiDigits(password.normalize('NFKC')).replaceAll('ي', 'ی').replaceAll('ك', 'ک');
}

interface Rules {
  min_length: number;
  digit: boolean;
  special: boolean;
  without_username: boolean;
}

export interface PasswordCheck {
  /** What the server answers when this rule is broken. */
  reason: 'password_too_short' | 'password_needs_digit' | 'password_needs_special' | 'password_has_username';
  met: boolean;
}

/** Judges a password by each rule that is on. Only the server can also compare it with earlier ones. */
export function checkPassword(rules: Rules, typed: string, username: string): PasswordCheck[] {
  const password = normalizePassword(typed).toLowerCase();
  const name = cleanUsername(username).toLowerCase();
  const hasName = name !== '' && password.includes(name);
  const checks: (PasswordCheck | false)[] = [
    { reason: 'password_too_short', met: !fits(typed, rules.min_length - 1) },
    rules.digit && { reason: 'password_needs_digit', met: /\d/.test(password) },
    rules.special && { reason: 'password_needs_special', met: /[\p{P}\p{S}]/u.test(password) },
    rules.without_username && { reason: 'password_has_username', met: password !== '' && !hasName },
  ];
  return checks.filter((check) => check !== false);
}
