import { fold } from '../../shared/text.ts';
import { IS_ARABIC_SCRIPT, isAffixBetween, withoutArticle, withoutParticles } from './arabic-script.ts';

// The forms under which a text can be found. Postgres only compares them: its own parser would split and fold
// differently in each locale. They are stored, so a change here needs a migration that indexes messages again.

const MAX_WORD = 40;
/** Scripts written without spaces are indexed from every character on, this many at a time. */
export const GRAM = 4;
/** A stem of fewer letters is too likely to be the start of some other word. */
export const LONG_STEM = 4;
/** The most pieces that are read as one word. */
const MAX_PIECES = 4;
const ZWNJ = '\u200c';
/** A keyboard with no half-space makes people use a mark of direction, or Word's optional hyphen, which pastes as ¬. */
const HALF_SPACE = /[\u200c\u200e\u200f¬]/;

const UNSPACED =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}';
const IS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u');
export const WORD = new RegExp(
  `[${UNSPACED}]+|(?:(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}]){1,${MAX_WORD}}`,
  'gu',
);

const FLAG = '\\p{Regional_Indicator}{2}';
const KEYCAP = '[#*\\d]\\ufe0f?\\u20e3';
const PICTURE = '\\p{Extended_Pictographic}';
const VARIATION = '\\p{Variation_Selector}|\\p{Emoji_Modifier}';
const FLAG_TAG = '[\\u{e0020}-\\u{e007f}]';
export const EMOJI = new RegExp(
  `${FLAG}|${KEYCAP}|${PICTURE}(?:${VARIATION}|${FLAG_TAG}|\\u200d${PICTURE}){0,16}`,
  'gu',
);
const VARIATIONS = new RegExp(VARIATION, 'gu');

/** Most Persian and Arabic is only these characters, of which folding changes a few, each by itself. */
const EVERYDAY = /^[\n -~\u0621-\u063a\u0641-\u064aپچژ\u06a9گ\u06cc،؛؟\u200c]*$/;
const EVERYDAY_CHANGED = /[آأإؤئيىكة]/g;
const EVERYDAY_FOLDED = new Map(Array.from('آأإؤئيىكة', (letter) => [letter, fold(letter)]));

/** Letters that stand together in folded text, and where they begin there. */
export interface Piece {
  text: string;
  at: number;
}

export interface Form extends Piece {
  /** It is a guess, so it is found only by all of its letters, and not by its start. */
  guessed: boolean;
  /** Where it begins and ends among the words, if it may be one half of a word that has a space in it. */
  places?: number[];
}

/** What stands between a piece and the one before it. */
type Bond = 'sure' | 'possible' | undefined;

/** Neighbouring pieces, from `first` to `last`, read as one word. */
export interface Compound extends Form {
  first: number;
  last: number;
}

export function plainEmoji(emoji: string): string {
  return emoji.replace(VARIATIONS, '');
}

export function emojiIn(text: string): string[] {
  return text.match(EMOJI)?.map(plainEmoji) ?? [];
}

/** Without emoji, some of which folding would turn into letters. ZWNJ stays, since it parts the pieces of a word. */
export function foldWords(text: string): string {
  if (EVERYDAY.test(text))
    return text.toLowerCase().replace(EVERYDAY_CHANGED, (letter) => EVERYDAY_FOLDED.get(letter) ?? letter);
  return text.replace(EMOJI, ' ').split(HALF_SPACE).map(fold).join(ZWNJ);
}

export function piecesOf(folded: string): Piece[] {
  // Every send comes here, and `matchAll` takes twice as long.
  let end = 0;
  return (folded.match(WORD) ?? []).map((text) => {
    const at = folded.indexOf(text, end);
    end = at + text.length;
    return { text, at };
  });
}

/** Words with a mere space between them are not joined here, which would double the index. They get places. */
export function formsOf(folded: string, persian: boolean): Form[] {
  const pieces = piecesOf(folded);
  const bonds = bondsOf(folded, pieces);
  let place = 0;
  const places = bonds.map((bond) => (place += bond ? 1 : 2));
  const forms: Form[] = join(pieces, bonds, 0).map(({ text, at, first, last }) => ({
    text,
    at,
    guessed: false,
    places: places.slice(first, last + 1),
  }));
  for (const [index, piece] of pieces.entries()) {
    if (!IS_ARABIC_SCRIPT.test(piece.text)) {
      for (const { text, at } of gramsOf(piece)) forms.push({ text, at, guessed: false });
      continue;
    }
    forms.push({ text: piece.text, at: piece.at, guessed: false, places: places.slice(index, index + 1) });
    const end = piece.at + piece.text.length;
    const noun = withoutArticle(piece.text);
    if (noun) forms.push({ text: noun, at: end - noun.length, guessed: false });
    for (const stem of withoutParticles(piece.text, persian))
      forms.push({ text: stem, at: end - stem.length, guessed: stem.length < LONG_STEM });
  }
  return forms;
}

export function gramsOf(piece: Piece): Piece[] {
  if (!IS_UNSPACED.test(piece.text)) return [piece];
  const characters = Array.from(piece.text);
  let at = piece.at;
  return characters.map((character, start) => {
    const gram = { text: characters.slice(start, start + GRAM).join(''), at };
    at += character.length;
    return gram;
  });
}

/** A half-space or a known affix surely joins two pieces. A mere space may, so a compound can span one of those. */
export function compoundsOf(folded: string, pieces: Piece[]): Compound[] {
  return join(pieces, bondsOf(folded, pieces), 1);
}

function join(pieces: Piece[], bonds: Bond[], mostSpaces: number): Compound[] {
  const compounds: Compound[] = [];
  for (const [first, { text: start, at }] of pieces.entries()) {
    let text = start;
    let spaces = 0;
    for (let last = first + 1; last < first + MAX_PIECES; last++) {
      const bond = bonds[last];
      if (bond === 'possible') spaces++;
      if (!bond || spaces > mostSpaces) break;
      text += pieces[last]?.text ?? '';
      compounds.push({ text, at, guessed: spaces > 0, first, last });
    }
  }
  return compounds;
}

function bondsOf(folded: string, pieces: Piece[]): Bond[] {
  return pieces.map((piece, index) => bondBetween(folded, pieces[index - 1], piece));
}

function bondBetween(folded: string, left: Piece | undefined, right: Piece): Bond {
  if (!left) return undefined;
  const gap = folded.slice(left.at + left.text.length, right.at);
  if (/^\u200c+$/.test(gap)) return 'sure';
  if (!/^[ \u200c]+$/.test(gap) || !IS_ARABIC_SCRIPT.test(left.text) || !IS_ARABIC_SCRIPT.test(right.text))
    return undefined;
  return isAffixBetween(left.text, right.text) ? 'sure' : 'possible';
}
