/** One character can hold any number of combining marks, so bytes are capped too. */
const BYTES_PER_CHARACTER = 64;

/** A flag, or a character with what attaches to it: marks, joiners, skin tones, tags and joined emoji. */
const CHARACTER =
  /\r\n|\p{Cc}|(?:\p{RI}{2}|[^])(?:\u200d\p{Extended_Pictographic}|\p{Grapheme_Extend}|\p{Mc}|\p{Emoji_Modifier}|\u200d)*/gu;

let segmenter: Intl.Segmenter | undefined;

function* eachCharacter(text: string): Generator<string> {
  // Firefox has had the segmenter only since 125.
  if ((Intl as Partial<typeof Intl>).Segmenter === undefined) yield* text.match(CHARACTER) ?? [];
  else for (const { segment } of (segmenter ??= new Intl.Segmenter('und')).segment(text)) yield segment;
}

/** Splits a text into what a person sees as characters. */
export function characters(text: string): string[] {
  return [...eachCharacter(text)];
}

export function countCharacters(text: string): number {
  return characters(text).length;
}

/** Whether the text has at most `limit` characters, as a person counts them. */
export function fits(text: string, limit: number): boolean {
  if (text.length <= limit) return true;
  if (!fitsBytes(text, limit)) return false;
  const each = eachCharacter(text);
  for (let count = 0; count <= limit; count++) if (each.next().done) return true;
  return false;
}

/** Whether the text has no more bytes than `limit` characters may take. */
export function fitsBytes(text: string, limit: number): boolean {
  const maxBytes = limit * BYTES_PER_CHARACTER;
  return text.length <= maxBytes && new TextEncoder().encode(text).length <= maxBytes;
}

export function isBlank(text: string): boolean {
  return !/[^\s\p{Default_Ignorable_Code_Point}\p{Cc}]/u.test(text);
}
