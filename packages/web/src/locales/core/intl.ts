import { languages, locale, type Locale } from './locale.ts';

/** Intl formatters are slow to make and quick to use, so each language keeps its own. */
export function perLocale<Formatter>(make: (tag: string) => Formatter): () => Formatter {
  const made: Partial<Record<Locale, Formatter>> = {};
  return () => (made[locale()] ??= make(languages[locale()].tag));
}

const numbers = perLocale((tag) => new Intl.NumberFormat(tag));

export function formatNumber(value: number): string {
  return numbers().format(value);
}
