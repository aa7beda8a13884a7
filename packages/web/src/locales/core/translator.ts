import { isolate } from './direction.ts';
import { formatNumber } from './intl.ts';
import { locale, type Locale } from './locale.ts';

/** `{name}` stands for a parameter. Plural forms are chosen by the parameter `count`. */
export type Phrase = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });
export type Strings<Key extends string = string> = Record<Key, Record<Locale, Phrase>>;
export type Params = Record<string, string | number | undefined>;
export type Translate<Key> = (key: Key, params?: Params) => string;

export function translator<Key extends string>(strings: Strings<Key>): Translate<Key> {
  return (key, params = {}) =>
    pickForm(strings[key][locale()], params.count).replace(/\{(\w+)\}/g, (_, name: string) => {
      const value = params[name] ?? '';
      return typeof value === 'number' ? formatNumber(value) : isolate(value);
    });
}

function pickForm(phrase: Phrase, count: Params[string]): string {
  if (typeof phrase === 'string') return phrase;
  return phrase[new Intl.PluralRules(locale()).select(Number(count))] ?? phrase.other;
}
