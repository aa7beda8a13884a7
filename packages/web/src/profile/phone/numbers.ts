import { fold } from '@payam/client';
import {
  getCountries,
  getCountryCallingCode,
  parsePhoneNumberFromString,
  type CountryCode,
  type PhoneNumber,
} from 'libphonenumber-js';

// This file brings every country's numbering plan along, so it is loaded on demand.

export function callingCode(country: CountryCode): string {
  return `+${getCountryCallingCode(country)}`;
}

export function countries(): CountryCode[] {
  return getCountries();
}

/** Reads a number as the server would in that country. One with its own country code keeps it. */
export function understand(typed: string, country: CountryCode): PhoneNumber | undefined {
  const digits = fold(typed);
  if (!/^\d{7,17}$/.test(digits)) return undefined;
  if (digits.startsWith('00')) return parsePhoneNumberFromString(`+${digits.slice(2)}`);
  const international = parsePhoneNumberFromString(`+${digits}`);
  if (typed.normalize('NFKC').includes('+')) return international;
  const national = parsePhoneNumberFromString(digits, country);
  return !national?.isValid() && international?.isValid() ? international : national;
}
