import type { Entity } from '../models.ts';

/**
 * Two invisible characters, which the composer puts before a mark that would not count by the rules below:
 * in the middle of a word, say, or for underlining. They say that the mark opens, or closes, wherever it stands.
 */
export const OPENS = '\u2062';
export const CLOSES = '\u2063';

export const STYLE_OF: Partial<Record<string, Entity['type']>> = {
  '**': 'bold',
  _: 'italic',
  __: 'underline',
  '~~': 'strikethrough',
  '||': 'spoiler',
};

export const MARK_OF: Partial<Record<Entity['type'], string>> = Object.fromEntries(
  Object.entries(STYLE_OF).map(([mark, type]) => [String(type), mark]),
);

export function hasHiddenMarks(source: string): boolean {
  return source.includes(OPENS) || source.includes(CLOSES);
}

export function withoutHiddenMarks(source: string): string {
  return source.replaceAll(OPENS, '').replaceAll(CLOSES, '');
}

/** A pair of marks that give this style to whatever is typed between them. */
export function emptyMarks(type: Entity['type']): [string, string] | undefined {
  const mark = MARK_OF[type];
  return mark ? [OPENS + mark, CLOSES + mark] : undefined;
}

const BEFORE_ITALIC = /(?:^|\ufe0f|[\s\p{Ps}\p{Pi}\p{Extended_Pictographic}"'*~|:,¿¡،؛—。，\u200e\u200f])$/u;
const AFTER_ITALIC = /^(?![\p{L}\p{N}\p{M}/]|\.\w)/u;

/** Whether the mark at `at` may open a style, and whether it may close the one opened at `start`. */
export function sidesOf(
  source: string,
  at: number,
  mark: string,
  start = 0,
): { opens: boolean; closes: boolean } {
  const before = source.slice(Math.max(0, at - 2), at);
  const after = source.slice(at + mark.length, at + mark.length + 2);
  const [last, first] = [before.slice(-1), after.charAt(0)];
  const opens = /\S/.test(first);
  const closes = /\S/.test(last) && at > start + mark.length;

  // Only at the edges of words, which leaves snake_case, paths and -_- as they are.
  if (mark === '_')
    return { opens: opens && BEFORE_ITALIC.test(before), closes: closes && AFTER_ITALIC.test(after) };
  // a||b
  if (mark === '||') return { opens: opens && !/[\w)]/.test(last), closes: closes && !/[\w(]/.test(first) };
  // src/**/*.ts
  if (last === '/' && first === '/') return { opens: false, closes: false };
  // f(**a) and g(**b)
  if (/[([{]/.test(last) && /\w/.test(first)) return { opens, closes: false };
  // 2**n, x**2 and a**b + c**d
  const isPower = /\p{Nd}/u.test(last) || (/[\w)]/.test(last) && /[\p{Nd}(-]/u.test(first));
  const bothInWords = /\w/.test(source.charAt(start - 1)) && /\w/.test(first);
  const isOneWord = (): boolean => /^\S{1,64}$/.test(source.slice(start, Math.min(at, start + 65)));
  return { opens: opens && !isPower, closes: closes && (!bothInWords || isOneWord()) };
}
