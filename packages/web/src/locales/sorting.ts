import { locale } from './index.ts';

/** In the alphabetical order of the reader's language. */
export function sortedByName<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  const collator = new Intl.Collator(locale());
  return items.toSorted((one, other) => collator.compare(nameOf(one), nameOf(other)));
}
