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
/** Each way to put a space in a word costs two look-ups in every chat, so only these lengths are tried. */
const MIN_HALF = 2;
const MAX_SPACED = 16;
/** Stands for a chat's id in a template. No form holds it. */
export const CHAT = '@';

/** What one form must be: a word that starts so, just that word, just that guess, or that word with a space in it. */
export interface Needle {
  text: string;
  finds: 'start' | 'word' | 'guess' | 'spaced';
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
    finds === 'spaced'
      ? halves(text)
      : lexeme(CHAT, text, finds === 'guess') + (finds === 'start' ? ':*' : '');
  return terms.map((term) => `(${term.map(operand).join(' | ')})`).join(' & ');
}

/** Any two neighbouring words that make up this one. */
function halves(word: string): string {
  const letters = Array.from(word);
  const phrases: string[] = [];
  for (let cut = MIN_HALF; cut <= letters.length - MIN_HALF; cut++) {
    const [left, right] = [letters.slice(0, cut).join(''), letters.slice(cut).join('')];
    phrases.push(`${lexeme(CHAT, left)} <-> ${lexeme(CHAT, right)}`);
  }
  return phrases.join(' | ');
}

/** What Postgres decides for a stored form. */
export function isFoundBy(form: Form, { text, finds }: Needle): boolean {
  if (form.guessed !== (finds === 'guess' || finds === 'spaced')) return false;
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
  const needles: Needle[] = [];
  const { length } = Array.from(text);
  if (length < LONG_STEM) needles.push({ text, finds: 'guess' });
  if (length >= 2 * MIN_HALF && length <= MAX_SPACED) needles.push({ text, finds: 'spaced' });
  const noun = withoutArticle(text);
  if (noun && noun.length >= LONG_STEM) needles.push(startOf(noun));
  else if (noun) needles.push({ text: noun, finds: 'word' }, { text: noun, finds: 'guess' });
  for (const stem of withoutParticles(text, persian)) needles.push({ text: stem, finds: 'word' });
  return needles;
}
