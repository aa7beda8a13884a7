import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';

/** Apart from the rest, since the first screen's menu needs it. */
export const entry = {
  assistants: { en: 'Assistants', fa: 'دستیارها', ar: 'المساعدون' },
} satisfies Strings;

export const t = withStrings(entry);
