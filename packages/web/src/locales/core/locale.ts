import { createSignal } from 'solid-js';

/** English follows the browser's region for the clock and the order of a date. */
const english = /^en-[A-Z]{2}/.exec(new Intl.DateTimeFormat().resolvedOptions().locale)?.[0] ?? 'en';

/** `tag` fixes the calendar and digits, which browsers otherwise choose differently. */
export const languages = {
  en: { name: 'English', direction: 'ltr', tag: english },
  fa: { name: 'فارسی', direction: 'rtl', tag: 'fa-u-ca-persian-nu-arabext' },
  ar: { name: 'العربية', direction: 'rtl', tag: 'ar-u-ca-gregory-nu-arab' },
} as const;

export type Locale = keyof typeof languages;
export const locales = Object.keys(languages) as Locale[];

const [locale, setLocale] = createSignal<Locale>('en');
export { locale, setLocale };

export function direction(): 'ltr' | 'rtl' {
  return languages[locale()].direction;
}

/** The first of these language tags that Payam speaks. */
export function matchLocale(tags: readonly string[]): Locale {
  const bases = tags.map((tag) => tag.toLowerCase().split('-')[0]);
  return bases.find((base): base is Locale => locales.some((known) => known === base)) ?? 'en';
}
