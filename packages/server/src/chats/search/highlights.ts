import { looksPersian } from './arabic-script.ts';
import { compoundsOf, EMOJI, foldWords, formsOf, piecesOf, plainEmoji } from './forms.ts';
import { isFoundBy, type Needle, type Term } from './terms.ts';

export interface Span {
  start: number;
  end: number;
}

const graphemes = new Intl.Segmenter('und');

/** Where the terms stand in the text as it was written: UTF-16 offsets, in order and not overlapping. */
export function highlights(text: string, terms: Term[]): Span[] {
  if (terms.length === 0) return [];
  const needles = terms.flat();
  const spans = [...wordSpans(text, needles), ...emojiSpans(text, needles)];
  const joined: Span[] = [];
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && span.start <= last.end) last.end = Math.max(last.end, span.end);
    else joined.push(span);
  }
  return joined;
}

function wordSpans(text: string, needles: Needle[]): Span[] {
  const { folded, origins } = foldWithOrigins(text);
  const spaced = compoundsOf(folded, piecesOf(folded)).filter(({ guessed }) => guessed);
  return [...formsOf(folded, looksPersian(text)), ...spaced].flatMap((form) => {
    const lengths = needles.filter((needle) => isFoundBy(form, needle)).map((needle) => needle.text.length);
    if (lengths.length === 0) return [];
    const first = origins[form.at];
    const last = origins[lastLetter(folded, form.at, Math.max(...lengths))];
    return first && last ? { start: first.start, end: last.end } : [];
  });
}

/** For each unit of the folded text, the character that it came from. */
function foldWithOrigins(text: string): { folded: string; origins: Span[] } {
  let folded = '';
  const origins: Span[] = [];
  for (const { segment, index } of graphemes.segment(text)) {
    folded += /^[ -~]$/.test(segment) ? segment.toLowerCase() : foldWords(segment);
    const origin = { start: index, end: index + segment.length };
    while (origins.length < folded.length) origins.push(origin);
  }
  return { folded, origins };
}

/** Counts letters from a place on, past the gaps in a compound. */
function lastLetter(folded: string, from: number, count: number): number {
  let at = from;
  for (let counted = 1; counted < count;) if (!/[ \u200c]/.test(folded.charAt(++at))) counted++;
  return at;
}

function emojiSpans(text: string, needles: Needle[]): Span[] {
  return [...text.matchAll(EMOJI)]
    .filter(([emoji]) => needles.some((needle) => plainEmoji(emoji).startsWith(needle.text)))
    .map((match) => ({ start: match.index, end: match.index + match[0].length }));
}
