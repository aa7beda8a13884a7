import { parsePhoneNumberFromString, type CountryCode } from 'libphonenumber-js';
import { refuse } from '../api/errors.ts';
import type { Settings } from '../settings/definitions.ts';
import { asciiDigits } from '../shared/text.ts';

/** The number in E.164 form. It need not be one that is in service: numbers are not verified. */
export function parsePhone(typed: string, region: CountryCode): string | undefined {
  const compact = asciiDigits(typed.normalize('NFKC'))
    .replace(/[\s\p{Pd}\p{Cf}()./]/gu, '')
    .replace(/^00/, '+');
  if (!/^\+?\d{7,15}$/.test(compact)) return undefined;
  const parsed = parsePhoneNumberFromString(compact, region);
  if (compact.startsWith('+')) return parsed?.number ?? compact;
  if (parsed?.isValid()) return parsed.number;
  // Forms and query strings drop an unescaped "+".
  const international = parsePhoneNumberFromString(`+${compact}`);
  if (international?.isValid()) return international.number;
  // With the region's code in front, a long number would pass 15 digits; it must have its own already.
  return parsed && parsed.number.length > 16 ? `+${compact}` : parsed?.number;
}

export function requirePhone(typed: string, region: CountryCode): string {
  return (
    parsePhone(typed, region) ??
    refuse('invalid_phone', 'phone must be a number of 7 to 15 digits.', { field: 'phone' })
  );
}

/** The number for an account to store. None, or a blank one, will do if the server allows. */
export function accountPhone(typed: string | null | undefined, settings: Settings): string | null {
  if (!settings.phone_required && !typed?.trim()) return null;
  const given = typed ?? refuse('missing_field', 'phone is required.', { field: 'phone' });
  return requirePhone(given, settings.phone_region);
}
