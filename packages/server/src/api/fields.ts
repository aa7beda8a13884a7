import { Readable } from 'node:stream';
import { z } from 'zod';
import { fits, isBlank } from '../shared/characters.ts';
import type { Reason } from '../shared/reasons.ts';
import { refuse } from './errors.ts';

/** Options for a zod refinement. The message follows the field's name. */
export function because(reason: Reason, error: string, limit?: number): z.core.$ZodCustomParams {
  return { error, abort: true, params: { reason, limit } };
}

export function text(limit: number): z.ZodString {
  return z
    .string()
    .trim()
    .refine((value) => fits(value, limit), because('too_long', `is longer than ${limit} characters`, limit))
    .describe(`At most ${limit} characters.`);
}

/** A name or title: one line, not blank. */
export function label(limit: number): z.ZodString {
  return text(limit)
    .overwrite((value) => value.replace(/[\s\p{Cc}]+/gu, ' ').trim())
    .refine((value) => !isBlank(value), because('missing_field', 'must not be blank'));
}

/** The name of the one field, out of several alternatives, that the caller gave. */
export function exactlyOne<K extends string>(input: Partial<Record<K, unknown>>, ...names: [K, ...K[]]): K {
  const [first, second] = names.filter((name) => input[name] !== undefined);
  const choices = names.join(', ');
  if (!first) refuse('missing_field', `One of ${choices} is required.`, { field: names[0] });
  if (second) refuse('invalid_input', `Give only one of ${choices}.`, { field: second });
  return first;
}

/** Refuses a change that names nothing to change, which is usually a mistyped field. */
export function atLeastOne<K extends string>(input: Partial<Record<K, unknown>>, ...names: K[]): void {
  if (names.every((name) => input[name] === undefined)) {
    refuse('missing_field', `Give at least one of ${names.join(', ')}.`);
  }
}

const MAX_DEPTH = 64;

/** Postgres refuses U+0000, and half a surrogate pair would be stored as another character. */
export function checkStorable(value: unknown, field = 'input', depth = 0): void {
  if (value instanceof Date && !(value.getFullYear() >= 1970 && value.getFullYear() <= 9999)) {
    refuse('invalid_input', `${field} must be a real date, in ISO 8601, from 1970 on.`, { field });
  }
  if (typeof value === 'string') {
    if (value.includes('\0') || !value.isWellFormed()) {
      refuse('invalid_text', `${field} holds U+0000 or half of a surrogate pair.`, { field });
    }
  } else if (typeof value === 'object' && value !== null && !(value instanceof Readable)) {
    if (depth === MAX_DEPTH) {
      refuse('invalid_input', `${field} is nested more than ${MAX_DEPTH} levels deep.`, { field });
    }
    if (depth === 0) for (const [key, inner] of Object.entries(value)) checkStorable(inner, key, 1);
    // Without their keys, which for a long list take far more memory than the list.
    else for (const inner of Object.values(value)) checkStorable(inner, field, depth + 1);
  }
}
