import { foldKeepingStrokes } from '../../shared/text.ts';
import { IS_ARABIC_SCRIPT, looksPersian, withoutArticle, withoutParticles } from './arabic-script.ts';
import {
  compoundsOf,
  emojiIn,
  foldWords,
  GRAM,
  gramsOf,
  LONG_STEM,
  piecesOf,
  WORD,
  type Form,
} from './forms.ts';
import { lexeme } from './words.ts';

const MAX_TERMS = 8;
/** Stands for a chat's id in a template. No form holds it. */
export const CHAT = '@';

/** What one form must be: a word that starts so, just that word, or just that guess. */
export interface Needle {
  text: string;
  finds: 'start' | 'word' | 'guess';
}

/** One word of a query. A message has it if any of the needles finds one of its forms. */
export type Term = Needle[];

export function searchTerms(query: string): Term[] {
  const folded = foldWords(query);
  const pieces = piecesOf(folded).slice(0, MAX_TERMS);
  const compounds = compoundsOf(folded, pieces);
  const words = pieces.flatMap(({ text }, index): Term[] => {
    const joined = compounds.filter(({ first, last }) => first <= index && index <= last);
    const others = [
      ...joined.map((compound) => startOf(compound.text)),
      ...respellings(text, looksPersian(query)),
    ];
    return partsOf(text).map((part) => [startOf(part), ...others]);
  });
  const emoji = [...new Set(emojiIn(query))].slice(0, MAX_TERMS - pieces.length);
  return [...words, ...emoji.map((one) => [startOf(one)])];
}

/** The terms as the first release read them, for messages that still have its index. */
export function releasedTerms(query: string): Term[] {
  const words = foldKeepingStrokes(query).match(WORD) ?? [];
  return words
    .slice(0, MAX_TERMS)
    .flatMap(partsOf)
    .map((part) => [startOf(part)]);
}

/** A `tsquery` for messages that have every term. Put a chat's id in place of `CHAT`. */
export function queryTemplate(terms: Term[]): string {
  const operand = ({ text, finds }: Needle): string =>
    lexeme(CHAT, text, finds === 'guess') + (finds === 'start' ? ':*' : '');
  return terms.map((term) => `(${term.map(operand).join(' | ')})`).join(' & ');
}

/** What Postgres decides for a stored form. */
export function isFoundBy(form: Form, { text, finds }: Needle): boolean {
  if (form.guessed !== (finds === 'guess')) return false;
  return finds === 'start' ? form.text.startsWith(text) : form.text === text;
}

function startOf(text: string): Needle {
  return { text, finds: 'start' };
}

/** A word of a script without spaces is looked for in as many grams as cover it. */
function partsOf(text: string): string[] {
  return gramsOf({ text, at: 0 })
    .filter((_, index) => index % GRAM === 0)
    .map((gram) => gram.text);
}

/** The same word written with a space in it, or without its article or particles. */
function respellings(text: string, persian: boolean): Needle[] {
  if (!IS_ARABIC_SCRIPT.test(text)) return [];
  const needles: Needle[] = [{ text, finds: 'guess' }];
  const noun = withoutArticle(text);
  if (noun) {
    needles.push({ text: noun, finds: noun.length < LONG_STEM ? 'word' : 'start' });
    needles.push({ text: noun, finds: 'guess' });
  }
  for (const stem of withoutParticles(text, persian)) needles.push({ text: stem, finds: 'word' });
  return needles;
}
