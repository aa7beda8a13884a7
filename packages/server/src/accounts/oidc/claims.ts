import { randomInt } from 'node:crypto';
import type { Config } from '../../config/config.ts';
import { characters, isBlank } from '../../shared/characters.ts';
import { fold } from '../../shared/text.ts';
import { NAME_LENGTH } from '../profile.ts';

type Claims = Record<string, unknown>;

/** Leaves room for the digits that make a taken username free. */
const USERNAME_STEM_LENGTH = 24;

/** Whether the claim that the operator named is, or lists, the value that makes an admin. */
export function claimsAdmin({ OIDC_ADMIN_CLAIM: name, OIDC_ADMIN_VALUE }: Config, claims: Claims): boolean {
  if (!name) return false;
  // A name with dots is a claim of its own at some providers, and a path at others.
  const value = claims[name] ?? name.split('.').reduce<unknown>(inside, claims);
  return [value].flat().some((held) => (held === true ? 'true' : held) === OIDC_ADMIN_VALUE);
}

function inside(value: unknown, key: string): unknown {
  return value instanceof Object ? (value as Claims)[key] : undefined;
}

/** The names that a new account starts with. Its owner can change them. */
export function namesFrom(claims: Claims): { firstname: string; lastname: string | null } {
  const given = oneLine(claims.given_name);
  if (given) return { firstname: given, lastname: oneLine(claims.family_name) ?? null };
  return { firstname: oneLine(claims.name) ?? usernameStem(claims), lastname: null };
}

/** The provider's own username first, then the same with ever more digits. */
export function usernamesFrom(claims: Claims): string[] {
  const stem = usernameStem(claims);
  return [stem, ...[2, 3, 4, 6, 8].map((digits) => `${stem}${randomInt(10 ** (digits - 1), 10 ** digits)}`)];
}

function usernameStem({ preferred_username, nickname, name }: Claims): string {
  const stems = [preferred_username, nickname, name].map((claim) =>
    fold(oneLine(claim) ?? '')
      .replace(/@.*/, '')
      .replace(/\W+/g, '_')
      .replace(/^_+|_+$/g, '')
      .slice(0, USERNAME_STEM_LENGTH),
  );
  return stems.find((stem) => stem.length >= 3) ?? 'user';
}

function oneLine(claim: unknown): string | undefined {
  if (typeof claim !== 'string') return undefined;
  const line = claim
    .slice(0, 4 * NAME_LENGTH)
    .toWellFormed()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return isBlank(line) ? undefined : characters(line).slice(0, NAME_LENGTH).join('');
}
