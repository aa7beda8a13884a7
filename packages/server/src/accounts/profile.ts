import { z } from 'zod';
import { refuse } from '../api/errors.ts';
import { because, label, text } from '../api/fields.ts';
import { brokenUniqueIndex } from '../db/errors.ts';
import { cleanUsername } from '../shared/credentials.ts';
import { nameKey } from '../shared/text.ts';
import { avatarField } from './avatars.ts';
import { passwordField } from './passwords.ts';

export const NAME_LENGTH = 64;

/** A username as people type or paste one. */
export const typedUsername = z.string().max(200).overwrite(cleanUsername);

export const typedPhone = z.string().max(200).describe('7 to 15 digits, national or international.');

/** What register takes, and what an update may change. */
export const Profile = z.object({
  firstname: label(NAME_LENGTH),
  lastname: text(NAME_LENGTH).nullish(),
  phone: typedPhone
    .nullish()
    .describe('7 to 15 digits, national or international. Required while `phone_required` is on.'),
  // Latin only, so that no username can pass for another through look-alike letters.
  username: typedUsername.refine(
    (username) => /^\w{3,32}$/.test(username),
    because('invalid_username', 'must be 3 to 32 Latin letters, digits or underscores'),
  ),
  password: passwordField,
  bio: text(100).nullish(),
  image: avatarField.nullish(),
});

export function searchKey(user: {
  firstname: string;
  lastname?: string | null;
  username: string | null;
}): string {
  return `${nameKey(user.firstname + (user.lastname ?? ''))} ${nameKey(user.username ?? '')}`;
}

export function blankToNull(value: string | null | undefined): string | null | undefined {
  return value === '' ? null : value;
}

/** The unique indexes decide who gets a name, so that a race has one winner. */
export function explainTaken(error: unknown): never {
  const index = brokenUniqueIndex(error);
  if (index === 'users_username') refuse('username_taken', 'That username is taken.', { field: 'username' });
  if (index === 'users_phone') refuse('phone_taken', 'That phone number is taken.', { field: 'phone' });
  throw error;
}
