import { hash, verify } from '@node-rs/argon2';
import { z } from 'zod';
import { because } from '../api/fields.ts';
import { fits } from '../shared/characters.ts';
import { normalizePassword } from '../shared/credentials.ts';

const MAX_LENGTH = 256;

/** OWASP's minimum for argon2id, which is the library's default algorithm. */
export const HASH_COST = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };

export const passwordField = z
  .string()
  .refine(
    (password) => fits(password, MAX_LENGTH),
    because('too_long', `is longer than ${MAX_LENGTH} characters`, MAX_LENGTH),
  )
  .meta({ format: 'password' });

export function hashPassword(password: string): Promise<string> {
  return hash(normalizePassword(password), HASH_COST);
}

export async function isPassword(password: string, passwordHash: string | null): Promise<boolean> {
  if (passwordHash !== null) return verify(passwordHash, normalizePassword(password));
  // So that having no password takes as long as having another.
  await hashPassword(password);
  return false;
}
