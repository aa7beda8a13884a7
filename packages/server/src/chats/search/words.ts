import { fold } from '../../shared/text.ts';

// What is indexed and what is looked for. Postgres only matches the prefixes: its own parser would split
// and fold differently in each locale. Every word is stored behind its chat's id, so that a search reads
// only the caller's chats' part of the index.

const MAX_WORD = 40;
const MAX_TERMS = 8;
/** Scripts written without spaces are indexed from every character on, this many at a time. */
const GRAM = 4;

const UNSPACED =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}';
const IS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u');
const SPACED_LETTER = `(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}]`;
const WORD = new RegExp(`[${UNSPACED}]+|(?:${SPACED_LETTER}){1,${MAX_WORD}}`, 'gu');
const ENDS_IN_WORD = new RegExp(`${SPACED_LETTER}$`, 'u');

function split(text: string): string[] {
  return /^[ -~]*$/.test(text)
    ? (text.toLowerCase().match(/[a-z\d]{1,40}/g) ?? [])
    : (fold(text).match(WORD) ?? []);
}

function grams(word: string): string[] {
  if (!IS_UNSPACED.test(word)) return [word];
  const characters = Array.from(word);
  return characters.map((_, start) => characters.slice(start, start + GRAM).join(''));
}

/** A message's words as a `tsvector`. A word with ZWNJ is indexed whole and by its parts, since people type both. */
export function indexedWords(
  chat_id: number,
  message: { content: string; attachments: { name: string }[] },
): string {
  let text = message.content;
  for (const file of message.attachments) text += ` ${file.name}`;
  const words = split(text.includes('\u200c') ? `${text} ${text.replaceAll('\u200c', ' ')}` : text);
  // Every send passes here, and `flatMap` is slow.
  const entries = words.some((word) => IS_UNSPACED.test(word)) ? words.flatMap(grams) : words;
  return entries.map((word) => `'${chat_id}.${word}'`).join(' ');
}

export function searchTerms(query: string): string[] {
  return split(query).slice(0, MAX_TERMS);
}

/** A `tsquery` for messages that have a word starting with each term. Put a chat's id in place of `#`. */
export function queryTemplate(terms: string[]): string {
  const parts = terms.flatMap((term) => grams(term).filter((_, start) => start % GRAM === 0));
  return parts.map((part) => `'#.${part}':*`).join(' & ');
}

/** Where the terms stand in the text as it was written: UTF-16 offsets, in order and not overlapping. */
export function highlights(text: string, terms: string[]): { start: number; end: number }[] {
  let folded = '';
  const origins: { start: number; end: number; afterZwnj: boolean }[] = [];
  for (const { segment, index } of new Intl.Segmenter('und').segment(text)) {
    folded += fold(segment);
    const origin = { start: index, end: index + segment.length, afterZwnj: text[index - 1] === '\u200c' };
    while (origins.length < folded.length) origins.push(origin);
  }
  const longestFirst = terms.toSorted((a, b) => b.length - a.length);
  const found: { start: number; end: number }[] = [];
  for (let at = 0; at < folded.length; at++) {
    const term = longestFirst.find((candidate) => folded.startsWith(candidate, at));
    const [first, last] = [origins[at], origins[at + (term?.length ?? 0) - 1]];
    if (!term || !first || !last) continue;
    if (
      !IS_UNSPACED.test(term) &&
      !first.afterZwnj &&
      ENDS_IN_WORD.test(folded.slice(Math.max(0, at - 2), at))
    )
      continue;
    if (first.start >= (found.at(-1)?.end ?? 0)) found.push({ start: first.start, end: last.end });
    at += term.length - 1;
  }
  return found;
}
