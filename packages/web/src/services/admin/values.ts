import { t } from '../../locales/services/admin.ts';
import { Explained } from '../../ui/forms/refusal.ts';

/** A form's fields, by name. */
export type Value = (name: string) => string;

/** In Latin, Persian or Arabic digits, grouped or not. NaN for anything else. */
export function parseWhole(typed: string): number {
  const digits = typed
    .replace(/[۰-۹٠-٩]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .trim()
    .replace(/[\s,٬،](?=\d{3})/g, '');
  return /^\d+$/.test(digits) ? Number(digits) : NaN;
}

export function whole(value: Value, field: string, min: number, max: number): number {
  const number = parseWhole(value(field));
  if (number >= min && number <= max) return number;
  // Shaped like a refusal, so that the form shows it beside that field.
  throw Object.assign(new Explained(t('whole', { min, max })), { reason: 'invalid_input', field });
}
